# language: de
Funktionalität: TA Lärm Nr. 6.2 – Immissionsorte innerhalb von Gebäuden

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und der Stichtag ist der 01.11.1998
    Und die Anlage ist genehmigungsbedürftig

  Regel: Satz 1 – Innen gelten in jedem Gebiet 35 dB(A) tags und 25 dB(A) nachts

    Szenariogrundriss: Auf die Gebietsart kommt es nicht an (<Pegel> dB(A) <Zeit>, <Gebiet>)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und er liegt im Gebäude
      Und keine Vorbelastung
      Und ein Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Gebiet | Zeit   | Pegel | Ergebnis      |
        | WR     | tags   | 35    | erfüllt       |
        | GI     | tags   | 36    | nicht erfüllt |
        | SO     | nachts | 25    | erfüllt       |
        | GE     | nachts | 26    | nicht erfüllt |

    Szenario: Aus Schallleistung und Abstand lässt sich kein Innenpegel berechnen
      Angenommen ein Immissionsort im Gebiet "MI"
      Und er liegt im Gebäude
      Und eine Quelle "Presse" mit einer Schallleistung von 40 dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Dann lautet das Ergebnis nachts "offen"

  Regel: Satz 2 – Spitzen dürfen 10 dB darüber liegen

    Szenariogrundriss: Zulässig sind tags 45 dB(A) und nachts 35 dB(A) (<Spitze> dB(A) <Zeit>)
      Angenommen ein Immissionsort im Gebiet "MI"
      Und er liegt im Gebäude
      Und ein Beurteilungspegel von 15 dB(A) <Zeit>
      Und ein Spitzenpegel von <Spitze> dB(A) <Zeit>
      Dann lautet das Ergebnis für die Spitze <Zeit> "<Ergebnis>" nach "Nr. 6.2 Satz 2"

      Beispiele:
        | Zeit   | Spitze | Ergebnis      |
        | tags   | 45     | erfüllt       |
        | tags   | 46     | nicht erfüllt |
        | nachts | 35     | erfüllt       |
        | nachts | 36     | nicht erfüllt |
