# language: de
Funktionalität: Orte, an denen nachts niemand schläft
  Die TA Lärm sagt dazu nichts. Die Regeln folgen der Praxis, und das Ergebnis nennt das als Annahme.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig

  Regel: Ein Kleingarten ist nur tags geschützt

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und keine Vorbelastung

    Szenario: Nachts gibt es weder für den Pegel noch für die Spitze einen Richtwert
      Angenommen ein Beurteilungspegel von 58 dB(A) tags
      Und ein Beurteilungspegel von 58 dB(A) nachts
      Und ein Spitzenpegel von 95 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht anwendbar"
      Und lautet das Ergebnis für die Spitze nachts "nicht anwendbar"
      Und lautet das Gesamtergebnis "erfüllt"
      Und gibt es eine Annahme mit "nur tags geschützt"

    Szenariogrundriss: Schützt ihn die Behörde wie ein Wohngebiet, gilt das auch nachts (<Gebiet>)
      Angenommen die Behörde schützt ihn wie "<Gebiet>"
      Und ein Beurteilungspegel von 50 dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Gebiet | Ergebnis        |
        | MI     | nicht anwendbar |
        | WA     | nicht erfüllt   |

    Szenario: Ein Bescheid bindet die Anlage dort auch nachts
      Angenommen der Bescheid erlaubt dort 45 dB(A) nachts
      Und ein Beurteilungspegel von 46 dB(A) nachts
      Dann lautet das Ergebnis für den Bescheid nachts "nicht erfüllt"

    Szenario: Das Wohnhaus daneben behält seinen Nachtwert
      Angenommen ein Beurteilungspegel von 50 dB(A) nachts
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 41 dB(A) nachts
      Dann beträgt der Richtwert für "IO 2" nachts 40 dB(A)

  Regel: Ein Ort ohne Nachtnutzung hat nachts die Werte des Tages

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "MI"
      Und keine Vorbelastung

    Szenariogrundriss: Ein Büro im Mischgebiet verträgt auch nachts 60 dB(A) und Spitzen von 90 dB(A) (<Pegel> dB(A))
      Angenommen er wird nachts nicht genutzt
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"
      Und gibt es eine Annahme mit "auch nachts die Werte des Tages"

      Beispiele:
        | Pegel | Spitze | Ergebnis      |
        | 60    | 90     | erfüllt       |
        | 61    | 91     | nicht erfüllt |

    Szenario: Ohne diese Angabe gilt der Nachtwert
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Dann beträgt der Richtwert nachts 45 dB(A)
      Und gibt es keine Annahme mit "Werte des Tages"

    Szenario: Im Gebäude gelten die 35 dB(A) des Tages
      Angenommen er wird nachts nicht genutzt
      Und er liegt im Gebäude
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann beträgt der Richtwert nachts 35 dB(A)

    Szenario: Für ein seltenes Ereignis gelten die 70 und 90 dB(A) des Tages
      Angenommen er wird nachts nicht genutzt
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 65 dB(A) nachts
      Und das Ereignis hat einen Spitzenpegel von 85 dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Dann beträgt der Richtwert für das seltene Ereignis nachts 70 dB(A)
      Und beträgt der Richtwert für die Spitze des seltenen Ereignisses nachts 90 dB(A)

  Regel: Widerspricht der Fall einer Nacht ohne Schutz, sagt es das Ergebnis

    Szenariogrundriss: Ein Kleingarten mit einem Zwischenwert von 45 dB(A) für die Nacht (<Pegel> dB(A))
      Angenommen eine Prüfung nach "TA Lärm"
      Und ein Immissionsort im Gebiet "kleingarten"
      Und keine Vorbelastung
      Und ein Zwischenwert von 45 dB(A) nachts
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 45    | erfüllt       |
        | 46    | nicht erfüllt |

    Szenariogrundriss: Ein nachts ungenutzter Ort im Gebiet <Gebiet>
      Angenommen eine Prüfung nach "TA Lärm"
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und keine Vorbelastung
      Und er wird nachts nicht genutzt
      Und ein Beurteilungspegel von 41 dB(A) nachts
      Dann gibt es <Vorbehalt> Vorbehalt mit "jemand schläft"

      Beispiele:
        | Gebiet      | Vorbehalt |
        | krankenhaus | einen     |
        | kurgebiet   | keinen    |
