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

    Szenario: Ein einzelner Schlag in der Datei einer Maschine zählt
      Angenommen eine Quelle "Ramme"
      Und sie arbeitet nachts 1 Stunde
      Und für die Quelle zeichnet ein Messgerät alle 1 Sekunden auf
      Und es zeigt vom 02.03.2026 21:00 bis zum 02.03.2026 21:05 45 dB(A) mit Spitzen von 48 dB(A)
      Und in der Zeile vom 02.03.2026 21:01 steht als Spitze "66"
      Dann lautet das Ergebnis für die Spitze nachts "nicht erfüllt"

  Regel: An einem Ort, der nachts nicht genutzt wird, gelten auch nachts die Werte des Tages

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "MI"
      Und er wird nachts nicht genutzt

    Szenariogrundriss: <Pegel> dB(A) mit Spitzen von <Spitze> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Spitze | Ergebnis      |
        | 60    | 80     | erfüllt       |
        | 61    | 81     | nicht erfüllt |

    Szenario: Das gilt auch für einen Tagwert der Behörde
      Angenommen die Behörde legt dort tags 52 dB(A) fest, wegen "Tonstudio"
      Und ein Beurteilungspegel von 53 dB(A) nachts
      Dann beträgt der Richtwert nachts 52 dB(A)

  Regel: Ein Bescheid bindet den Beurteilungspegel, gleich woher dieser stammt

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "MI"
      Und es geht um eine Überwachung
      Und der Bescheid erlaubt dort 56 dB(A) tags

    Szenariogrundriss: Für eine Maschine mit <Pegel> dB(A) gibt es keinen Spielraum nach Nr. 4.1
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie arbeitet tags 8 Stunden
      Dann lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis für den Bescheid tags "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 61    | erfüllt       |
        | 62    | nicht erfüllt |

    Szenario: Eine Aufzeichnung am Ort
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 20:00 55 dB(A) mit Spitzen von 57 dB(A)
      Und während der Messung lief die Anlage werktags von 7 bis 20 Uhr
      Dann lautet das Ergebnis für den Bescheid tags "nicht erfüllt"

    Szenario: Der Bescheid braucht keine Zuordnung des Gebiets
      Angenommen ein Immissionsort im Gebiet "MU"
      Und der Bescheid erlaubt dort 56 dB(A) tags
      Und ein Beurteilungspegel von 57 dB(A) tags
      Dann lautet das Ergebnis für "IO 2" für den Bescheid tags "nicht erfüllt"

  Regel: Ein angegebener Pegel zählt auch neben Maschinen

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "MI"
      Und eine Maschine "Bagger" mit den Messwerten 44 dB(A)
      Und sie arbeitet nachts 8 Stunden

    Szenariogrundriss: Angegeben sind <Pegel> dB(A) mit Spitzen von <Spitze> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Spitze | Ergebnis |
        | 45    | 65     | erfüllt  |
        | 46    | 66     | offen    |

    Szenariogrundriss: Ohne Betriebsdauer sind die angegebenen <Pegel> dB(A) ein Mindestwert
      Angenommen ihre Betriebsdauer tags ist unbekannt
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 60    | offen         |
        | 61    | nicht erfüllt |
