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

    Szenariogrundriss: Tafel I: Bei einem Verhältnis über <über> bis <bis> zu 1000 werden <Abzug> dB abgezogen
      Angenommen sie steht 1000 m vom Immissionsort entfernt
      Und sie wurde in <bis> m Abstand gemessen
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Angenommen sie wurde in <über>,1 m Abstand gemessen
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | über | bis  | Abzug | Pegel |
        | 940  | 1000 | 0     | 70    |
        | 840  | 940  | 1     | 69    |
        | 750  | 840  | 2     | 68    |
        | 670  | 750  | 3     | 67    |
        | 600  | 670  | 4     | 66    |
        | 530  | 600  | 5     | 65    |
        | 470  | 530  | 6     | 64    |
        | 420  | 470  | 7     | 63    |
        | 380  | 420  | 8     | 62    |
        | 340  | 380  | 9     | 61    |
        | 300  | 340  | 10    | 60    |
        | 270  | 300  | 11    | 59    |
        | 240  | 270  | 12    | 58    |
        | 210  | 240  | 13    | 57    |
        | 190  | 210  | 14    | 56    |
        | 170  | 190  | 15    | 55    |
        | 150  | 170  | 16    | 54    |
        | 130  | 150  | 17    | 53    |
        | 120  | 130  | 18    | 52    |
        | 110  | 120  | 19    | 51    |
        | 94   | 110  | 20    | 50    |
        | 84   | 94   | 21    | 49    |

    Szenariogrundriss: Jenseits der Tafel gilt ihre Formel: gemessen in <Messabstand> m, der Ort liegt in 1000 m
      Angenommen sie wurde in <Messabstand> m Abstand gemessen
      Und sie steht 1000 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "in größerem Abstand"

      Beispiele:
        | Messabstand | Pegel | Hinweis |
        | 2000        | 76    | einen   |
        | 1100        | 71    | einen   |
        | 1000        | 70    | keinen  |
        | 84          | 48    | keinen  |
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

    Szenario: Ein Emissionspegel von 86 dB(A) ergibt in 80 m Entfernung 68 dB(A)
      Angenommen eine Maschine "Bagger" mit einem Emissionspegel von 86 dB(A)
      Und sie steht 80 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags 68 dB(A)

    Szenario: Eine Schallleistung von 104 dB(A) sind 76 dB(A) in 10 m
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 104 dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags 76 dB(A)
      Und gibt es eine Annahme mit "Halbkugel"
