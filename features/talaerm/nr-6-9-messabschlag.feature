# language: de
Funktionalität: TA Lärm Nr. 6.9 – Messabschlag bei Überwachungsmessungen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Nur ein zur Überwachung gemessener Beurteilungspegel wird um 3 dB vermindert

    Szenariogrundriss: <Pegel> dB(A) aus einer <Ermittlung> zur <Anlass> ergeben „<Ergebnis>“
      Angenommen es geht um eine <Anlass>
      Und die Pegel stammen aus einer <Ermittlung>
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und keine Vorbelastung
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "keinen Messabschlag"

      Beispiele:
        | Anlass      | Ermittlung | Pegel | Ergebnis      | Hinweis |
        | Überwachung | Messung    | 43    | erfüllt       | keinen  |
        | Überwachung | Messung    | 44    | nicht erfüllt | keinen  |
        | Überwachung | Prognose   | 41    | nicht erfüllt | keinen  |
        | Genehmigung | Messung    | 41    | nicht erfüllt | einen   |

    Szenario: Vorbelastung und Spitzen bleiben unvermindert
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Und ein Beurteilungspegel von 40 dB(A) nachts
      Und eine Vorbelastung von 37 dB(A) nachts
      Und ein Spitzenpegel von 61 dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts 40,01 dB(A)
      Und lautet das Ergebnis für die Spitze nachts "nicht erfüllt"
