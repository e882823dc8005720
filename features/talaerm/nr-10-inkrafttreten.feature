# language: de
Funktionalität: TA Lärm Nr. 10 – Inkrafttreten

  Regel: Sie gilt seit dem 1. November 1998

    Szenariogrundriss: Vor diesem Tag ist sie nicht anwendbar (Stichtag <Stichtag>)
      Angenommen eine Prüfung nach "TA Lärm"
      Und der Stichtag ist der <Stichtag>
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Stichtag   | Ergebnis        |
        | 31.10.1998 | nicht anwendbar |
        | 01.11.1998 | erfüllt         |
