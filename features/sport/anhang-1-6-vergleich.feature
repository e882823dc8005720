# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 1.6 – Vergleich mit dem Richtwert

  Regel: Abs. 1 und 2 – Eine Prognose wird unverändert verglichen, jede Messung um 3 dB vermindert

    Szenariogrundriss: <Pegel> dB(A) aus einer <Ermittlung> ergeben bei 55 dB(A) Richtwert „<Ergebnis>“
      Angenommen eine Prüfung nach "18. BImSchV"
      Und die Pegel stammen aus einer <Ermittlung>
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Ermittlung | Pegel | Ergebnis      |
        | Prognose   | 55    | erfüllt       |
        | Prognose   | 56    | nicht erfüllt |
        | Messung    | 58    | erfüllt       |
        | Messung    | 59    | nicht erfüllt |

    Szenariogrundriss: Von 55 dB(A) gemessenem Spiel gehen 3 dB ab, von einem berechneten Lautsprecher mit <Leistung> dB(A) nichts
      Angenommen eine Prüfung nach "18. BImSchV"
      Und die Pegel stammen aus einer Messung
      Und ein Immissionsort im Gebiet "WA"
      Und eine Quelle "Spiel" mit 55 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr
      Und eine Quelle "Lautsprecher" mit einer Schallleistung von <Leistung> dB(A)
      Und der Weg zum Immissionsort dämpft sie um 40 dB
      Und sie läuft werktags von 8 bis 20 Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und beträgt der gewertete Pegel tags <gewertet> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es einen Hinweis mit "bekommt keinen Messabschlag"

      Beispiele:
        | Leistung | Pegel | gewertet | Ergebnis      |
        | 92       | 56,76 | 55       | erfüllt       |
        | 93       | 57,12 | 56       | nicht erfüllt |
