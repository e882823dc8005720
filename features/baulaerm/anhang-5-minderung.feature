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
