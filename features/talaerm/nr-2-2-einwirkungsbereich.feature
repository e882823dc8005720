# language: de
Funktionalität: TA Lärm Nr. 2.2 – Einwirkungsbereich
  Die Lage außerhalb des Einwirkungsbereichs gibt einen Hinweis. Geprüft wird der Ort trotzdem.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Buchst. a – Dazu gehört, wo der Pegel weniger als 10 dB unter dem Richtwert liegt

    Szenariogrundriss: <Pegel> dB(A) bei einem Richtwert von 40 dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "außerhalb des Einwirkungsbereichs"
      Und lautet das Ergebnis nachts "erfüllt" nach "Nr. 3.2.1"

      Beispiele:
        | Pegel | Hinweis |
        | 30    | einen   |
        | 31    | keinen  |

  Regel: Buchst. b – Dazu gehört auch, wo die Spitzen den zulässigen Wert erreichen

    Szenariogrundriss: Spitze von <Spitze> dB(A), zulässig sind 60 dB(A)
      Angenommen ein Beurteilungspegel von 25 dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "außerhalb des Einwirkungsbereichs"

      Beispiele:
        | Spitze | Hinweis |
        | 59     | einen   |
        | 60     | keinen  |
