# language: de
Funktionalität: TA Lärm Nr. 6.1 Satz 1 – Tabelle der Immissionsrichtwerte

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig

  Regel: Jede Gebietsart hat einen Richtwert für den Tag und einen für die Nacht

    Szenariogrundriss: <Gebiet>: Zulässig sind tags <tags> dB(A) und nachts <nachts> dB(A)
      Angenommen der Stichtag ist der <seit>
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von <tags> dB(A) tags
      Und ein Beurteilungspegel von <nachts> dB(A) nachts
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von <tags>,5 dB(A) tags
      Und ein Beurteilungspegel von <nachts>,5 dB(A) nachts
      Dann lautet das Ergebnis für "IO 1" tags "erfüllt"
      Und lautet das Ergebnis für "IO 1" nachts "erfüllt"
      Und lautet das Ergebnis für "IO 2" tags "nicht erfüllt"
      Und lautet das Ergebnis für "IO 2" nachts "nicht erfüllt"

      Beispiele:
        | Gebiet                 | tags | nachts | seit       |
        | Industriegebiet        | 70   | 70     | 01.11.1998 |
        | Gewerbegebiet          | 65   | 50     | 01.11.1998 |
        | Urbanes Gebiet         | 63   | 45     | 09.06.2017 |
        | Kerngebiet             | 60   | 45     | 01.11.1998 |
        | Dorfgebiet             | 60   | 45     | 01.11.1998 |
        | Mischgebiet            | 60   | 45     | 01.11.1998 |
        | Allgemeines Wohngebiet | 55   | 40     | 01.11.1998 |
        | Kleinsiedlungsgebiet   | 55   | 40     | 01.11.1998 |
        | Reines Wohngebiet      | 50   | 35     | 01.11.1998 |
        | Kurgebiet              | 45   | 35     | 01.11.1998 |
        | Krankenhaus            | 45   | 35     | 01.11.1998 |
        | Pflegeanstalt          | 45   | 35     | 01.11.1998 |

    Szenario: Vor der Änderung von 2017 hat das urbane Gebiet keinen Richtwert
      Angenommen der Stichtag ist der 08.06.2017
      Und ein Immissionsort im Gebiet "Urbanes Gebiet"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "Nr. 6.6"
