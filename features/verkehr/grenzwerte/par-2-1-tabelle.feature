# language: de
Funktionalität: 16. BImSchV § 2 Abs. 1 – Tabelle der Immissionsgrenzwerte

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Straße"

  Regel: Jede Gebietsart hat einen Grenzwert für den Tag und einen für die Nacht

    Szenariogrundriss: Im Gebiet <Gebiet> gelten tags <tags> und nachts <nachts> dB(A)
      Angenommen der Stichtag ist der 01.03.2021
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von <tags> dB(A) tags
      Und ein Beurteilungspegel von <nachts>,1 dB(A) nachts
      Dann beträgt der Richtwert tags <tags> dB(A)
      Und lautet das Ergebnis tags "erfüllt"
      Und beträgt der Richtwert nachts <nachts> dB(A)
      Und lautet das Ergebnis nachts "nicht erfüllt"

      Beispiele:
        | Gebiet      | tags | nachts |
        | Krankenhaus | 57   | 47     |
        | Schule      | 57   | 47     |
        | Kurheim     | 57   | 47     |
        | Altenheim   | 57   | 47     |
        | WR          | 59   | 49     |
        | WA          | 59   | 49     |
        | WS          | 59   | 49     |
        | MK          | 64   | 54     |
        | MD          | 64   | 54     |
        | MI          | 64   | 54     |
        | MU          | 64   | 54     |
        | GE          | 69   | 59     |

    Szenario: Vor März 2021 hat das urbane Gebiet keinen Grenzwert
      Angenommen der Stichtag ist der 28.02.2021
      Und ein Immissionsort im Gebiet "MU"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Annahme mit "urbane Gebiete"
