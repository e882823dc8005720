# language: de
Funktionalität: TA Lärm Nr. 6.3 – Höchstwerte für seltene Ereignisse

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und das Ereignis findet an 2 Tagen im Jahr statt

  Regel: Satz 1 – Der Beurteilungspegel darf tags 70 dB(A) und nachts 55 dB(A) erreichen

    Szenariogrundriss: Nur bis zum Höchstwert hat die Behörde Ermessen (<Pegel> dB(A) <Zeit>, <Gebiet>)
      Angenommen der Stichtag ist der 01.11.1998
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Dann lautet das Ergebnis für das seltene Ereignis <Zeit> "<Ergebnis>"

      Beispiele:
        | Gebiet    | Zeit   | Pegel | Ergebnis      |
        | GE        | tags   | 70    | Ermessen      |
        | GE        | tags   | 71    | nicht erfüllt |
        | Kurgebiet | nachts | 55    | Ermessen      |
        | Kurgebiet | nachts | 56    | nicht erfüllt |

  Regel: Satz 2 – Spitzen dürfen im Gewerbegebiet 25 und 15 dB darüber liegen, sonst 20 und 10 dB

    Szenariogrundriss: Eine höhere Spitze kann die Behörde nicht zulassen (<Spitze> dB(A) <Zeit>, <Gebiet>)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Und das Ereignis hat einen Spitzenpegel von <Spitze> dB(A) <Zeit>
      Dann lautet das Ergebnis für die Spitze des seltenen Ereignisses <Zeit> "<Ergebnis>"

      Beispiele:
        | Gebiet | Zeit   | Pegel | Spitze | Ergebnis      |
        | GE     | tags   | 68    | 95     | Ermessen      |
        | GE     | tags   | 68    | 96     | nicht erfüllt |
        | GE     | nachts | 53    | 70     | Ermessen      |
        | GE     | nachts | 53    | 71     | nicht erfüllt |
        | MU     | tags   | 68    | 90     | Ermessen      |
        | MU     | tags   | 68    | 91     | nicht erfüllt |
        | WR     | nachts | 53    | 65     | Ermessen      |
        | WR     | nachts | 53    | 66     | nicht erfüllt |

    Szenario: Braucht nur die Spitze die Ausnahme, gilt sie auch für den Beurteilungspegel
      Angenommen ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 38 dB(A) nachts
      Und das Ereignis hat einen Spitzenpegel von 63 dB(A) nachts
      Dann beträgt der Richtwert für das seltene Ereignis nachts 55 dB(A)
      Und lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"

    Szenariogrundriss: Diese Werte gelten seit dem Inkrafttreten der TA Lärm (<Gebiet>)
      Angenommen der Stichtag ist der 01.11.1998
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 53 dB(A) nachts
      Und das Ereignis hat einen Spitzenpegel von 64 dB(A) nachts
      Dann beträgt der Richtwert für die Spitze des seltenen Ereignisses nachts <Höchstwert> dB(A)
      Und lautet das Ergebnis für die Spitze des seltenen Ereignisses nachts "Ermessen"

      Beispiele:
        | Gebiet | Höchstwert |
        | GE     | 70         |
        | WA     | 65         |

  Regel: Für Industriegebiete und Orte im Gebäude gibt es keine Höchstwerte; es entscheidet allein die Behörde

    Szenario: Im Industriegebiet steht auch ein Pegel über 70 dB(A) im Ermessen
      Angenommen ein Immissionsort im Gebiet "GI"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 72 dB(A) nachts
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"
      Und beträgt der Richtwert für das seltene Ereignis nachts 70 dB(A)

    Szenario: Im Gebäude bleibt der Richtwert der Nr. 6.2 der Maßstab des Ermessens
      Angenommen ein Immissionsort im Gebiet "WA"
      Und er liegt im Gebäude
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 30 dB(A) nachts
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"
      Und beträgt der Richtwert für das seltene Ereignis nachts 25 dB(A)
