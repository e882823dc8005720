# language: de
Funktionalität: Gäste und Sportplätze aus dem Katalog
  Die Hälfte der Gäste spricht zugleich. Mit n Sprechenden ist der Impulszuschlag 9,5 − 4,5 lg n, mindestens 0.

  Regel: Schallleistung und Zuschläge folgen aus Art, Menge und Regelwerk

    Szenariogrundriss: <Art> mit <Angaben> nach <Regelwerk>
      Angenommen eine Prüfung nach "<Regelwerk>"
      Und ein Immissionsort im Gebiet "MI"
      Und keine Vorbelastung
      Und eine Quelle "<Art>" aus dem Katalog mit "<Angaben>"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann hat sie im Betrieb eine Schallleistung von <LWA> dB(A)
      Und gelten für Impulse "<KI>", für Töne "<KT>" und als Spitze "<Spitze>"

      Beispiele:
        | Regelwerk   | Art        | Angaben                              | LWA    | KI  | KT | Spitze |
        | TA Lärm     | gaeste     | personen: 20; sprechweise: normal    | 75     | 5   | –  | 86     |
        | TA Lärm     | gaeste     | personen: 20; sprechweise: gehoben   | 80     | 5   | –  | 86     |
        | TA Lärm     | gaeste     | personen: 20; sprechweise: sehr-laut | 85     | 5   | –  | 108    |
        | TA Lärm     | gaeste     | personen: 20                         | 85     | 5   | –  | 108    |
        | TA Lärm     | gaeste     | personen: 1; sprechweise: normal     | 65     | 9,5 | –  | 86     |
        | TA Lärm     | gaeste     | personen: 2000; sprechweise: normal  | 95     | 0   | –  | –      |
        | 18. BImSchV | gaeste     | personen: 20; sprechweise: gehoben   | 80     | 0   | –  | 86     |
        | TA Lärm     | biergarten | personen: 100; ausfuehrung: laut     | 91     | –   | –  | –      |
        | TA Lärm     | biergarten | personen: 100; ausfuehrung: leise    | 83     | –   | –  | –      |
        | 18. BImSchV | biergarten | personen: 100                        | 91     | 0   | –  | –      |
        | 18. BImSchV | fussball   | zuschauer: 0                         | 94,03  | 0   | 0  | 118    |
        | 18. BImSchV | fussball   | zuschauer: 30                        | 103,92 | 0   | 0  | 118    |
        | 18. BImSchV | fussball   | zuschauer: 31                        | 104,09 | 0   | 0  | 118    |
        | 18. BImSchV | fussball   | zuschauer: 500                       | 109,92 | 0   | 0  | 118    |
        | TA Lärm     | fussball   | zuschauer: 30                        | 103,92 | –   | 0  | 118    |
        | 18. BImSchV | tennis     | plaetze: 4                           | 99,02  | 0   | 0  | –      |
        | TA Lärm     | tennis     | plaetze: 1                           | 93     | 0   | 0  | –      |
        | 18. BImSchV | bolzplatz  | personen: 25; alter: kinder          | 100,98 | 0   | 0  | –      |
        | 18. BImSchV | bolzplatz  | personen: 25; alter: jugendliche     | 95,98  | 5   | 0  | –      |
        | TA Lärm     | bolzplatz  | personen: 25; alter: jugendliche     | 95,98  | 10  | 0  | –      |
        | TA Lärm     | bolzplatz  | personen: 25                         | 95,98  | 10  | 0  | –      |

  Regel: Auf Sportanlagen gilt die 18. BImSchV

    Grundlage:
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "MI"
      Und keine Vorbelastung

    Szenario: Ein veröffentlichtes Gutachten nennt für ein Training 94,0 dB(A) der Spieler und 93,8 dB(A) der Pfiffe
      Zusammen sind das dort 96,9 dB(A); mit den 90 dB(A) der Zuschauer ergeben sich 97,7 dB(A).

      Angenommen eine Quelle "fussball" aus dem Katalog mit "zuschauer: 10"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann nennt ihr Rechenweg "Die Spieler haben 94 dB(A), die Pfiffe 93,8 dB(A), 10 Zuschauer 90 dB(A)"
      Und hat sie im Betrieb eine Schallleistung von 97,73 dB(A)

    Szenario: Stimmen bekommen auch auf Wunsch keinen Impulszuschlag
      Angenommen eine Quelle "gaeste" aus dem Katalog mit "personen: 20; sprechweise: gehoben"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat einen Impulszuschlag von 3 dB
      Dann gelten für Impulse "0", für Töne "–" und als Spitze "86"
      Und gibt es einen Hinweis mit "Für unverstärkte Stimmen ist kein Impulszuschlag angesetzt"

    Szenariogrundriss: <Art> enthält die Impulse schon
      Angenommen eine Quelle "<Art>" aus dem Katalog mit "<Angaben>"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat einen Impulszuschlag von 3 dB
      Dann wird der Fall zurückgewiesen mit "er zählte doppelt"

      Beispiele:
        | Art      | Angaben       |
        | tennis   | plaetze: 1    |
        | fussball | zuschauer: 10 |

    Szenario: Ein Parkplatz wird nach den RLS-90 gerechnet
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: besucher; stellplaetze: 20; bewegungen: 1"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann wird der Fall zurückgewiesen mit "RLS-90"

  Regel: Die Höhe gilt, wo der Fall keine nennt

    Szenariogrundriss: <Art> ohne eigene Höhe
      Angenommen eine Prüfung nach "TA Lärm"
      Und ein Immissionsort im Gebiet "GE"
      Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
      Und eine Quelle "<Art>" aus dem Katalog mit "<Angaben>"
      Und sie steht ohne Höhe bei 0 m Ost und 0 m Nord
      Dann gilt als ihre Höhe "<Höhe>"

      Beispiele:
        | Art       | Angaben                              | Höhe |
        | tennis    | plaetze: 1                           | 2    |
        | fussball  | zuschauer: 10                        | –    |
        | parkplatz | nutzung: wohnanlage; stellplaetze: 9 | 0,5  |
