# language: de
Funktionalität: DIN 45691 Abschnitt 4.1 – Orte mit besonderem Schutz
  Am Immissionsort kommt vom Emissionskontingent 18,84 dB weniger an.

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)

  Regel: Eine strengere Zuordnung geht vor

    Szenariogrundriss: Ein Wohngebiet, geschützt wie <Zuordnung>
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 58 dB fest
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Dann beträgt der Richtwert für den Planwert nachts <Planwert> dB(A)

      Beispiele:
        | Zuordnung     | Planwert |
        | Pflegeanstalt | 35       |
        | WS            | 40       |
        | MI            | 40       |

    Szenariogrundriss: Eine Zuordnung ohne Richtwerte, bei einem Kontingent von <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und die Behörde schützt ihn wie "Altenheim"
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"

      Beispiele:
        | Kontingent | Ergebnis |
        | 53         | erfüllt  |
        | 54         | offen    |

  Regel: An einem Ort, der nachts nicht genutzt wird, gelten auch nachts die Werte des Tages

    Szenario: Der Planwert
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und er wird nachts nicht genutzt
      Dann beträgt der Richtwert für den Planwert nachts 55 dB(A)
      Angenommen ein Gesamt-Immissionswert von 50 dB(A) tags
      Dann beträgt der Richtwert für den Planwert nachts 50 dB(A)

    Szenariogrundriss: Die Relevanzgrenze, aber nicht das Kontingent: <Pegel> dB(A)
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und er wird nachts nicht genutzt
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 40    | erfüllt       |
        | 40,1  | nicht erfüllt |

  Regel: Ein Kleingarten ist tags wie ein Mischgebiet geschützt und nachts nicht

    Szenario: Der Plan
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Dann beträgt der Richtwert für den Planwert tags 60 dB(A)
      Und lautet das Ergebnis für den Planwert nachts "nicht anwendbar"
      Und lautet das Gesamtergebnis "erfüllt"

    Szenariogrundriss: Ein Nachtwert der Gemeinde von <Wert> dB(A) geht nicht verloren
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und ein Gesamt-Immissionswert von <Wert> dB(A) nachts
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"

      Beispiele:
        | Wert | Ergebnis        |
        | 52   | nicht anwendbar |
        | 51   | offen           |

    Szenario: Bei der Suche begrenzt er nur den Tag
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und ein Immissionsort im Gebiet "GE" bei (50; 300)
      Wenn die Kontingente mit dem Ziel Summe gesucht werden
      Dann lauten die Kontingente tags 78 dB
      Und lauten die Kontingente nachts 68 dB
      Und ergibt die Gegenprobe "erfüllt"

  Regel: Der Planwert liegt nie über dem Gesamt-Immissionswert

    Szenario: Eine leise Vorbelastung rundet ihn nicht auf
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 58 dB fest
      Und ein Gesamt-Immissionswert von 39,6 dB(A) nachts
      Und eine Vorbelastung von 10 dB(A) nachts
      Dann beträgt der Richtwert für den Planwert nachts 39,6 dB(A)
