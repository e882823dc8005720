# language: de
Funktionalität: Schall 03 Beiblatt 1 – Fahrzeuge der Eisenbahnen
  Die Testaufgaben sind nach knoten-muenchen.de zitiert, die übrigen Pegel stammen aus einer eigenen Rechnung. Am Tag
  fährt ein Zug je Stunde.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 25 m Nord in 3,5 m Höhe
    Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)

  Regel: Ein Fahrzeug strahlt in bis zu drei Höhen ab

    Szenariogrundriss: Testaufgaben 2.1.1.1 und 2.1.1.2: <Tempo> km/h, <Höhe> m
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit <Tempo> km/h aus "1 × 3-Z9"
      Dann strahlt das Gleis tags aus <Höhe> m Höhe in der Oktave 1000 Hz <Pegel> dB(A) je Meter ab

      Beispiele:
        | Tempo | Höhe | Pegel |
        | 100   | 0    | 70,48 |
        | 100   | 4    | 51,27 |
        | 100   | 5    | 35    |
        | 70    | 4    | 52,58 |
        | 70    | 5    | 27,26 |

    Szenario: Testaufgabe mit überwachtem Gleis und Schienenstegdämpfer
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 10-Z2"
      Und dort gilt die Maßnahme "büG"
      Und dort gilt die Maßnahme "Schienenstegdämpfer"
      Dann strahlt das Gleis tags aus 0 m Höhe in der Oktave 1000 Hz 65,51 dB(A) je Meter ab

    Szenariogrundriss: <Fahrzeug> bei <Tempo> km/h
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit <Tempo> km/h aus "1 × <Fahrzeug>"
      Dann strahlt das Gleis tags je Meter ab "<Pegel>"

      Beispiele:
        | Fahrzeug    | Tempo | Pegel                              |
        | 1           | 60    | 0 m: 61,49; 4 m: 63,91; 5 m: 31,82 |
        | 1           | 250   | 0 m: 69,62; 4 m: 66,49; 5 m: 62,81 |
        | 2           | 60    | 0 m: 59,76; 4 m: 46,27             |
        | 2           | 250   | 0 m: 69,27; 4 m: 49,23             |
        | 2-Thalys    | 60    | 0 m: 64,76; 4 m: 46,27             |
        | 2-Thalys    | 250   | 0 m: 74,17; 4 m: 49,23             |
        | 3-Z9        | 60    | 0 m: 71,59; 4 m: 58,28; 5 m: 29,82 |
        | 3-Z9        | 250   | 0 m: 80,32; 4 m: 63,99; 5 m: 60,81 |
        | 3-Z10       | 60    | 0 m: 71,59; 4 m: 58,29; 5 m: 29,82 |
        | 3-Z10       | 250   | 0 m: 80,32; 4 m: 65,89; 5 m: 60,81 |
        | 3-Z11       | 60    | 0 m: 71,59; 4 m: 58,29; 5 m: 29,82 |
        | 3-Z11       | 250   | 0 m: 80,32; 4 m: 66,85; 5 m: 60,81 |
        | 4           | 60    | 0 m: 70,30; 4 m: 54,33; 5 m: 29,82 |
        | 4           | 250   | 0 m: 79,29; 4 m: 66,76; 5 m: 60,81 |
        | 4-Cisalpino | 60    | 0 m: 75,04; 4 m: 56,33; 5 m: 31,82 |
        | 4-Cisalpino | 250   | 0 m: 84,21; 4 m: 68,76; 5 m: 62,81 |
        | 5-Z2        | 60    | 0 m: 69,04; 4 m: 50,35; 5 m: 31,82 |
        | 5-Z2        | 160   | 0 m: 74,55; 4 m: 54,79; 5 m: 53,12 |
        | 5-Z5        | 60    | 0 m: 67,20; 4 m: 50,35; 5 m: 31,82 |
        | 5-Z5        | 160   | 0 m: 72,59; 4 m: 54,79; 5 m: 53,12 |
        | 6           | 60    | 0 m: 67,37; 4 m: 49,56             |
        | 6           | 160   | 0 m: 72,84; 4 m: 49,47             |
        | 7-Z2        | 60    | 0 m: 69,99; 4 m: 63,48; 5 m: 31,82 |
        | 7-Z2        | 160   | 0 m: 75,65; 4 m: 62,17; 5 m: 53,12 |
        | 7-Z5        | 60    | 0 m: 64,53; 4 m: 63,48; 5 m: 31,82 |
        | 7-Z5        | 160   | 0 m: 69,71; 4 m: 62,17; 5 m: 53,12 |
        | 8           | 60    | 0 m: 70,04; 4 m: 62,32             |
        | 8           | 160   | 0 m: 76,07; 4 m: 59,38             |
        | 9-Z2        | 60    | 0 m: 69,78; 4 m: 46,27             |
        | 9-Z2        | 160   | 0 m: 75,60; 4 m: 43,76             |
        | 9-Z5        | 60    | 0 m: 64,76; 4 m: 46,27             |
        | 9-Z5        | 160   | 0 m: 70,50; 4 m: 43,76             |
        | 10-Z2       | 60    | 0 m: 69,78                         |
        | 10-Z2       | 160   | 0 m: 75,60                         |
        | 10-Z5       | 60    | 0 m: 64,93                         |
        | 10-Z5       | 160   | 0 m: 70,71                         |
        | 10-Z8       | 60    | 0 m: 64,76                         |
        | 10-Z8       | 160   | 0 m: 70,50                         |
        | 10-Z11      | 60    | 0 m: 65,35                         |
        | 10-Z11      | 160   | 0 m: 71,22                         |
        | 10-Z15      | 60    | 0 m: 69,78; 4 m: 60,45             |
        | 10-Z15      | 160   | 0 m: 75,60; 4 m: 64,88             |
        | 10-Z18      | 60    | 0 m: 64,93; 4 m: 55,12             |
        | 10-Z18      | 160   | 0 m: 70,71; 4 m: 60,19             |
        | 10-Z21      | 60    | 0 m: 64,76; 4 m: 54,91             |
        | 10-Z21      | 160   | 0 m: 70,50; 4 m: 60,03             |

    Szenariogrundriss: Ganze Züge: <Zug>
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit <Tempo> km/h aus "<Zug>"
      Dann strahlt das Gleis tags je Meter ab "<Pegel>"

      Beispiele:
        | Zug                                                        | Tempo | Pegel                              |
        | 2 × 1, 12 × 2                                              | 250   | 0 m: 80,78; 4 m: 69,96; 5 m: 65,82 |
        | 1 × 3-Z9                                                   | 300   | 0 m: 82,04; 4 m: 67,76; 5 m: 64,77 |
        | 1 × 4                                                      | 230   | 0 m: 78,54; 4 m: 64,99; 5 m: 59,00 |
        | 1 × 7-Z5_A4, 12 × 9-Z5                                     | 200   | 0 m: 83,38; 4 m: 65,55; 5 m: 57,96 |
        | 1 × 5-Z5_A10                                               | 160   | 0 m: 72,59; 4 m: 54,79; 5 m: 53,12 |
        | 2 × 5-Z5_A10                                               | 120   | 0 m: 73,59; 4 m: 53,62; 5 m: 49,88 |
        | 1 × 6_A8                                                   | 120   | 0 m: 71,99; 4 m: 48,39             |
        | 1 × 7-Z5_A4, 30 × 10-Z5, 8 × 10-Z18                        | 100   | 0 m: 83,40; 4 m: 67,50; 5 m: 42,91 |
        | 1 × 7-Z5_A4, 24 × 10-Z5, 6 × 10-Z2, 6 × 10-Z18, 1 × 10-Z15 | 100   | 0 m: 84,71; 4 m: 67,96; 5 m: 42,91 |
        | 1 × 8_A4, 10 × 10-Z5                                       | 100   | 0 m: 78,77; 4 m: 60,30             |

  Regel: Nur das Rollgeräusch wächst mit den Achsen

    Szenariogrundriss: Das Kürzel <Kürzel>
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 120 km/h aus "1 × <Kürzel>"
      Dann strahlt das Gleis tags je Meter ab "<Pegel>"

      Beispiele:
        | Kürzel    | Pegel                              |
        | 5-Z5_A10  | 0 m: 70,58; 4 m: 50,61; 5 m: 46,87 |
        | 5-Z5-A20  | 0 m: 73,53; 4 m: 50,61; 5 m: 46,87 |
        | 5 z5 a6   | 0 m: 68,45; 4 m: 50,61; 5 m: 46,87 |
        | 6-A8      | 0 m: 71,99; 4 m: 48,39             |
        | 8_A6      | 0 m: 75,60; 4 m: 59,74             |
        | 4-V1      | 0 m: 73,60; 4 m: 54,03; 5 m: 44,87 |
        | 10-Z18_A2 | 0 m: 65,66; 4 m: 55,24             |

  Regel: Zu einem unbekannten Kürzel nennt das Ergebnis die nächsten

    Szenariogrundriss: <Kürzel>
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 3 × <Kürzel>"
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "<Vorschlag>"

      Beispiele:
        | Kürzel  | Vorschlag                             |
        | 10-Z6   | 10-Z5 für Güterwagen mit Verbundstoff |
        | 5_A10   | am nächsten kommen: 5-Z2              |
        | 11      | möglich sind: 1, 2, 2-Thalys          |
        | 2-1     | 2-Thalys für                          |
        | 7-Z5_A0 | 7-Z5 für E-Lok                        |
