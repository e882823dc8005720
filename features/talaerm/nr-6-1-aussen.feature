# language: de
Funktionalität: TA Lärm Nr. 6.1 – Immissionsorte außerhalb von Gebäuden

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig

  Regel: Satz 1 – Es gilt der Richtwert des Gebiets

    Szenario: Jeder Ort hat den Richtwert seines eigenen Gebiets
      Angenommen ein Immissionsort im Gebiet "WR"
      Und ein Beurteilungspegel von 39 dB(A) nachts
      Und ein Immissionsort im Gebiet "MI"
      Und ein Beurteilungspegel von 39 dB(A) nachts
      Dann beträgt der Richtwert für "IO 1" nachts 35 dB(A)
      Und beträgt der Richtwert für "IO 2" nachts 45 dB(A)

  Regel: Satz 2 – Spitzen dürfen tags 30 dB und nachts 20 dB darüber liegen

    Szenariogrundriss: Eine zu hohe Spitze lässt die Prüfung für sich scheitern (<Spitze> dB(A) <Zeit>, <Gebiet>)
      Angenommen der Stichtag ist der 01.11.1998
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von 25 dB(A) <Zeit>
      Und ein Spitzenpegel von <Spitze> dB(A) <Zeit>
      Dann lautet das Ergebnis für die Spitze <Zeit> "<Ergebnis>" nach "Nr. 6.1 Satz 2"
      Und lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Gebiet | Zeit   | Spitze | Ergebnis      |
        | WA     | tags   | 85,4   | erfüllt       |
        | WA     | tags   | 85,5   | nicht erfüllt |
        | WA     | nachts | 60     | erfüllt       |
        | WA     | nachts | 61     | nicht erfüllt |
        | GI     | nachts | 90     | erfüllt       |
        | GI     | nachts | 91     | nicht erfüllt |
