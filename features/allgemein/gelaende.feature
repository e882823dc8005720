# language: de
Funktionalität: Was ein Ergebnis über das Gelände sagt

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und gerechnet wird nach "ISO 9613-2"
    Und ein Immissionsort im Gebiet "GE"
    Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
    Und eine Quelle "Lüfter" mit einer Schallleistung von 100 dB(A)
    Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe

  Regel: Die Grenzen der Rechnung stehen unter den Annahmen

    Szenario: Erst ohne Hindernis, dann ohne und mit Absorptionsgrad
      Dann gibt es eine Annahme mit "Das Gelände ist eben"
      Und gibt es eine Annahme mit "keine Wände und Gebäude"
      Angenommen eine 5 m hohe Wand entlang (0; 20) (100; 20)
      Dann gibt es keine Annahme mit "keine Wände und Gebäude"
      Und gibt es eine Annahme mit "Das betrifft „Hindernis 1“"
      Angenommen das Hindernis hat den Absorptionsgrad 1
      Dann gibt es keine Annahme mit "keinen Schall zurück"

    Szenario: Die überschlägige Prognose rechnet nicht im Gelände
      Angenommen gerechnet wird nach "überschlägig"
      Dann gibt es keine Annahme mit "Das Gelände ist eben"
      Und gibt es keinen Hinweis mit "bleiben für die Quellen der Anlage außer Betracht"
      Angenommen eine 5 m hohe Wand entlang (0; 20) (100; 20)
      Dann gibt es einen Hinweis mit "bleiben für die Quellen der Anlage außer Betracht"

  Regel: Eine unmögliche Lage wird zurückgewiesen

    Szenariogrundriss: <Meldung>
      Angenommen <Umstand>
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Umstand                                                        | Meldung                            |
        | ein 5 m hohes Gebäude auf (90; -5) (110; -5) (110; 5) (90; 5)  | Der Immissionsort liegt im Gebäude |
        | ein 5 m hohes Gebäude auf (-5; -5) (5; -5) (5; 5) (-5; 5)      | Die Quelle liegt im Gebäude        |
        | sie steht bei 100 m Ost und 0 m Nord in 4 m Höhe               | 0 m vom Immissionsort              |
        | eine 5 m hohe Wand entlang (477000; 5550000) (477100; 5550000) | km von dem Immissionsort           |
        | eine 5 m hohe Wand entlang (8,681; 50,11) (8,682; 50,11)       | Längen- und Breitengraden          |
        | eine 5 m hohe Wand entlang (5; 5) (5; 5)                       | zwei verschiedene Punkte           |
        | sie steht 50 m vom Immissionsort entfernt                      | folgt schon aus den Koordinaten    |

    Szenario: Auf dem Dach darf eine Quelle stehen
      Angenommen ein 1 m hohes Gebäude auf (-1; -5) (1; -5) (1; 5) (-1; 5)
      Dann beträgt der Pegel nachts 51,81 dB(A)

  Regel: Wie ein Plan gezeichnet ist, ändert den Pegel nicht

    Szenario: Ein Bordstein um den Hof sperrt den Weg um die Wand nicht
      Angenommen eine 8 m hohe Wand entlang (50; -10) (50; 10)
      Und eine 0,2 m hohe Wand entlang (50; 10) (-20; 10) (-20; -10) (50; -10)
      Dann beträgt der Pegel nachts 41,9 dB(A)

    Szenario: Ein Dach unter der Quelle auch nicht
      Angenommen eine 8 m hohe Wand entlang (50; -10) (50; 10)
      Und ein 1 m hohes Gebäude auf (-5; -5) (55; -5) (55; 5) (-5; 5)
      Dann beträgt der Pegel nachts 41,9 dB(A)

    Szenario: Eine Front aus mehreren Häusern reflektiert wie eine Wand
      Angenommen ein 20 m hohes Gebäude auf (47; 20) (53; 20) (53; 30) (47; 30)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Und ein 20 m hohes Gebäude auf (53; 20) (80; 20) (80; 30) (53; 30)
      Dann beträgt der Pegel nachts 54,08 dB(A)

    Szenario: Eine Quelle auf der Fassade bekommt deren Reflexion: 51,81 + 10 lg 1,8
      Angenommen ein 20 m hohes Gebäude auf (-20; -20) (0,02; -20) (0,02; 20) (-20; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Dann beträgt der Pegel nachts 54,36 dB(A)

  Regel: Was zum Teil in einem Gebäude oder über dem Meer liegt, wird zurückgewiesen

    Szenario: Eine Fahrstrecke durch die Halle
      Angenommen eine Fahrstrecke entlang (0; 20) (200; 20) in 1 m Höhe mit 63 dB(A) je Meter und 4 Fahrten je Stunde
      Und ein 8 m hohes Gebäude auf (40; 10) (60; 10) (60; 30) (40; 30)
      Dann wird der Fall zurückgewiesen mit "ganz oder zum Teil"

    Szenario: Eine Höhe über dem Meer
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 312 m Höhe
      Dann wird der Fall zurückgewiesen mit "nicht über dem Meer"

  Regel: Der Boden schirmt ab, wo er über die Sichtlinie ragt; sie liegt in der Mitte auf 103 m

    Grundlage:
      Angenommen eine Höhenlinie auf 100 m entlang (-20; -50) (-20; 50)
      Und eine Höhenlinie auf 100 m entlang (40; -50) (40; 50)
      Und eine Höhenlinie auf 100 m entlang (60; -50) (60; 50)
      Und eine Höhenlinie auf 100 m entlang (120; -50) (120; 50)

    Szenario: Ein Wall, der abschirmt: 51,81 − 8,12
      Angenommen eine Höhenlinie auf 106 m entlang (50; -50) (50; 50)
      Dann beträgt der Pegel nachts 43,69 dB(A)
      Und gibt es eine Annahme mit "über dem Gelände des Falls"
      Und gibt es eine Annahme mit "Nicht an den Normen überprüft ist, dass der Boden erst abschirmt"
      Und gibt es keine Annahme mit "Das Gelände ist eben"
      Und gibt es keine Annahme mit "ohne Abschirmung"
      Und gibt es eine Annahme mit "abschirmen kann nur das Gelände"
      Und gibt es keinen Hinweis mit "Gelände des Falls bleibt außer Betracht"

    Szenario: Ein Wall, der nicht abschirmt
      Angenommen eine Höhenlinie auf 102,9 m entlang (50; -50) (50; 50)
      Dann beträgt der Pegel nachts 51,81 dB(A)

    Szenario: In der überschlägigen Prognose schirmt auch der hohe nicht ab
      Angenommen eine Höhenlinie auf 106 m entlang (50; -50) (50; 50)
      Und gerechnet wird nach "überschlägig"
      Dann beträgt der Pegel nachts 52,00 dB(A)
      Und gibt es eine Annahme mit "schirmt es nicht ab"
      Und gibt es einen Hinweis mit "bleiben für die Quellen der Anlage außer Betracht"

    Szenario: Der Entwurf des Bescheids hält Gelände, Oberkante und Absorption fest
      Angenommen keine Vorbelastung
      Und eine Höhenlinie auf 106 m entlang (50; -50) (50; 50)
      Und eine 1 m hohe Wand entlang (50; -40) (50; 40)
      Und das Hindernis hat stattdessen die Oberkante 107; 108 m
      Und das Hindernis hat von 63 Hz aufwärts die Absorptionsgrade 0,1; 0,2; 0,3; 0,4; 0,5; 0,6; 0,7; 0,5
      Und das Hindernis reflektiert nur links
      Dann nennt der Entwurf der Nebenbestimmungen "setzt das Gelände in den geprüften Höhen voraus"
      Und nennt der Entwurf der Nebenbestimmungen "einzuhalten: Linie durch (50; -50) auf 106 m und (50; 50) auf 106 m."
      Und nennt der Entwurf der Nebenbestimmungen "Oberkante auf 107 m / 108 m"
      Und nennt der Entwurf der Nebenbestimmungen "Absorptionsgrad mindestens 0,1 bei 63"
      Und nennt der Entwurf der Nebenbestimmungen "auf der linken Seite"

    Szenariogrundriss: Zurückgewiesen: <Meldung>
      Angenommen <Umstand>
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Umstand | Meldung |
        | er liegt bei 121 m Ost und 0 m Nord in 4 m Höhe | liegt bei (121; 0) außerhalb des Geländes |
        | sie steht bei 0 m Ost und 51 m Nord in 2 m Höhe | Die Quelle „Lüfter“ liegt bei (0; 51) außerhalb |
        | eine 3 m hohe Wand entlang (30; 0) (30; 60) | „Hindernis 1“ liegt bei (30; 60) außerhalb |
        | eine Höhenlinie auf 101 m entlang (30; 0) (50; 0) | kreuzen sich bei (40; 0) |
        | Höhenpunkte auf 101 m bei (40; 50) | Bei (40; 50) hat das Gelände zwei Höhen |
        | Höhenpunkte auf 101 m bei (40; 7) | Bei (40; 7) hat das Gelände zwei Höhen |

    Szenario: Eine Oberkante unter dem Boden
      Angenommen eine 3 m hohe Wand entlang (30; -10) (30; 10)
      Und das Hindernis hat stattdessen die Oberkante 103; 3 m
      Dann wird der Fall zurückgewiesen mit "liegt 97 m unter dem Boden"

    Szenariogrundriss: Ein Ort <Höhe> m über dem Boden, der auf 100 m liegt
      Angenommen er liegt bei 100 m Ost und 0 m Nord in <Höhe> m Höhe
      Dann gibt es <einen> Hinweis mit "Ist die Höhe über dem Meer gemeint"

      Beispiele:
        | Höhe | einen  |
        | 99   | keinen |
        | 104  | einen  |

    Szenario: Eine Quelle mit Abstand statt Lage
      Angenommen gerechnet wird nach "überschlägig"
      Und eine Quelle "Pumpe" mit einer Schallleistung von 80 dB(A)
      Und sie steht 50 m vom Immissionsort entfernt
      Dann gibt es einen Hinweis mit "„Pumpe“: Das Gelände des Falls bleibt außer Betracht"
      Und gibt es keinen Hinweis mit "„Lüfter“: Das Gelände"

  Regel: Am Hang zählen Höhen ab dem Boden darunter; er steigt hier um 1 m auf 2 m

    Grundlage:
      Angenommen Höhenpunkte auf -10 m bei (-20; -50) (-20; 50)
      Und Höhenpunkte auf 60 m bei (120; -50) (120; 50)

    Szenario: Der Ort liegt 52 m über der Quelle
      Dann beträgt der Pegel nachts 50,75 dB(A)
      Angenommen gerechnet wird nach "überschlägig"
      Dann beträgt der Pegel nachts 50,96 dB(A)

    Szenario: Ein Dach liegt über der tiefsten Ecke, hier auf 45 + 8 m und damit unter dem Ort
      Angenommen ein 8 m hohes Gebäude auf (90; -5) (110; -5) (110; 5) (90; 5)
      Dann gibt es eine Annahme mit "ab seiner tiefsten Ecke"
      Angenommen das Hindernis hat stattdessen die Oberkante 54,1 m
      Dann wird der Fall zurückgewiesen mit "Der Immissionsort liegt im Gebäude"

    Szenario: Eine Quelle auf dem Dach oder darunter
      Angenommen ein 1 m hohes Gebäude auf (-5; -5) (5; -5) (5; 5) (-5; 5)
      Und das Hindernis hat stattdessen die Oberkante 1,9 m
      Dann gibt es eine Annahme mit "über dem Gelände des Falls"
      Angenommen das Hindernis hat stattdessen die Oberkante 2,1 m
      Dann wird der Fall zurückgewiesen mit "Die Quelle liegt im Gebäude"

  Regel: Ein Gelände braucht eine Fläche

    Szenario: Alle Punkte auf einer Geraden
      Angenommen Höhenpunkte auf 100 m bei (0; 0) (50; 0) (100; 0)
      Dann wird der Fall zurückgewiesen mit "nicht auf einer Geraden"

  Regel: Oberkante, Absorption und Seite einer Wand

    Szenario: Eine steigende Wand ist im Schallweg 8 m hoch
      Angenommen eine 1 m hohe Wand entlang (50; -500) (50; 1500)
      Und das Hindernis hat stattdessen die Oberkante 4; 20 m
      Dann beträgt der Pegel nachts 40,23 dB(A)
      Und gibt es einen Hinweis mit "ist also bis zu 20 m hoch"
      Angenommen das Hindernis hat stattdessen die Oberkante 4; 8; 20 m
      Dann wird der Fall zurückgewiesen mit "Die Wand hat 2 Punkte, aber 3 Oberkanten"

    Szenariogrundriss: Quelle und Ort liegen rechts der Wand, und sie reflektiert <Seite>
      Angenommen eine 20 m hohe Wand entlang (0; 20) (100; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Und das Hindernis reflektiert nur <Seite>
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Seite  | Pegel |
        | rechts | 54,08 |
        | links  | 51,81 |

    Szenario: Für eine Quelle ohne Spektrum zählt die Absorption bei 500 Hz
      Angenommen eine 20 m hohe Wand entlang (0; 20) (100; 20)
      Und das Hindernis hat von 63 Hz aufwärts die Absorptionsgrade 1; 1; 1; 0,2; 1; 1; 1; 1
      Dann beträgt der Pegel nachts 54,08 dB(A)
      Angenommen das Hindernis hat von 63 Hz aufwärts die Absorptionsgrade 1; 1; 1; 0,2
      Dann wird der Fall zurückgewiesen mit "je eine für 63"

    Szenario: Eine Anlage wird nur im neuen Zustand gerechnet
      Angenommen eine 8 m hohe Wand entlang (50; -500) (50; 1500)
      Und das Hindernis besteht nur nachher
      Dann beträgt der Pegel nachts 40,23 dB(A)
      Angenommen das Hindernis besteht nur vorher
      Dann wird der Fall zurückgewiesen mit "Einen bisherigen Zustand rechnet dieser Fall nicht"

    Szenariogrundriss: Mit dem Absorptionsgrad <Grad> nach <Verfahren>
      Angenommen gerechnet wird nach "<Verfahren>"
      Und eine 20 m hohe Wand entlang (0; 20) (100; 20)
      Und das Hindernis hat den Absorptionsgrad <Grad>
      Dann gibt es <eine> Annahme mit "nur bei einem Reflexionsgrad über 0,2"

      Beispiele:
        | Grad | Verfahren    | eine  |
        | 0,79 | ISO 9613-2   | keine |
        | 0,8  | ISO 9613-2   | eine  |
        | 1    | ISO 9613-2   | keine |
        | 0,8  | überschlägig | keine |

    Szenario: Von einem Gebäude verlangt der Entwurf keine Absorption
      Angenommen keine Vorbelastung
      Und ein 8 m hohes Gebäude auf (40; -20) (60; -20) (60; 20) (40; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Dann nennt der Entwurf der Nebenbestimmungen "(8 m hoch, gerechnet mit Absorptionsgrad 0,2)"
