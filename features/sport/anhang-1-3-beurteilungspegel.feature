# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 1.3 und 2.2 – Beurteilungspegel

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Nr. 1.3.3 und 1.3.4 – Zuschläge

    Grundlage:
      Angenommen eine Quelle "Spiel" mit 50 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr

    Szenariogrundriss: <Zahl> Impulse je Minute von 70 dB(A) (Gleichung 1)
      Angenommen sie hat je Minute <Zahl> Impulse von 70 dB(A)
      Und sie hat einen Taktmaximal-Mittelungspegel von 61 dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Angenommen die Anlage ist eine Altanlage
      Dann beträgt der Pegel tags <als Altanlage> dB(A)

      Beispiele:
        | Zahl | Pegel | als Altanlage |
        | 0,5  | 57,13 | 57,13         |
        | 1    | 59,70 | 59,70         |
        | 1,1  | 61    | 58            |

    Szenario: Ein Taktmaximal-Mittelungspegel steht für häufige Impulse
      Angenommen die Anlage ist eine Altanlage
      Und sie hat einen Taktmaximal-Mittelungspegel von 56 dB(A)
      Dann beträgt der Pegel tags 53 dB(A)
      Und gibt es eine Annahme mit "Beleg für häufige Impulse"

    Szenario: Ohne Impulse gibt es keinen Abschlag
      Angenommen die Anlage ist eine Altanlage
      Und sie hat einen Taktmaximal-Mittelungspegel von 50 dB(A)
      Dann beträgt der Pegel tags 50 dB(A)

    Szenario: Zwei Angaben zu denselben Impulsen
      Angenommen sie hat je Minute 1 Impulse von 70 dB(A)
      Und sie hat einen Taktmaximal-Mittelungspegel von 61 dB(A)
      Dann gibt es einen Hinweis mit "gilt Gleichung 1"
      Angenommen sie hat einen Impulszuschlag von 6 dB
      Dann wird der Fall zurückgewiesen mit "Streichen Sie"

    Szenario: Häufige Impulse brauchen diesen Pegel
      Angenommen sie hat je Minute 4 Impulse von 70 dB(A)
      Dann lautet das Ergebnis tags "offen"

    Szenario: Stimmen bekommen weder Zuschlag noch Abschlag
      Angenommen die Anlage ist eine Altanlage
      Und sie besteht aus unverstärkten Stimmen
      Und sie hat einen Taktmaximal-Mittelungspegel von 56 dB(A)
      Dann beträgt der Pegel tags 50 dB(A)

    Szenariogrundriss: <Ton> dB für Töne und <Information> dB für Information (Gleichung 2)
      Angenommen sie hat einen Tonzuschlag von <Ton> dB
      Und sie hat einen Informationszuschlag von <Information> dB
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und nennt die Herleitung tags "Gleichung 3"

      Beispiele:
        | Ton | Information | Pegel |
        | 0   | 3           | 53    |
        | 3   | 3           | 56    |
        | 3   | 6           | 56    |

  Regel: Nr. 2.2 – Bauteile strahlen den Innenpegel ab (Gleichungen 4 und 5)

    Grundlage:
      Angenommen ein Bauteil "Hallenwand" von 100 m² mit 20 dB Schalldämmung vor einem Innenpegel von 85 dB(A)

    Szenario: Ohne den Weg lässt sich nichts berechnen
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "der Abstand"

    Szenario: 85 + 20 − 20 − 4 ergibt 81 dB(A) Schallleistung
      Angenommen der Weg zum Immissionsort dämpft sie um 40 dB
      Dann beträgt der Pegel tags 41 dB(A)
      Angenommen im Raum dahinter wirken 100 dB(A) Schallleistung bei 400 m² Absorptionsfläche
      Dann beträgt der Pegel tags 36 dB(A)
      Angenommen im Raum dahinter wirken 100 dB(A) Schallleistung bei 2 s Nachhall in 2000 m³
      Dann beträgt der Pegel tags 40 dB(A)
