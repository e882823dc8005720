# language: de
Funktionalität: AVV Baulärm Nr. 6.3 und Anhang 1 – Entfernung

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "GI"

  Regel: Nr. 6.3.2 – Eine Messung an anderem Ort wird nach Tafel I umgerechnet

    Grundlage:
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von 70 dB(A)

    Szenario: Das Beispiel des Anhangs 1
      Angenommen sie wurde in 25 m Abstand gemessen
      Und sie steht 50 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags 64 dB(A)

    Szenariogrundriss: Gemessen in <Messabstand> m, der Ort liegt in 1000 m
      Angenommen sie wurde in <Messabstand> m Abstand gemessen
      Und sie steht 1000 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "in größerem Abstand"

      Beispiele:
        | Messabstand | Pegel | Hinweis |
        | 2000        | 76    | einen   |
        | 1000        | 70    | keinen  |
        | 941         | 70    | keinen  |
        | 940         | 69    | keinen  |
        | 531         | 65    | keinen  |
        | 530         | 64    | keinen  |
        | 301         | 60    | keinen  |
        | 300         | 59    | keinen  |
        | 95          | 50    | keinen  |
        | 94          | 49    | keinen  |
        | 10          | 30    | keinen  |

    Szenariogrundriss: Der Mindestabstand beträgt 7 m
      Angenommen sie wurde in <Messabstand> m Abstand gemessen
      Und sie steht 50 m vom Immissionsort entfernt
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Messabstand | Ergebnis |
        | 7           | erfüllt  |
        | 6,9         | offen    |

    Szenario: Ein Abstand allein genügt nicht
      Dann gibt es eine Annahme mit "an jedem Immissionsort gemessen"
      Angenommen sie steht 50 m vom Immissionsort entfernt
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Messabstand"

  Regel: Nr. 6.3.3 – Ein Emissionspegel gilt für 10 m

    Szenario: 86 dB(A) in 80 m
      Angenommen eine Maschine "Bagger" mit einem Emissionspegel von 86 dB(A)
      Und sie steht 80 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags 68 dB(A)

    Szenario: Eine Schallleistung von 104 dB(A) sind 76 dB(A) in 10 m
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 104 dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags 76 dB(A)
      Und gibt es eine Annahme mit "Halbkugel"
