# language: de
Funktionalität: Was ein Ergebnis über Gebäude aus Geodaten sagt

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und gerechnet wird nach "ISO 9613-2"
    Und ein Immissionsort im Gebiet "GE"
    Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
    Und eine Quelle "Lüfter" mit einer Schallleistung von 100 dB(A)
    Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe

  Regel: Es zählt, was nahe liegt und abschirmt

    Szenariogrundriss: Ein Haus <Nord> m neben dem Fall
      Angenommen in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (0; 20) (100; 20) (100; 30)
      Und in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (0; <Nord>) (9; <Nord>) (9; 210)
      Dann gibt es eine Annahme mit "liegt: <Anzahl>."
      Und gibt es keine Annahme mit "Überdachung"
      Und gibt es keinen Hinweis mit "neben „stadt.gml“ bleibt außer Betracht"
      Und gibt es eine Annahme mit "tiefsten Traufe"
      Und gibt es keine Annahme mit "ausgelassen"

      Beispiele:
        | Nord | Anzahl              |
        | 200  | 2 Gebäude und Wände |
        | 201  | 1 Gebäude oder Wand |

    Szenariogrundriss: Ausgelassen wird <Was>
      Angenommen in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (0; 20) (100; 20) (100; 30)
      Und in den Geodaten ein <Höhe> m hohes Bauwerk der Funktion "<Funktion>" auf (50; -9) (60; -9) (60; 9) (50; 9)
      Dann gibt es eine Annahme mit "1 Gebäude oder Wand"
      Und gibt es eine Annahme mit "<Satz>"

      Beispiele:
        | Was                  | Höhe | Funktion   | Satz                                            |
        | eine Überdachung     | 5    | 51009_1610 | ohne Abschirmung: 1 Überdachung.                |
        | eine Brücke          | 5    | 53001_1800 | unterirdische Bauwerke ausgelassen, zusammen 1. |
        | ein Objekt ohne Höhe | 0,08 | 31001_1010 | keine Höhe unter der Traufe hat, zusammen 1.    |

    Szenario: Der Fall lässt ein Haus aus
      Angenommen in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (0; 20) (100; 20) (100; 30)
      Und in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (-5; -5) (5; -5) (5; 5) (-5; 5)
      Dann wird der Fall zurückgewiesen mit "Die Quelle liegt im Gebäude „Haus 2“"
      Angenommen für die Geodaten gilt "ohne" mit "Haus 2"
      Dann gibt es eine Annahme mit "lässt der Fall aus: Haus 2"

  Regel: Gebäude aus Geodaten reflektieren

    Szenario: Erst nach der Vorgabe, dann wie angegeben
      Angenommen in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (0; 20) (100; 20) (100; 30)
      Dann gibt es eine Annahme mit "einer Anlage mit 1 dB Verlust, den einer Straße mit 0,5 dB"
      Und gibt es keine Annahme mit "keinen Schall zurück"
      Angenommen für die Geodaten gilt "reflexionsverlust" mit "2"
      Dann gibt es keine Annahme mit "wie glatte Wände"

  Regel: Nach einer fehlenden Höhe wird gefragt

    Szenario: Erst ohne Antwort, dann pauschal, dann nach Geschossen
      Angenommen in den Geodaten ein Grundriss mit 2 Geschossen auf (0; 20) (100; 20) (100; 30)
      Dann wird der Fall zurückgewiesen mit "Wie hoch sind die Gebäude und Wände in „stadt.gml“?"
      Angenommen für die Geodaten gilt "hoehe" mit "3"
      Dann gibt es eine Annahme mit "der Fall setzt 3 m an"
      Und gibt es keine Annahme mit "je Geschoss"
      Und gibt es keine Annahme mit "Traufe"
      Angenommen für die Geodaten gilt "geschosshoehe" mit "2,8"
      Dann gibt es eine Annahme mit "mit 2,8 m je Geschoss"
      Und gibt es keine Annahme mit "der Fall setzt"

  Regel: Eine Höhe neben der Datei, die für kein Gebäude gilt, wird genannt

    Szenario: Die Datei kennt alle Höhen, dann nicht mehr
      Angenommen in den Geodaten ein 8 m hohes Bauwerk der Funktion "31001_1010" auf (0; 20) (100; 20) (100; 30)
      Und für die Geodaten gilt "hoehe" mit "3"
      Und für die Geodaten gilt "geschosshoehe" mit "2,8"
      Dann gibt es einen Hinweis mit "Die „hoehe“ von 3 m neben „stadt.gml“ bleibt außer Betracht"
      Und gibt es einen Hinweis mit "Die „geschosshoehe“ von 2,8 m neben „stadt.gml“ bleibt außer Betracht"
      Angenommen in den Geodaten ein Grundriss mit 2 Geschossen auf (0; 40) (100; 40) (100; 50)
      Dann gibt es keinen Hinweis mit "Die „geschosshoehe“ von"
      Angenommen in den Geodaten ein Grundriss mit 0 Geschossen auf (0; 60) (100; 60) (100; 70)
      Dann gibt es keinen Hinweis mit "Die „hoehe“ von"
