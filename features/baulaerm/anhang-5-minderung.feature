# language: de
Funktionalität: AVV Baulärm Anhang 5 – Was bei einer Überschreitung hilft
  Der Richtwert ist in allen Fällen 60 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"

  Regel: Das Ergebnis nennt die lauteste Maschine, die nächste Zeitkorrektur und passende Maßnahmen

    Szenario: Ein Kompressor übertönt den Kran
      Angenommen eine Maschine "Kran" mit einem Wirkpegel von 55 dB(A)
      Und eine Maschine "Verdichter" mit einem Wirkpegel von 65 dB(A)
      Dann gibt es einen Hinweis mit "Am lautesten ist „Verdichter“ mit 65 dB(A)"
      Und gibt es einen Hinweis mit "höchstens 8 h, beträgt die Zeitkorrektur 5 dB, und die Baustelle kommt auf 61 dB(A)"
      Und gibt es einen Hinweis mit "Zelte und Kapseln"
      Angenommen sie ist von der Art "Kompressor"
      Und sie arbeitet tags 3 Stunden
      Dann gibt es einen Hinweis mit "höchstens 2 h 30 min"
      Und gibt es einen Hinweis mit "Schallschutzzelt"

    Szenario: Ohne Überschreitung gibt es keine Vorschläge
      Angenommen eine Maschine "Kran" mit einem Wirkpegel von 60 dB(A)
      Dann gibt es keinen Hinweis mit "Am lautesten"

  Regel: Abschnitt V – Die Höhe eines Schirms folgt aus Schirmwert und Abstand

    Szenariogrundriss: Beispiel a: eine Kreissäge mit <Pegel> dB(A), der Schirm steht in 3 m
      Angenommen eine Maschine "Säge" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie ist von der Art "Kreissäge"
      Dann gibt es einen Hinweis mit "um <Minderung> dB leiser, wenn er die Sichtlinie um <Höhe> m überragt"
      Und gibt es <zu laut> Hinweis mit "mit einem Schirm allein nicht"

      Beispiele:
        | Pegel | Minderung | Höhe | zu laut |
        | 65    | 5         | 1    | keinen  |
        | 66    | 10        | 1    | keinen  |
        | 75    | 15        | 1,4  | keinen  |
        | 76    | 15        | 1,4  | einen   |

    Szenario: Beispiel b: 10 dB bei 125 Hz, der Schirm steht in 5 m
      Angenommen eine Maschine "Aggregat" mit einem Wirkpegel von 70 dB(A)
      Und ein Schirm kann 5 m vor ihr stehen
      Und er soll für die Oktave 125 Hz bemessen werden
      Dann gibt es einen Hinweis mit "um 3,6 m überragt (Schirmwert 1,25 m)"

  Regel: Bild 8 – Der Schirmwert hängt von der Maschine oder der Oktave und von der nötigen Minderung ab

    Szenariogrundriss: <Art>: Für <Minderung> dB Minderung beträgt der Schirmwert <Schirmwert> m
      Angenommen eine Maschine "Gerät" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie ist von der Art "<Art>"
      Dann gibt es einen Hinweis mit "um <Minderung> dB leiser"
      Und gibt es einen Hinweis mit "(Schirmwert <Schirmwert> m)"

      Beispiele:
        | Art             | Pegel | Minderung | Schirmwert |
        | Kreissäge       | 65    | 5         | 0,01       |
        | Kreissäge       | 70    | 10        | 0,06       |
        | Kreissäge       | 75    | 15        | 0,3        |
        | Schlagramme     | 65    | 5         | 0,01       |
        | Schlagramme     | 70    | 10        | 0,08       |
        | Schlagramme     | 75    | 15        | 0,4        |
        | Drucklufthammer | 65    | 5         | 0,01       |
        | Drucklufthammer | 70    | 10        | 0,1        |
        | Drucklufthammer | 75    | 15        | 0,5        |
        | Betonmischer    | 65    | 5         | 0,01       |
        | Betonmischer    | 70    | 10        | 0,1        |
        | Betonmischer    | 75    | 15        | 0,5        |
        | Kompressor      | 65    | 5         | 0,01       |
        | Kompressor      | 70    | 10        | 0,2        |
        | Kompressor      | 75    | 15        | 1          |
        | Bagger          | 65    | 5         | 0,01       |
        | Bagger          | 70    | 10        | 0,2        |
        | Bagger          | 75    | 15        | 1          |
        | Planierraupe    | 65    | 5         | 0,01       |
        | Planierraupe    | 70    | 10        | 0,3        |
        | Planierraupe    | 75    | 15        | 1,6        |

    Szenariogrundriss: <Oktave> Hz: Für <Minderung> dB Minderung beträgt der Schirmwert <Schirmwert> m
      Angenommen eine Maschine "Aggregat" mit einem Wirkpegel von <Pegel> dB(A)
      Und ein Schirm kann 5 m vor ihr stehen
      Und er soll für die Oktave <Oktave> Hz bemessen werden
      Dann gibt es einen Hinweis mit "um <Minderung> dB leiser"
      Und gibt es einen Hinweis mit "(Schirmwert <Schirmwert> m)"

      Beispiele:
        | Oktave | Pegel | Minderung | Schirmwert |
        | 31,5   | 65    | 5         | 0,1        |
        | 31,5   | 70    | 10        | 5          |
        | 31,5   | 75    | 15        | 18         |
        | 63     | 65    | 5         | 0,05       |
        | 63     | 70    | 10        | 2,5        |
        | 63     | 75    | 15        | 9          |
        | 125    | 70    | 10        | 1,25       |
        | 125    | 75    | 15        | 4,5        |
        | 250    | 70    | 10        | 0,63       |
        | 250    | 75    | 15        | 2,2        |
        | 500    | 65    | 5         | 0,01       |
        | 500    | 70    | 10        | 0,32       |
        | 500    | 75    | 15        | 1,1        |
        | 1000   | 65    | 5         | 0,01       |
        | 1000   | 70    | 10        | 0,16       |
        | 1000   | 75    | 15        | 0,5        |
        | 2000   | 65    | 5         | 0,01       |
        | 2000   | 70    | 10        | 0,08       |
        | 2000   | 75    | 15        | 0,25       |
        | 4000   | 65    | 5         | 0,01       |
        | 4000   | 70    | 10        | 0,04       |
        | 8000   | 65    | 5         | 0,01       |
        | 8000   | 70    | 10        | 0,02       |
        | 8000   | 75    | 15        | 0,06       |

    Szenariogrundriss: <Oktave> Hz: Beim Schirmwert <Schirmwert> m genügt 1 m Höhe bis zu <Abstand> m Abstand
      Die Höhe ist die Wurzel aus dem doppelten Produkt von Abstand und Schirmwert, auf 0,1 m aufgerundet.

      Angenommen eine Maschine "Aggregat" mit einem Wirkpegel von <Pegel> dB(A)
      Und ein Schirm kann <Abstand> m vor ihr stehen
      Und er soll für die Oktave <Oktave> Hz bemessen werden
      Dann gibt es einen Hinweis mit "um <Minderung> dB leiser, wenn er die Sichtlinie um 1 m überragt"
      Angenommen ein Schirm kann <Abstand>,1 m vor ihr stehen
      Dann gibt es einen Hinweis mit "um <Minderung> dB leiser, wenn er die Sichtlinie um 1,1 m überragt"

      Beispiele:
        | Oktave | Pegel | Minderung | Schirmwert | Abstand |
        | 125    | 65    | 5         | 0,025      | 20      |
        | 250    | 65    | 5         | 0,0125     | 40      |
        | 4000   | 75    | 15        | 0,125      | 4       |

  Regel: Bild 8 – Der Schirmwert wird mit allen Stellen genannt

    Szenario: 5 dB bei 250 Hz
      Angenommen eine Maschine "Aggregat" mit einem Wirkpegel von 65 dB(A)
      Und er soll für die Oktave 250 Hz bemessen werden
      Dann gibt es einen Hinweis mit "(Schirmwert 0,0125 m)"

  Regel: Abschnitt V – Eine angegebene Abschirmung wird abgezogen; mehr als 15 dB erreicht ein Schirm kaum

    Szenariogrundriss: <Schirm> dB Abschirmung
      Angenommen eine Maschine "Bagger" mit einem Emissionspegel von 75 dB(A)
      Und sie ist von der Art "bagger"
      Und sie steht 10 m vom Immissionsort entfernt
      Und ein Schirm macht sie dort um <Schirm> dB leiser
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "Mehr erreicht ein Schirm"
      Und gibt es eine Annahme mit "nicht nachgerechnet"
      Und gibt es keinen Hinweis mit "Schirmwert"

      Beispiele:
        | Schirm | Pegel | Vorbehalt |
        | 14,5   | 61    | keinen    |
        | 15     | 60    | keinen    |
        | 15,1   | 60    | einen     |
