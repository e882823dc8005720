# language: de
Funktionalität: 16. BImSchV Anlage 2 von 1990 – Pegel an langen, geraden Gleisen
  Die erwarteten Pegel stammen aus einer eigenen Rechnung mit den Gleichungen der Diagramme I bis V.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und der Stichtag ist der 01.01.2000
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Tabelle B – Ohne eigene Zahlen gelten die der Zugart

    Grundlage:
      Angenommen ein Gleis auf "Holzschwellen"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe

    Szenariogrundriss: Ein Zug je Stunde: <Art>
      Angenommen darauf fahren tags 16 und nachts 8 Züge der Art "<Art>"
      Dann beträgt der Pegel tags <ab 2000> dB(A)
      Und beträgt der Pegel nachts <ab 2000> dB(A)
      Und gibt es eine Annahme mit "stammen aus Tabelle B"
      Angenommen der Stichtag ist der 31.12.1999
      Dann beträgt der Pegel tags <davor> dB(A)

      Beispiele:
        | Art               | ab 2000 | davor |
        | ICE               | 59,89   | 59,89 |
        | IC                | 57,95   | 57,95 |
        | IR                | 56,27   | 56,27 |
        | D-Zug             | 56,02   | 60,98 |
        | Eilzug            | 57,67   | 58,05 |
        | Nahverkehrszug    | 55,02   | 55,39 |
        | S-Bahn            | 48,42   | 48,42 |
        | S-Bahn Berlin     | 44,15   | 44,15 |
        | S-Bahn Hamburg    | 46,84   | 46,84 |
        | S-Bahn Rhein-Ruhr | 50,3    | 50,3  |
        | Güterzug fern     | 59,68   | 59,68 |
        | Güterzug nah      | 54,79   | 54,79 |
        | U-Bahn            | 44,79   | 44,79 |
        | Straßenbahn       | 38,24   | 38,24 |

    Szenariogrundriss: Ein Fernzug der Art <Art> zählt mit <Tempo> km/h und <Länge> m Länge
      Angenommen darauf fahren tags 16 und nachts 8 Züge der Art "<Art>"
      Dann nennt die Herleitung tags "bis zu <Tempo> km/h und ist <Länge> m lang"

      Beispiele:
        | Art           | Tempo | Länge |
        | ICE           | 250   | 420   |
        | IC            | 200   | 340   |
        | IR            | 200   | 205   |
        | D-Zug         | 160   | 340   |
        | Güterzug fern | 100   | 500   |

    Szenariogrundriss: Die Strecke bremst, ein Fernzug zählt aber mindestens mit 50 km/h
      Angenommen darauf fahren tags 16 und nachts 0 Züge der Art "<Art>"
      Und die Strecke erlaubt <Tempo> km/h
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es nachts keine Prüfung

      Beispiele:
        | Art           | Tempo | Pegel |
        | Güterzug fern | 51    | 53,83 |
        | Güterzug fern | 40    | 53,66 |
        | Güterzug nah  | 40    | 47,74 |

  Regel: Tabellen A und C – Fahrzeugart und Fahrbahn

    Szenariogrundriss: <Fahrzeug> auf <Fahrbahn>
      Angenommen ein Gleis auf "<Fahrbahn>"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und darauf fahren tags 16 und nachts 8 Züge der Art "S-Bahn"
      Und sie sind 100 m lang, 100 km/h schnell, zu 100 % scheibengebremst und von der Fahrzeugart "<Fahrzeug>"
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es keine Annahme mit "stammen aus Tabelle B"
      Und gibt es eine Annahme mit "Das Gleis ist lang und gerade"

      Beispiele:
        | Fahrzeug           | Fahrbahn       | Pegel |
        | sonstige           | Holzschwellen  | 45,7  |
        | Radabsorber        | Holzschwellen  | 41,7  |
        | Radscheibenbremsen | Holzschwellen  | 43,7  |
        | sonstige           | Rasen          | 43,7  |
        | sonstige           | Betonschwellen | 47,7  |
        | sonstige           | feste Fahrbahn | 50,7  |

  Regel: Zugklassen und Gleise werden addiert, der Schienenbonus abgezogen, wo er gilt

    Grundlage:
      Angenommen ein Gleis auf "Holzschwellen"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und darauf fahren tags 16 und nachts 8 Züge der Art "ICE"

    Szenario: Zwei Klassen und ein zweites Gleis
      Angenommen darauf fahren tags 16 und nachts 8 Züge der Art "ICE"
      Und ein Gleis auf "Holzschwellen"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und darauf fahren tags 32 und nachts 16 Züge der Art "ICE"
      Dann beträgt der Pegel tags 65,91 dB(A)

    Szenario: Ohne Schienenbonus
      Angenommen der Vorhabenträger verzichtet auf den Schienenbonus
      Dann beträgt der Pegel tags 64,89 dB(A)

    Szenario: Wo Güterzüge gebildet werden, muss der Pegel angegeben sein
      Angenommen dort werden Güterzüge gebildet
      Dann lautet das Ergebnis tags "offen"
      Und nennt die Begründung tags "Akustik 04"
      Und gibt es eine Rückfrage mit "Beurteilungspegel des Verkehrs"

    Szenario: Seit 2015 gelten die Zugarten von 1990 nicht mehr
      Angenommen der Stichtag ist der 01.01.2015
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "gueterzug-e-lok"
