# language: de
Funktionalität: Wo das Programm an einem Gebäude den lautesten Punkt sucht
  Die erwarteten Pegel sind getrennt berechnet: nach Gleichung G4, oder für freie Sicht über hartem Boden.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und ein 8 m hohes Gebäude auf (10; -5) (20; -5) (20; 5) (10; 5)
    Und das Hindernis hat den Absorptionsgrad 1
    Und das Hindernis gehört zum Gebäude des Immissionsorts
    Und eine Quelle "Lüfter" mit einer Schallleistung von 60 dB(A)

  Regel: Ohne Angabe sind die Geschosse angenommen

    Szenario: Das oberste Fenster liegt unter dem Dach
      Angenommen sie steht bei 5,5 m Ost und 0 m Nord in 10,6 m Höhe
      Dann beträgt der Pegel nachts 38,02 dB(A)
      Und nennt der lauteste Punkt nachts "2. Obergeschoss, 7,6 m"
      Und gibt es eine Annahme mit "im Erdgeschoss 2 m über dem Boden vor der Fassade, in jedem weiteren Geschoss 2,8 m"
      Und gibt es eine Annahme mit "Das ergibt 3 Geschosse"
      Und gibt es eine Annahme mit "bis 0,5 m an die Ecken heran. Gesucht ist in Schritten von höchstens 2 m"
      Und gibt es eine Annahme mit "an den lautesten Stellen von 0,3 m und weniger"
      Und gibt es keinen Vorbehalt mit "Höhe der Fenster"

    Szenario: Ein tieferes Fenster wäre zu laut
      Angenommen sie steht bei 7,5 m Ost und 0 m Nord in 1 m Höhe
      Dann beträgt der Pegel nachts 45,01 dB(A)
      Und lautet das Ergebnis nachts "erfüllt"
      Und gibt es einen Vorbehalt mit "Höhen im Abstand von 1 m"

    Szenario: Angegebene Höhen gehen vor
      Angenommen sie steht bei 7,5 m Ost und 0 m Nord in 1 m Höhe
      Und das Gebäude hat Fenster in 1,5 m Höhe
      Dann beträgt der Pegel nachts 45,72 dB(A)
      Und gibt es keine Annahme mit "Ohne „fensterhoehen“"

    Szenariogrundriss: Fenster nur in <Fenster> m Höhe, die Quelle in <Quelle> m
      Angenommen sie steht bei 7,8 m Ost und 0 m Nord in <Quelle> m Höhe
      Und das Gebäude hat Fenster in <Fenster> m Höhe
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es eine Annahme mit "Platz für weitere in <Weitere> Höhe"
      Und gibt es <einen> Vorbehalt mit "lässt ein Geschoss aus"

      Beispiele:
        | Fenster | Quelle | Weitere         | einen  |
        | 2       | 7,6    | 4,8 m und 7,6 m | einen  |
        | 2       | 20     | 4,8 m und 7,6 m | keinen |
        | 7,6     | 2      | 2 m und 4,8 m   | einen  |
        | 5,2     | 20     | 2,4 m und 8 m   | keinen |
        | 5,3     | 20     | 2,5 m           | keinen |

    Szenario: Die Geschosse zählen ab dem Boden vor der Fassade
      Angenommen in der Falldatei steht "gelaende: {punkte: [[-50, -50, 80], [50, -50, 120], [50, 50, 120], [-50, 50, 80]]}"
      Und sie steht bei 22,5 m Ost und 0 m Nord in 6 m Höhe
      # Das Dach liegt bei 112 m und der Boden im Osten bei 108,2 m: Dort hat nur das Erdgeschoss Fenster.
      Dann nennt der lauteste Punkt nachts "Ostfassade von „Hindernis 1“, Erdgeschoss, 2 m über dem Boden"

    Szenariogrundriss: Die Bergseite ist 3,8 m hoch, und die Fenster sind in <Höhe> m angegeben
      Angenommen in der Falldatei steht "gelaende: {punkte: [[-50, -50, 80], [50, -50, 120], [50, 50, 120], [-50, 50, 80]]}"
      Und sie steht bei 22,5 m Ost und 0 m Nord in 2 m Höhe
      Und das Gebäude hat Fenster in <Höhe> m Höhe
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "eine Fassade ist niedriger"

      Beispiele:
        | Höhe | Vorbehalt |
        | 5    | einen     |
        | 1    | keinen    |

  Regel: Auch ein schmales Maximum wird gefunden

    Szenario: Eine Quelle dicht vor der Fassade
      Angenommen sie steht bei 9,2 m Ost und 1,8 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts 62,46 dB(A)

    Szenario: Eine Lücke von 30 cm zwischen zwei Wänden
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und sie steht bei -10 m Ost und 1,8 m Nord in 2 m Höhe
      Und eine 20 m hohe Wand entlang (8; -100) (8; 1,65)
      Und eine 20 m hohe Wand entlang (8; 1,95) (8; 100)
      Dann beträgt der Pegel nachts 26,16 dB(A)

    Szenario: Die eigene Fassade reflektiert nicht
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und in der Falldatei steht "hindernisse: [{id: Hindernis 1, umriss: [[10, -5], [20, -5], [20, 5], [10, 5]], hoehe: 8, absorption: 0}]"
      Und sie steht bei -10 m Ost und 1,8 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts 26,16 dB(A)

  Regel: Fenster hat nur, was frei liegt

    Grundlage:
      Angenommen sie steht bei 15 m Ost und 17,5 m Nord in 2 m Höhe

    Szenariogrundriss: Ein Nachbar an der Nordseite, <Höhe> m hoch
      Angenommen ein <Höhe> m hohes Gebäude auf (10; 5) (20; 5) (20; 15) (10; 15)
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und nennt der lauteste Punkt nachts "<Punkt>"
      Und gibt es einen Hinweis mit "Das Gebäude grenzt an „Hindernis 2“"

      Beispiele:
        | Höhe | Pegel | Punkt                                          |
        | 3    | 30,19 | Nordfassade von „Hindernis 1“, 1. Obergeschoss |
        | 8    | 29,01 | Ost und 4,5 Nord                               |

    Szenario: Ein Haus aus zwei Teilen
      Angenommen ein 3 m hohes Gebäude auf (10; 5) (20; 5) (20; 15) (10; 15)
      Und das Hindernis gehört zum Gebäude des Immissionsorts
      Dann beträgt der Pegel nachts 45,98 dB(A)
      Und nennt der lauteste Punkt nachts "Nordfassade von „Hindernis 2“, Erdgeschoss"
      Und gibt es keinen Hinweis mit "Das Gebäude grenzt an"

    Szenario: Ein Innenhof
      Angenommen in der Falldatei steht "hindernisse: [{id: Hindernis 1, hoehe: 8, umriss: [[[0, 0], [40, 0], [40, 40], [0, 40]], [[10, 15], [30, 15], [30, 30], [10, 30]]]}]"
      Dann beträgt der Pegel nachts 45,98 dB(A)
      Und nennt der lauteste Punkt nachts "Nordfassade von „Hindernis 1“, Erdgeschoss, 2 m über dem Boden, bei 15 Ost und 15,5 Nord"

  Regel: Was nur für einen Punkt gilt, wird erklärt oder zurückgewiesen

    Grundlage:
      Angenommen sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe

    Szenario: Die Richtwirkung gilt an allen Fassaden
      Dann gibt es keine Annahme mit "an allen Punkten des Gebäudes gleich"
      Angenommen sie hat ein Richtwirkungsmaß von 3 dB
      Dann beträgt der Pegel nachts 35,45 dB(A)
      Und gibt es eine Annahme mit "an allen Punkten des Gebäudes gleich"

    Szenariogrundriss: <Meldung>
      Angenommen <Umstand>
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Umstand                                                     | Meldung                                     |
        | er liegt bei 9 m Ost und 0 m Nord in 2 m Höhe               | „lage“ gilt für einen einzelnen Punkt       |
        | er liegt im Gebäude                                         | „innen“ gilt für einen einzelnen Punkt      |
        | ein Beurteilungspegel von 40 dB(A) nachts                   | „beurteilungspegel“ gilt für einen einzeln  |
        | ein Spitzenpegel von 60 dB(A) nachts                        | „spitzenpegel“ gilt für einen einzelnen     |
        | ständige Fremdgeräusche von 50 dB(A) nachts                 | „fremdgeraeusch_l95“ gilt für einen einzeln |
        | sie steht 50 m vom Immissionsort entfernt                   | „abstand“ gilt für einen einzelnen Punkt    |
        | eine Quelle "Tor" mit 30 dB(A) am Immissionsort             | „laeq“ gilt für einen einzelnen Punkt       |
        | eine Quelle "Tor" mit einer Schallleistung von 80 dB(A)     | eine Schallleistung und Koordinaten         |
        | sie steht bei 477000 m Ost und 5550000 m Nord in 2 m Höhe   | liegt weitab von der Quelle                 |
        | das Gebäude hat Fenster in 8,1 m Höhe                       | in 8,1 m Höhe keine freie Fassade           |
        | in der Falldatei steht "hindernisse: []"                    | gibt es kein Gebäude „Hindernis 1“          |
        | in der Falldatei steht "quellen: []"                        | folgt aus den Quellen                       |
