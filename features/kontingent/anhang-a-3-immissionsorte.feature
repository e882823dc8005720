# language: de
Funktionalität: DIN 45691 A.3 – Zusatzkontingente für einzelne Immissionsorte

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Das Zusatzkontingent erhöht das Emissionskontingent für diesen Ort

    Szenariogrundriss: Mit 4 dB Zusatzkontingent ergeben <Pegel> dB(A) „<Ergebnis>“
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und für ihn gilt ein Zusatzkontingent von 4 dB nachts
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts 35,16 dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es einen Hinweis mit "rechtlich zu prüfen"

      Beispiele:
        | Pegel | Ergebnis      |
        | 35,2  | erfüllt       |
        | 35,3  | nicht erfüllt |

    Szenario: Das Zusatzkontingent für den Tag gilt nicht für die Nacht
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und für ihn gilt ein Zusatzkontingent von 4 dB tags
      Dann lautet das Ergebnis für den Planwert nachts "offen"
      Und gibt es eine Rückfrage mit "Zusatzkontingent für IO 1 nachts"

    Szenario: Zusatzkontingente für den Ort und zugleich für seinen Sektor werden zurückgewiesen
      Angenommen für ihn gilt ein Zusatzkontingent von 4 dB nachts
      Und der Bezugspunkt der Sektoren liegt bei (50; 50)
      Und der Sektor "A" von 80° bis 100° mit 3 dB Zusatzkontingent nachts
      Dann wird der Fall zurückgewiesen mit "Ob beide zusammen gelten"

  Regel: Gl. A.2 – Möglich ist der abgerundete Abstand zum Planwert

    Szenariogrundriss: Raum bleibt erst ab 1 dB Abstand zum Planwert von 40 dB(A) (<Summe> dB(A))
      Angenommen der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Dann beträgt der Pegel für den Planwert nachts <Summe> dB(A)
      Und gibt es <Hinweis> Hinweis mit "<Text>"
      Und gibt es keinen Hinweis mit "rechtlich zu prüfen"

      Beispiele:
        | Kontingent | Summe | Hinweis | Text          |
        | 50         | 31,16 | einen   | Raum für 8 dB |
        | 57         | 38,16 | einen   | Raum für 1 dB |
        | 58         | 39,16 | keinen  | Raum für      |
