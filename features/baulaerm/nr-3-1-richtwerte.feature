# language: de
Funktionalität: AVV Baulärm Nr. 3.1 – Immissionsrichtwerte

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"

  Regel: Nr. 3.1.1 – Jedes Gebiet hat seine Richtwerte

    Szenariogrundriss: Im Gebiet <Gebiet> gelten tags <tags> und nachts <nachts> dB(A)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von <tags> dB(A) tags
      Und ein Beurteilungspegel von <nachts>,5 dB(A) nachts
      Dann beträgt der Richtwert tags <tags> dB(A)
      Und lautet das Ergebnis tags "erfüllt"
      Und beträgt der Richtwert nachts <nachts> dB(A)
      Und lautet das Ergebnis nachts "nicht erfüllt"

      Beispiele:
        | Gebiet        | tags | nachts |
        | GI            | 70   | 70     |
        | GE            | 65   | 50     |
        | MK            | 60   | 45     |
        | MD            | 60   | 45     |
        | MI            | 60   | 45     |
        | WA            | 55   | 40     |
        | WS            | 55   | 40     |
        | WR            | 50   | 35     |
        | Kurgebiet     | 45   | 35     |
        | Krankenhaus   | 45   | 35     |
        | Pflegeanstalt | 45   | 35     |

    Szenario: Die Behörde weicht mit Begründung ab
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Behörde legt dort tags 63 dB(A) fest, wegen "Verkehrslärm"
      Und ein Beurteilungspegel von 63 dB(A) tags
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es einen Hinweis mit "Verkehrslärm"

  Regel: Nr. 3.1.2 – Nacht ist von 20 bis 7 Uhr

    Szenariogrundriss: Die Betriebsdauer muss in ihre Zeit passen: <Dauer> <Zeit>
      Angenommen ein Immissionsort im Gebiet "GI"
      Und eine Maschine "Pumpe" mit einem Wirkpegel von 50 dB(A)
      Und sie arbeitet <Zeit> <Dauer>
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Zeit   | Dauer               | Ergebnis |
        | tags   | 13 Stunden          | erfüllt  |
        | tags   | 13 Stunden 1 Minute | offen    |
        | nachts | 11 Stunden          | erfüllt  |
        | nachts | 11 Stunden 1 Minute | offen    |

  Regel: Nr. 3.1.3 Satz 2 – Nachts darf kein Messwert mehr als 20 dB darüber liegen

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "MI"

    Szenariogrundriss: Höchster Messwert <Messwert> dB(A) in halber Entfernung, ohne Zuschlag und Zeitkorrektur
      Angenommen eine Maschine "Ramme" mit den Messwerten 50; <Messwert>; 50 dB(A)
      Und sie hat einen Lästigkeitszuschlag von 3 dB
      Und sie wurde in 25 m Abstand gemessen
      Und sie steht 50 m vom Immissionsort entfernt
      Und sie arbeitet nachts 1 Stunde
      Dann lautet das Ergebnis für die Spitze nachts "<Ergebnis>" nach "Nr. 3.1.3 Satz 2"
      Und gibt es für die Spitze tags keine Prüfung

      Beispiele:
        | Messwert | Ergebnis      |
        | 71       | erfüllt       |
        | 72       | nicht erfüllt |

    Szenario: Messwerte ohne Abstand lassen auch die Spitze offen
      Angenommen eine Maschine "Pumpe" mit den Messwerten 40 dB(A)
      Und sie arbeitet nachts 1 Stunde
      Und eine Maschine "Ramme" mit den Messwerten 90 dB(A)
      Und sie arbeitet nachts 1 Stunde
      Und sie wurde in 10 m Abstand gemessen
      Dann lautet das Ergebnis für die Spitze nachts "offen"

    Szenario: Ohne Messwerte und am Tag gibt es nur Hinweise
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und ein Spitzenpegel von 110 dB(A) tags
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es einen Hinweis mit "soweit der Fall Messwerte nennt"
      Und gibt es einen Hinweis mit "nur nachts"
