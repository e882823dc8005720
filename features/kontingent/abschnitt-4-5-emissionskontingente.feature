# language: de
Funktionalität: DIN 45691 Abschnitt 4.5 – Emissionskontingente
  Die erwarteten Differenzen stammen aus einer getrennten Rechnung, die jede Fläche in schmale Streifen zerlegt.

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"

  Regel: Gl. 4 – Die Differenz ΔL folgt allein aus der Fläche und ihrem waagerechten Abstand

    Szenariogrundriss: Die Differenz beträgt <ΔL> dB (<Form>)
      Angenommen die Teilfläche "TF 1" mit dem Umriss <Umriss>
      Und der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA" bei <Lage>
      Dann liegen die Immissionskontingente für den Planwert nachts um <ΔL> dB unter 60 dB, auf 0,01 dB genau

      Beispiele:
        | Form                     | Umriss                                                | Lage      | ΔL     |
        | Quadrat                  | (0; 0) (100; 0) (100; 100) (0; 100)                   | (300; 50) | 18,836 |
        | andersherum, geschlossen | (0; 0) (0; 100) (100; 100) (100; 0) (0; 0)            | (300; 50) | 18,836 |
        | klein, am Ursprung       | (0; 0) (50; 0) (50; 50) (0; 50)                       | (80; 25)  | 11,244 |
        | Winkel                   | (0; 0) (100; 0) (100; 50) (50; 50) (50; 100) (0; 100) | (300; 50) | 20,381 |
        | Ort in der Kerbe         | (0; 0) (100; 0) (100; 50) (50; 50) (50; 100) (0; 100) | (75; 75)  | 6,37   |

    Szenario: Amtliche Koordinaten (UTM mit Zonennummer) führen zum selben Pegel
      Angenommen die Teilfläche "TF 1" mit dem Umriss (32477000; 5550000) (32477100; 5550000) (32477100; 5550100) (32477000; 5550100)
      Und der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (32477300; 5550050)
      Dann beträgt der Pegel für den Planwert nachts 41,16 dB(A)

    Szenario: Ein Loch strahlt nicht ab, und die Höhe des Orts zählt nicht
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und sie hat das Loch (20; 20) (80; 20) (80; 80) (20; 80)
      Und der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Immissionsort im Gebiet "WA"
      Und er liegt bei 300 m Ost und 50 m Nord in 80 m Höhe
      Dann beträgt der Pegel für den Planwert nachts 39,27 dB(A)

  Regel: Gl. 2 – Die Summe der Immissionskontingente darf den Planwert nicht überschreiten

    Szenariogrundriss: <Summe> dB(A) ergeben bei einem Planwert von 40 dB(A) „<Ergebnis>“
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Dann beträgt der Pegel für den Planwert nachts <Summe> dB(A)
      Und lautet das Ergebnis für den Planwert nachts "<Ergebnis>" nach "Gl. 2"
      Und gibt es <Rundung> Hinweis mit "hängt an der Rundung"

      Beispiele:
        | Kontingent | Summe | Ergebnis      | Rundung |
        | 58         | 39,16 | erfüllt       | keinen  |
        | 58,88      | 40,04 | erfüllt       | einen   |
        | 58,89      | 40,05 | nicht erfüllt | keinen  |

    Szenariogrundriss: Fehlt das Kontingent von TF 2, ergeben <Kontingent> dB auf TF 1 „<Ergebnis>“
      Angenommen die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und gibt es eine Rückfrage mit "Emissionskontingent von TF 2 nachts"

      Beispiele:
        | Kontingent | Ergebnis      |
        | 58         | offen         |
        | 59         | nicht erfüllt |
