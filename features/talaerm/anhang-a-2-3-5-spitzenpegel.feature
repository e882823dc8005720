# language: de
Funktionalität: TA Lärm Anhang A.2.3.5 – Kurzzeitige Geräuschspitzen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Gleichung G3 – Nur gleichzeitige Spitzen werden addiert

    Szenariogrundriss: Zwei Spitzen addieren sich nur im selben Vorgang zur selben Zeit (<Vorgang>, <von> Uhr)
      Angenommen eine Quelle "Tor" mit 30 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 58 dB(A)
      Und ihre Spitzen treten beim Vorgang "Abfahrt" auf
      Und sie läuft täglich von 22 bis 23 Uhr
      Und eine Quelle "Lkw" mit 30 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 58 dB(A)
      Und ihre Spitzen treten beim Vorgang "<Vorgang>" auf
      Und sie läuft täglich von <von> bis <bis> Uhr
      Dann beträgt der Pegel für die Spitze nachts <Spitze> dB(A)
      Und nennt die Herleitung für die Spitze nachts "G3"

      Beispiele:
        | Vorgang | von | bis | Spitze |
        | Abfahrt | 22  | 23  | 61,01  |
        | Ankunft | 22  | 23  | 58     |
        | Abfahrt | 8   | 9   | 58     |

  Regel: A.2.2 Abs. 2 – Spitzen sind zu ermitteln, wenn sie zu hoch sein können

    Szenario: Ohne Angaben gibt es einen Hinweis und keine Prüfung
      Angenommen ein Beurteilungspegel von 30 dB(A) nachts
      Dann gibt es für die Spitze nachts keine Prüfung
      Und gibt es einen Hinweis mit "Geräuschspitzen sind nicht geprüft"

    Szenario: Hat nur eine von zwei Quellen einen Spitzenpegel, wird dieser geprüft
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und eine Quelle "Tor" mit 30 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 58 dB(A)
      Dann lautet das Ergebnis für die Spitze nachts "erfüllt"
      Und gibt es einen Hinweis mit "Für „Lüfter“ nennt der Fall keinen Spitzenpegel"
      Angenommen ein Spitzenpegel von 62 dB(A) nachts
      Dann lautet das Ergebnis für die Spitze nachts "nicht erfüllt"

    Szenario: Eine höchste Schallleistung ohne Abstand geht nicht verloren
      Angenommen eine Quelle "Tor" mit 30 dB(A) am Immissionsort
      Und sie hat eine höchste Schallleistung von 125 dB(A)
      Dann lautet das Ergebnis für die Spitze nachts "offen"
      Und gibt es eine Rückfrage mit "Abstand"

    Szenario: Ein angegebener Spitzenpegel, der nicht stimmen kann, besteht nicht
      Angenommen eine Quelle "Hammer" mit 52 dB(A) am Immissionsort
      Und sie hat einen Taktmaximal-Mittelungspegel von 63 dB(A)
      Und sie läuft täglich zwischen 22 und 23 Uhr für 15 Sekunden
      Und ein Spitzenpegel von 55 dB(A) nachts
      Dann lautet das Ergebnis für die Spitze nachts "offen"

    Szenariogrundriss: Liegt schon das Mittel über den zulässigen 60 dB(A), wird die Spitze erfragt (<Pegel> dB(A))
      Angenommen eine Quelle "Hupe" mit <Pegel> dB(A) am Immissionsort
      Und sie läuft täglich zwischen 22 und 23 Uhr für 5 Sekunden
      Dann lautet das Ergebnis nachts "erfüllt"
      Und lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis |
        | 60    | erfüllt  |
        | 61    | offen    |

    Szenario: Ein Spitzenpegel für den Tag sagt nichts über die Nacht
      Angenommen ein Beurteilungspegel von 45 dB(A) tags
      Und ein Spitzenpegel von 70 dB(A) tags
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann gibt es für die Spitze nachts keine Prüfung
      Und gibt es einen Hinweis mit "Geräuschspitzen sind nicht geprüft"

    Szenario: Die Quelle ohne Spitzenpegel wird auch bei reinem Nachtbetrieb genannt
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 6 Uhr
      Und eine Quelle "Tor" mit 30 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 58 dB(A)
      Und sie läuft täglich von 22 bis 6 Uhr
      Dann gibt es einen Hinweis mit "Für „Lüfter“ nennt der Fall keinen Spitzenpegel"
      Und gibt es keinen Hinweis mit "Geräuschspitzen sind nicht geprüft"

    Szenario: Ist schon eine bekannte Spitze zu hoch, kommt es auf die fehlende nicht an
      Angenommen eine Quelle "Hupe" mit 65 dB(A) am Immissionsort
      Und sie läuft täglich zwischen 22 und 23 Uhr für 5 Sekunden
      Und eine Quelle "Tor" mit 20 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 62 dB(A)
      Dann lautet das Ergebnis für die Spitze nachts "nicht erfüllt"
      Und gibt es keine Rückfrage mit "Wie hoch ist der Spitzenpegel"

    Szenariogrundriss: Bei einem seltenen Ereignis wird die Spitze erst über 65 dB(A) erfragt (<Pegel> dB(A))
      Angenommen eine Quelle "Hupe" mit <Pegel> dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft freitags zwischen 22 und 23 Uhr für 1 Minute
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"
      Und gibt es <Rückfrage> Rückfrage mit "Wie hoch ist der Spitzenpegel"

      Beispiele:
        | Pegel | Rückfrage |
        | 65,4  | keine     |
        | 65,5  | eine      |
