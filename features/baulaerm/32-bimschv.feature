# language: de
Funktionalität: § 7 der 32. BImSchV – Betriebsverbote sind nicht geprüft

  Regel: Bei Nachtarbeit nahe einem Wohn-, Kur- oder Klinikgebiet weist das Ergebnis auf sie hin

    Szenariogrundriss: <Gebiet> am <Stichtag>, <Dauer> Stunden in der Nacht
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und der Stichtag ist der <Stichtag>
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und eine Maschine "Pumpe" mit einem Wirkpegel von 30 dB(A)
      Und sie arbeitet nachts <Dauer> Stunden
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Hinweis> Hinweis mit "§ 7 32. BImSchV"
      Und gibt es <Hinweis> Vorbehalt mit "Nachtarbeit kann verboten sein"

      Beispiele:
        | Gebiet | Stichtag   | Dauer | Hinweis |
        | WA     | 06.09.2002 | 8     | einen   |
        | WA     | 05.09.2002 | 8     | keinen  |
        | WA     | 06.09.2002 | 0     | keinen  |
        | MI     | 06.09.2002 | 8     | keinen  |

    Szenario: Ist die Nacht ohnehin zu laut, bleibt es beim Hinweis
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "WA"
      Und eine Maschine "Pumpe" mit einem Wirkpegel von 70 dB(A)
      Und sie arbeitet nachts 8 Stunden
      Dann gibt es einen Hinweis mit "§ 7 32. BImSchV"
      Und gibt es keinen Vorbehalt mit "Nachtarbeit kann verboten sein"
