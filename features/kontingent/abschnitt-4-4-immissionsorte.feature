# language: de
Funktionalität: DIN 45691 Abschnitt 4.4 – Immissionsorte

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)

  Regel: Die Immissionsorte liegen außerhalb der Teilflächen

    Szenariogrundriss: Ein Ort bei <Lage> wird zurückgewiesen
      Angenommen ein Immissionsort im Gebiet "WA" bei <Lage>
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Lage              | Meldung                  |
        | (50; 50)          | in der Teilfläche „TF 1“ |
        | (100; 50)         | auf ihrem Rand           |
        | (0; 0)            | auf ihrem Rand           |
        | (477000; 5550000) | demselben System         |

    Szenario: Ein Ort darf einen halben Meter vor dem Rand liegen
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (100,5; 50)
      Dann beträgt der Pegel für den Planwert nachts 60,32 dB(A)

    Szenario: Ein Ort darf in einem Loch der Teilfläche liegen
      Angenommen sie hat das Loch (20; 20) (80; 20) (80; 80) (20; 80)
      Und der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (50; 50)
      Dann beträgt der Pegel für den Planwert nachts 54,07 dB(A)

    Szenario: Ohne die Lage des Orts bleibt die Prüfung offen
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA"
      Dann lautet das Ergebnis für den Planwert nachts "offen"
      Und gibt es eine Rückfrage mit "die Lage von IO 1"

  Regel: Wo kein Immissionsort liegt, ist nichts geprüft

    Szenario: Auf einen Sektor ohne Immissionsort wird hingewiesen
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Bezugspunkt der Sektoren liegt bei (50; 50)
      Und der Sektor "A" von 45° bis 135° mit 3 dB Zusatzkontingent nachts
      Und der Sektor "B" von 135° bis 180° mit 9 dB Zusatzkontingent nachts
      Dann gibt es keinen Hinweis mit "Im Sektor A liegt kein"
      Und gibt es einen Hinweis mit "Im Sektor B liegt kein"

    Szenario: Auf ein Gebiet ohne Immissionsort wird hingewiesen
      Angenommen der Plan setzt nachts für das Gebiet "Ost" als Emissionskontingent 50 dB fest
      Und der Plan setzt nachts für das Gebiet "West" als Emissionskontingent 70 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und er gehört zum Gebiet "Ost"
      Dann gibt es keinen Hinweis mit "Gebietsnamen „Ost“"
      Und gibt es einen Hinweis mit "Gebietsnamen „West“"
