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
