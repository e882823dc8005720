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
