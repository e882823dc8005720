# language: de
Funktionalität: Prüfverfahren – Rechtsstand

  Regel: Liegt der Stichtag mehr als ein Jahr nach dem Rechtsstand, sagt das Ergebnis es

    Szenariogrundriss: Stichtag <Stichtag> beim Rechtsstand 21.12.2026
      Angenommen eine Prüfung nach "TA Lärm"
      Und der Stichtag ist der <Stichtag>
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Hinweis> Hinweis mit "mit dem Recht verglichen"

      Beispiele:
        | Stichtag   | Hinweis |
        | 21.12.2027 | keinen  |
        | 22.12.2027 | einen   |
