# language: de
Funktionalität: DIN 45691 Abschnitt 4.1 – Gesamt-Immissionswerte

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Plan setzt nachts als Emissionskontingent 58 dB fest

  Regel: Ohne Angabe gilt der Richtwert der TA Lärm

    Szenariogrundriss: Im Gebiet <Gebiet> gelten nachts <Wert> dB(A)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>" bei (300; 50)
      Dann beträgt der Richtwert für den Planwert nachts <Wert> dB(A)
      Und gibt es <Annahme> Annahme mit "Außenbereich"

      Beispiele:
        | Gebiet       | Wert | Annahme |
        | WR           | 35   | keine   |
        | WA           | 40   | keine   |
        | GE           | 50   | keine   |
        | Außenbereich | 45   | eine    |

    Szenario: Ein Gebiet ohne Richtwert braucht eine Zuordnung
      Angenommen ein Immissionsort im Gebiet "SO" bei (300; 50)
      Dann lautet das Ergebnis für den Planwert nachts "offen" nach "4.1"
      Und gibt es eine Rückfrage mit "Gesamt-Immissionswert"
      Angenommen die Behörde schützt ihn wie "WR"
      Dann lautet das Ergebnis für den Planwert nachts "nicht erfüllt"
      Und gibt es keinen Hinweis mit "schutz_wie"

    Szenario: Ein Gebiet mit Richtwert behält ihn
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und die Behörde schützt ihn wie "MI"
      Dann beträgt der Richtwert für den Planwert nachts 40 dB(A)
      Und gibt es einen Hinweis mit "weil die TA Lärm für das Gebiet selbst einen Richtwert nennt"

  Regel: Die Gemeinde legt ganze dB fest, in der Regel nicht über dem Richtwert

    Szenariogrundriss: Legt die Gemeinde im Gebiet <Gebiet> <Wert> dB(A) fest, wird damit gerechnet
      Angenommen ein Immissionsort im Gebiet "<Gebiet>" bei (300; 50)
      Und ein Gesamt-Immissionswert von <Wert> dB(A) nachts
      Dann beträgt der Richtwert für den Planwert nachts <Wert> dB(A)
      Und lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und gibt es <zu hoch> Hinweis mit "über dem Richtwert"
      Und gibt es <krumm> Hinweis mit "in ganzen dB festzulegen"

      Beispiele:
        | Gebiet | Wert | Ergebnis      | zu hoch | krumm  |
        | WA     | 39   | nicht erfüllt | keinen  | keinen |
        | WA     | 39,5 | erfüllt       | keinen  | einen  |
        | WA     | 40   | erfüllt       | keinen  | keinen |
        | WA     | 41   | erfüllt       | einen   | keinen |
        | SO     | 41   | erfüllt       | keinen  | keinen |
