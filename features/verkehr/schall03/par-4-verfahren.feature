# language: de
Funktionalität: 16. BImSchV § 4 – Schienenwege nach der Schall 03
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. Ein Güterzug je Stunde bringt in 25 m
  Abstand 62,48 dB(A), in 100 m 52,75 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 25 m Nord in 3,5 m Höhe

  Regel: Abs. 1 und 3 – Seit 2015 gilt die heutige Anlage 2, außer für begonnene Vorhaben

    Grundlage:
      Angenommen das Vorhaben "Neubau" an einer "Schiene"
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden

    Szenariogrundriss: Das Verfahren begann am <Beginn>
      Angenommen darauf fahren tags 16 und nachts 0 Züge der Art "S-Bahn"
      Und das Verfahren hat am <Beginn> begonnen
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)
      Und nennt die Herleitung tags "<Verfahren>"

      Beispiele:
        | Beginn     | Pegel | Verfahren          |
        | 31.12.2014 | 50,53 | Anlage 2 von 1990  |
        | 01.01.2015 | 51,52 | Schall 03 von 2014 |

    Szenario: Das Verfahren von 1990 rechnet keine Brücke und keine Fahrzeuge
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und dort liegt eine Brücke der Bauart "Stahl direkt"
      Und der Stichtag ist der 31.12.2014
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "die Länge der 1. Zugklasse"
      Und gibt es eine Rückfrage mit "Pegeländerung durch Abschnitte, Brücken"

    Szenario: Nr. 8.1 – Die Züge verteilen sich auf 16 und 8 Stunden
      Angenommen darauf fahren tags 16 und nachts 8 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann beträgt der Pegel tags etwa 62,48 dB(A)
      Und beträgt der Pegel nachts etwa 62,48 dB(A)
      Und gibt es eine Annahme mit "Tunnelöffnungen"

    Szenario: Gelten die Züge für beide Richtungen, trägt jedes Gleis seinen Anteil
      Angenommen darauf fahren tags 32 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und auf ihm fahren 50 % dieser Züge
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 32 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und auf ihm fahren 50 % dieser Züge
      Dann beträgt der Pegel tags etwa 65,49 dB(A)

    Szenario: Zwei Gleise mit denselben Zügen fallen auf
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann beträgt der Pegel tags etwa 65,49 dB(A)
      Und gibt es einen Hinweis mit "dieselben Züge"

    Szenario: Ein zu lautes Gleis bekommt einen Vorschlag
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann gibt es tags einen Vorschlag mit "um 4 dB leiser"

  Regel: Ein Gleis ohne Koordinaten ist lang und gerade

    Grundlage:
      Angenommen das Vorhaben "Neubau" an einer "Schiene"

    Szenario: 25 m daneben, hinter einer Wand aus dem Gutachten
      Angenommen ein Gleis auf "Betonschwellen"
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und der Immissionsort liegt 25 m daneben in 3,5 m Höhe
      Und Abschirmung und Reflexionen ändern den Pegel um -5 dB
      Dann beträgt der Pegel tags etwa 57,49 dB(A)
      Und gibt es eine Annahme mit "lang und gerade"

  Regel: Nr. 8.3 – Straßenbahnen behalten den Schienenbonus bis Ende 2018

    Grundlage:
      Angenommen das Vorhaben "Neubau" an einer "Schiene"
      Und dort fährt nur eine Straßenbahn
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)

    Szenariogrundriss: Stichtag <Stichtag>
      Angenommen darauf fahren tags 160 und nachts 0 Züge mit 60 km/h aus "1 × 21"
      Und der Stichtag ist der <Stichtag>
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Stichtag   | Pegel |
        | 31.12.2018 | 47,88 |
        | 01.01.2019 | 52,88 |

    Szenario: Ein Güterzug bekommt ihn auch dort nicht
      Angenommen die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und der Stichtag ist der 31.12.2018
      Dann beträgt der Pegel tags etwa 62,48 dB(A)
      Und gibt es einen Hinweis mit "der Schienenbonus"

  Regel: § 1 Abs. 2 – Ob ein Eingriff wesentlich ist, zeigt der Vergleich ohne den neuen Schallschutz

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Schiene"
      Und bisher ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"

    Szenariogrundriss: Aus 16 werden <Züge> Züge
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags <Züge> und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keine Annahme mit "ohne die neuen Wände"

      Beispiele:
        | Züge | Ergebnis        |
        | 25   | nicht anwendbar |
        | 26   | nicht erfüllt   |

    Szenario: Ohne das bisherige Tempo der Strecke kann die Erhöhung größer sein
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "bisher gefahren werden darf"
      Und gibt es eine Annahme mit "keine Streckengeschwindigkeit"

    Szenario: Eine neue Wand verdeckt die Erhöhung nicht
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 32 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und eine 3 m hohe Wand entlang (-2000; 6) (2000; 6)
      Und das Hindernis besteht nur nachher
      Dann lautet das Ergebnis tags "erfüllt"
      Und beträgt der Pegel tags etwa 54,26 dB(A)
      Und gibt es eine Annahme mit "ohne die neuen Wände"

    Szenario: Eine neue Maßnahme am Gleis auch nicht
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 32 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und dort gilt die Maßnahme "büG"
      Dann lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Eine Maßnahme, die es schon gab, zählt in beiden Zuständen
      Angenommen dort gilt die Maßnahme "büG"
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und dort gilt die Maßnahme "büG"
      Dann lautet das Ergebnis tags "nicht anwendbar"

    Szenario: Eine neue harte Wand gegenüber zählt mit
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 20 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und eine 10 m hohe Wand entlang (-2000; -6) (2000; -6)
      Und das Hindernis reflektiert mit 0 dB Verlust
      Und das Hindernis besteht nur nachher
      Dann lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Eine Wand, die entfällt, erhöht den Pegel
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und eine 3 m hohe Wand entlang (-2000; 6) (2000; 6)
      Und das Hindernis besteht nur vorher
      Dann lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Im Gelände gilt der Vergleich nur, wenn das Vorhaben es nicht ändert
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und Höhenpunkte auf 300 m bei (-600; -50) (600; -50) (600; 50) (-600; 50)
      Dann gibt es einen Vorbehalt mit "über demselben Gelände"
