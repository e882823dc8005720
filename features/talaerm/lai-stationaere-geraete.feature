# language: de
Funktionalität: LAI-Leitfaden stationäre Geräte – der empfohlene Mindestabstand
  Die Werte stammen aus zweiter Hand (Fassung vom 28.08.2023, Tabelle 5).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig

  Regel: Die Tabelle nennt für jeden Emissionspegel von 40 bis 80 dB(A) den Abstand im reinen Wohngebiet

    Szenariogrundriss: <Pegel> dB(A) verlangen <Abstand> m
      Angenommen ein Immissionsort im Gebiet "WR"
      Und keine Vorbelastung
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von <Pegel> dB(A)
      Und sie steht frei
      Und sie hat weder Töne noch Impulse
      Und ihre Schallleistung hat keine Spitzen
      Dann nennt der LAI-Leitfaden <Abstand> m

      Beispiele:
        | Pegel | Abstand |
        | 40    | 1,0     |
        | 41    | 1,1     |
        | 42    | 1,2     |
        | 43    | 1,4     |
        | 44    | 1,7     |
        | 45    | 1,9     |
        | 46    | 2,2     |
        | 47    | 2,6     |
        | 48    | 3,0     |
        | 49    | 3,4     |
        | 50    | 3,9     |
        | 51    | 4,5     |
        | 52    | 5,2     |
        | 53    | 5,9     |
        | 54    | 6,7     |
        | 55    | 7,6     |
        | 56    | 8,6     |
        | 57    | 9,7     |
        | 58    | 10,9    |
        | 59    | 12,3    |
        | 60    | 13,9    |
        | 61    | 15,6    |
        | 62    | 17,6    |
        | 63    | 19,7    |
        | 64    | 22,2    |
        | 65    | 23,7    |
        | 66    | 25,4    |
        | 67    | 27,3    |
        | 68    | 29,4    |
        | 69    | 31,8    |
        | 70    | 34,4    |
        | 71    | 37,4    |
        | 72    | 40,8    |
        | 73    | 44,6    |
        | 74    | 48,8    |
        | 75    | 53,6    |
        | 76    | 58,9    |
        | 77    | 64,9    |
        | 78    | 71,7    |
        | 79    | 79,2    |
        | 80    | 87,6    |

  Regel: Im allgemeinen Wohngebiet gilt die Zeile 5 dB tiefer, in Misch-, Dorf-, Kern- und urbanen Gebieten 10 dB tiefer

    Szenariogrundriss: <Pegel> dB(A) verlangen im Gebiet <Gebiet> <Abstand> m
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von <Pegel> dB(A)
      Und sie steht frei
      Und sie hat weder Töne noch Impulse
      Und ihre Schallleistung hat keine Spitzen
      Dann nennt der LAI-Leitfaden <Abstand> m
      Und nennen die Grenzen des Geräts "aus zweiter Hand"

      Beispiele:
        | Gebiet | Pegel | Abstand |
        | WA     | 50    | 1,9     |
        | WA     | 55    | 3,9     |
        | WA     | 60    | 7,6     |
        | MI     | 50    | 1,0     |
        | MI     | 55    | 1,9     |
        | MI     | 60    | 3,9     |
        | MD     | 60    | 3,9     |
        | MK     | 60    | 3,9     |
        | MU     | 60    | 3,9     |

  Regel: Außerhalb der Tabelle und für andere Gebiete gibt es keinen Wert

    Szenariogrundriss: <Pegel> dB(A) im Gebiet <Gebiet>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von <Pegel> dB(A)
      Und sie steht frei
      Und sie hat weder Töne noch Impulse
      Und ihre Schallleistung hat keine Spitzen
      Dann nennt der LAI-Leitfaden keinen Abstand
      Und nennen die Grenzen des Geräts "keinen Wert"

      Beispiele:
        | Gebiet | Pegel |
        | WR     | 39    |
        | WR     | 80,1  |
        | MI     | 49    |
        | WS     | 60    |
        | GE     | 60    |

  Regel: Zur Schallleistung der Nacht kommen Reflexionswert und Tonzuschlag, und die Summe wird aufgerundet

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WR"
      Und keine Vorbelastung
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von 60 dB(A) tags

    Szenariogrundriss: Nachts <Pegel> dB(A), <Aufstellung>, <Töne> dB für Töne
      Angenommen sie hat nachts eine Schallleistung von <Pegel> dB(A)
      Und sie steht <Aufstellung>
      Und sie hat einen Tonzuschlag von <Töne> dB
      Dann nennt der LAI-Leitfaden <Abstand> m

      Beispiele:
        | Pegel | Aufstellung   | Töne | Abstand |
        | 50,1  | frei          | 0    | 4,5     |
        | 50    | an einer Wand | 0    | 5,9     |
        | 50    | in einer Ecke | 0    | 8,6     |
        | 50    | frei          | 6    | 8,6     |

    Szenario: Ohne Angabe zählen je 3 dB für Töne und für eine Wand
      Angenommen sie hat nachts eine Schallleistung von 50 dB(A)
      Dann nennt der LAI-Leitfaden 8,6 m
      Und nennen die Grenzen des Geräts "3 dB für eine mögliche Wand und 3 dB für mögliche Töne"

    Szenariogrundriss: Verlangt eine Spitze von <Spitze> dB(A) mehr Abstand, wird gewarnt
      Angenommen sie hat nachts eine Schallleistung von 50 dB(A)
      Und sie hat tags eine Schallleistung von 50 dB(A)
      Und sie steht frei
      Und sie hat weder Töne noch Impulse
      Und sie hat eine höchste Schallleistung von <Spitze> dB(A)
      Dann nennt der LAI-Leitfaden 3,9 m
      Und nennen die Grenzen des Geräts <Warnung>

      Beispiele:
        | Spitze | Warnung                                 |
        | 75     | nicht "genügt hier nicht"               |
        | 76     | "genügt hier nicht; nötig sind 4,3 m."  |

    Szenario: Ein Raumwinkelmaß sagt nicht, wie das Gerät steht
      Angenommen sie hat nachts eine Schallleistung von 50 dB(A)
      Und sie hat ein Raumwinkelmaß von 9 dB
      Dann nennen die Grenzen des Geräts nicht "LAI"

    Szenario: Ohne Betrieb in der Nacht sagt der Leitfaden nichts
      Angenommen sie läuft täglich von 8 bis 20 Uhr
      Dann nennen die Grenzen des Geräts nicht "LAI"

    Szenario: Für genehmigungsbedürftige Anlagen ist er nicht gemacht
      Angenommen sie hat nachts eine Schallleistung von 50 dB(A)
      Und die Anlage ist genehmigungsbedürftig
      Dann nennen die Grenzen des Geräts nicht "LAI"
