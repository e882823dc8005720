# language: de
Funktionalität: TA Lärm Anhang A.1.4 und A.2.5 – Beurteilungspegel

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und eine Quelle "Säge" mit 50 dB(A) am Immissionsort

  Regel: Gleichung G2 – Zuschläge erhöhen den Pegel, die meteorologische Korrektur senkt ihn

    Szenario: Acht Stunden Betrieb, beide Zuschläge und die Korrektur ergeben 50 − 3,01 + 3 + 6 − 1,5 dB(A)
      Angenommen sie läuft werktags von 8 bis 16 Uhr
      Und sie hat einen Tonzuschlag von 3 dB
      Und sie hat einen Impulszuschlag von 6 dB
      Und sie hat eine meteorologische Korrektur von 1,5 dB
      Und sie hat einen Spitzenpegel von 70 dB(A)
      Dann beträgt der Pegel tags 54,49 dB(A)
      Und nennt die Herleitung tags "G2"
      Und beträgt der Pegel für die Spitze tags 70 dB(A)

    Szenario: Ein Zuschlag trifft nur seine Quelle
      Angenommen sie hat einen Tonzuschlag von 6 dB
      Dann gibt es keine Annahme mit "nur auf die Quelle"
      Angenommen eine Quelle "Lüfter" mit 50 dB(A) am Immissionsort
      Dann beträgt der Pegel tags 56,97 dB(A)
      Und gibt es eine Annahme mit "nur auf die Quelle"

    Szenariogrundriss: Darauf weist das Ergebnis bei jedem Zuschlag hin (Ton <Ton> dB, Impuls <Impuls> dB)
      Angenommen sie hat einen Tonzuschlag von <Ton> dB
      Und sie hat einen Impulszuschlag von <Impuls> dB
      Und eine Quelle "Lüfter" mit 50 dB(A) am Immissionsort
      Dann gibt es <Annahme> Annahme mit "nur auf die Quelle"

      Beispiele:
        | Ton | Impuls | Annahme |
        | 0   | 0      | keine   |
        | 1   | 0      | eine    |
        | 0   | 1      | eine    |

  Regel: Gleichung G5 – Jede Quelle zählt mit ihrer Einwirkzeit

    Szenario: Vier Stunden 50 dB(A) und 24 Minuten 60 dB(A) wiegen gleich
      Angenommen sie läuft werktags von 8 bis 12 Uhr
      Und eine Quelle "Lkw" mit 60 dB(A) am Immissionsort
      Und sie läuft werktags zwischen 7 und 20 Uhr für 24 Minuten
      Dann beträgt der Pegel tags 46,99 dB(A)

    Szenario: Eine Quelle läuft nicht doppelt, wenn sich ihre Zeiten überschneiden
      Angenommen sie läuft werktags von 8 bis 14 Uhr
      Und sie läuft werktags von 12 bis 16 Uhr
      Dann beträgt der Pegel tags 46,99 dB(A)

  Regel: A.2.5.2 und A.2.5.3 – Die Zuschläge betragen 3 oder 6 dB

    Szenariogrundriss: Nur ein Zuschlag außerhalb der Stufen muss belegt werden (<Zuschlag> dB)
      Angenommen sie hat einen Tonzuschlag von <Zuschlag> dB
      Und sie hat einen Impulszuschlag von <Zuschlag> dB
      Dann gibt es <Hinweis> Hinweis mit "Der Tonzuschlag von"
      Und gibt es <Hinweis> Hinweis mit "Der Impulszuschlag von"

      Beispiele:
        | Zuschlag | Hinweis |
        | 0        | keinen  |
        | 3        | keinen  |
        | 4        | einen   |
        | 6        | keinen  |
