# language: de
Funktionalität: DIN 45691 Abschnitt 4.4 – Immissionsorte

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)

  Regel: Das Kontingent einer Teilfläche lässt sich nur außerhalb von ihr berechnen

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

  Regel: Ein Vorhaben muss sein Kontingent auch bei einem Nachbarn im Plangebiet einhalten

    # Von TF 1 bis (300; 50) beträgt ΔL 18,84 dB.
    Szenariogrundriss: <Pegel> dB bei einem Nachbarn in der anderen Teilfläche
      Angenommen die Teilfläche "TF 2" mit dem Umriss (200; 0) (400; 0) (400; 100) (200; 100)
      Und der Plan setzt nachts als Emissionskontingent 60; 70 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Immissionsort im Gebiet "GE" bei (300; 50)
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es eine Annahme mit "Der Ort liegt in TF 2. Das Kontingent des Vorhabens gilt auch ihm gegenüber"

      Beispiele:
        | Pegel | Ergebnis      |
        | 41,2  | erfüllt       |
        | 41,3  | nicht erfüllt |

    Szenario: Der Nachbar darf in derselben Teilfläche liegen
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Fläche (0; 0) (10; 0) (10; 10) (0; 10)
      Und ein Immissionsort im Gebiet "GE" bei (85; 65)
      Und ein Beurteilungspegel von 20 dB(A) nachts
      # 100 m² in 100 m Abstand: 60 + 20 − 51 dB
      Dann beträgt der Richtwert für das Kontingent nachts 29 dB(A), auf 0,05 dB genau

    Szenario: Auf der Fläche des Vorhabens gibt es keinen Nachbarn
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Immissionsort im Gebiet "GE" bei (50; 50)
      Dann wird der Fall zurückgewiesen mit "auf der Fläche des Vorhabens selbst"

  Regel: Für einen Plan zählen an einem Ort im Plangebiet die anderen Teilflächen

    Grundlage:
      Angenommen die Teilfläche "TF 2" mit dem Umriss (200; 0) (400; 0) (400; 100) (200; 100)
      Und ein Immissionsort im Gebiet "GE" bei (300; 50)
      Und keine Vorbelastung

    Szenariogrundriss: <LEK> dB auf der anderen Teilfläche
      Angenommen der Plan setzt nachts als Emissionskontingent <LEK>; 70 dB fest
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und gibt es <einen> Vorbehalt mit "summiert sind nur die Kontingente der anderen Teilflächen"
      Und gibt es einen Hinweis mit "kann sie ergänzen, aber nicht ersetzen"

      Beispiele:
        | LEK | Ergebnis      | einen  |
        | 68  | erfüllt       | einen  |
        | 69  | nicht erfüllt | keinen |

    Szenario: Ein festgesetztes Immissionskontingent der eigenen Teilfläche zählt mit
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent 40; 40 dB fest
      Dann beträgt der Pegel für den Planwert nachts 43,01 dB(A)
      Und gibt es keinen Vorbehalt

    Szenario: Die Suche achtet auf den Nachbarn
      Angenommen ein Immissionsort im Gebiet "GI" bei (5000; 50)
      Und "TF 2" soll nachts 60 bis 60 dB bekommen
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Kontingente nachts 68; 60 dB
      Und ergibt die Gegenprobe "erfüllt"

    Szenario: Ohne einen Ort außerhalb findet die Suche nichts
      Wenn die Kontingente mit dem Ziel Summe gesucht werden
      Dann ergibt die Gegenprobe "offen"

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
