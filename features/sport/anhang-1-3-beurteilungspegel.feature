# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 1.3 und 2.2 – Beurteilungspegel

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Nr. 1.3.3 und 1.3.4 – Impulse, Töne und Informationen bekommen Zuschläge

    Grundlage:
      Angenommen eine Quelle "Spiel" mit 50 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr

    Szenariogrundriss: Bis zu einem Impuls je Minute gilt Gleichung 1, darüber der Taktmaximalpegel (<Zahl>)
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

    Szenario: Ist die Zahl der Impulse bekannt, braucht der Abschlag keine Annahme
      Angenommen die Anlage ist eine Altanlage
      Und sie hat je Minute 4 Impulse von 70 dB(A)
      Und sie hat einen Taktmaximal-Mittelungspegel von 56 dB(A)
      Dann beträgt der Pegel tags 53 dB(A)
      Und gibt es keine Annahme mit "Beleg für häufige Impulse"

    Szenario: Den Abschlag bekommt nur die Quelle, deren Impulse nachweislich häufig sind
      Angenommen die Anlage ist eine Altanlage
      Und sie hat einen Impulszuschlag von 6 dB
      Und eine Quelle "Tennis" mit 50 dB(A) am Immissionsort
      Und sie läuft werktags von 20 bis 22 Uhr
      Und sie hat je Minute 4 Impulse von 70 dB(A)
      Und sie hat einen Taktmaximal-Mittelungspegel von 56 dB(A)
      Dann beträgt der Pegel tags 56 dB(A)
      Und beträgt der Pegel abends 53 dB(A)

    Szenario: Ohne Impulse gibt es keinen Abschlag
      Angenommen die Anlage ist eine Altanlage
      Und sie hat einen Taktmaximal-Mittelungspegel von 50 dB(A)
      Dann beträgt der Pegel tags 50 dB(A)

    Szenariogrundriss: Der Abschlag der Altanlage mindert nur den Impulszuschlag (Taktmaximalpegel <Takt> dB(A))
      Angenommen die Anlage ist eine Altanlage
      Und sie hat einen Taktmaximal-Mittelungspegel von <Takt> dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Takt | Pegel |
        | 52   | 50    |
        | 53   | 50    |
        | 54   | 51    |

    Szenario: Gleichung 1 geht dem Taktmaximalpegel vor; ein eigener Zuschlag daneben ist unzulässig
      Angenommen sie hat je Minute 1 Impulse von 70 dB(A)
      Und sie hat einen Taktmaximal-Mittelungspegel von 61 dB(A)
      Dann gibt es einen Hinweis mit "gilt Gleichung 1"
      Angenommen sie hat einen Impulszuschlag von 6 dB
      Dann wird der Fall zurückgewiesen mit "Streichen Sie"

    Szenario: Bei häufigen Impulsen bleibt die Prüfung ohne Taktmaximal-Mittelungspegel offen
      Angenommen sie hat je Minute 4 Impulse von 70 dB(A)
      Dann lautet das Ergebnis tags "offen"

    Szenario: Stimmen bekommen weder Zuschlag noch Abschlag
      Angenommen die Anlage ist eine Altanlage
      Und sie besteht aus unverstärkten Stimmen
      Und sie hat einen Taktmaximal-Mittelungspegel von 56 dB(A)
      Dann beträgt der Pegel tags 50 dB(A)

    Szenariogrundriss: <Ton> dB für Töne und <Information> dB für Information zählen zusammen höchstens 6 dB
      Angenommen sie hat einen Tonzuschlag von <Ton> dB
      Und sie hat einen Informationszuschlag von <Information> dB
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und nennt die Herleitung tags "Gleichung 3"

      Beispiele:
        | Ton | Information | Pegel |
        | 0   | 3           | 53    |
        | 3   | 3           | 56    |
        | 3   | 6           | 56    |

    Szenariogrundriss: Auch zu einem kleinen <Zuschlag> nennt die Herleitung die Obergrenze
      Angenommen sie hat einen <Zuschlag> von 1 dB
      Dann beträgt der Pegel tags 51 dB(A)
      Und nennt die Herleitung tags "zusammen höchstens 6"

      Beispiele:
        | Zuschlag             |
        | Tonzuschlag          |
        | Informationszuschlag |

  Regel: Nr. 1.3.3 – Auch eine Aufzeichnung bekommt den Zuschlag für Impulse und den Abschlag der Altanlage

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und während der Messung lief die Anlage dienstags von 20 bis 20:20 Uhr

    Szenario: Der Abschlag gilt Minute für Minute und führt nie unter den Mittelungspegel
      Je zehn von 120 Minuten zählen mit 48 und 41 dB(A), an der Altanlage mit 45 und 40 dB(A).
      Angenommen es zeigt vom 03.03.2026 20:00 bis zum 03.03.2026 20:10 40 dB(A) mit Spitzen von 48 dB(A)
      Und es zeigt vom 03.03.2026 20:10 bis zum 03.03.2026 20:20 40 dB(A) mit Spitzen von 41 dB(A)
      Und das gemessene Geräusch ist impulshaltig
      Dann beträgt der Pegel abends 38 dB(A)
      Angenommen die Anlage ist eine Altanlage
      Dann beträgt der Pegel abends 35,40 dB(A)

    Szenariogrundriss: Über Impulse von <Spitze> dB(A) hat niemand entschieden
      Mit ihnen wäre der Pegel 7,78 dB niedriger als die Spitzen. Der Altanlage helfen der Abschlag und ihr Bonus.
      Angenommen es zeigt vom 03.03.2026 20:00 bis zum 03.03.2026 20:20 58 dB(A) mit Spitzen von <Spitze> dB(A)
      Dann beträgt der Pegel abends 50,22 dB(A)
      Und lautet das Ergebnis abends "<Ergebnis>"
      Angenommen die Anlage ist eine Altanlage
      Dann lautet das Ergebnis abends "<als Altanlage>"
      Und gibt es <Vorbehalt> Vorbehalt mit "zeigt Impulse"

      Beispiele:
        | Spitze | Ergebnis | als Altanlage | Vorbehalt |
        | 63     | erfüllt  | erfüllt       | keinen    |
        | 66     | offen    | erfüllt       | keinen    |
        | 67     | offen    | erfüllt       | einen     |
        | 71     | offen    | offen         | keinen    |

  Regel: Nr. 1.3.4 – Die Herleitung nennt die Obergrenze der Zuschläge nur, wenn es einen Zuschlag gibt

    Szenario: Eine Quelle ohne Zuschlag
      Angenommen eine Quelle "Spiel" mit 40 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr
      Dann nennt die Herleitung tags nicht "zusammen höchstens"

    Szenario: Eine Aufzeichnung ohne und mit Zuschlag
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 03.03.2026 08:00 bis zum 03.03.2026 20:00 40 dB(A)
      Dann nennt die Herleitung tags nicht "zusammen höchstens"
      Angenommen das gemessene Geräusch bekommt 1 dB für Töne
      Dann nennt die Herleitung tags "zusammen höchstens"

  Regel: Nr. 2.2 – Bauteile strahlen den Innenpegel ab (Gleichungen 4 und 5)

    Grundlage:
      Angenommen ein Bauteil "Hallenwand" von 100 m² mit 20 dB Schalldämmung vor einem Innenpegel von 85 dB(A)

    Szenario: Ohne den Weg lässt sich nichts berechnen
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "der Abstand"

    Szenario: Aus Innenpegel, Fläche und Dämmung folgen 85 + 20 − 20 − 4 = 81 dB(A) Schallleistung
      Angenommen der Weg zum Immissionsort dämpft sie um 40 dB
      Dann beträgt der Pegel tags 41 dB(A)
      Angenommen im Raum dahinter wirken 100 dB(A) Schallleistung bei 400 m² Absorptionsfläche
      Dann beträgt der Pegel tags 36 dB(A)
      Angenommen im Raum dahinter wirken 100 dB(A) Schallleistung bei 2 s Nachhall in 2000 m³
      Dann beträgt der Pegel tags 40 dB(A)
