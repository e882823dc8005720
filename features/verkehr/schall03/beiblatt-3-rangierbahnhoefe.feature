# language: de
Funktionalität: Schall 03 Nr. 4.8 und Beiblatt 3 – Rangier- und Umschlagbahnhöfe
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. 160 Vorgänge am Tag sind 10 je Stunde.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 100 m Nord in 3,5 m Höhe

  Regel: Jede Quelle hat ihre Schallleistung und ihren Zuschlag

    Szenariogrundriss: <Art>
      Angenommen eine Rangierquelle "<Art>" bei (0; 0) mit tags 160 und nachts 0 Vorgängen
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)
      Angenommen dort ist dauerhaft gegen Quietschen vorgesorgt
      Dann beträgt der Pegel tags etwa <Gemindert> dB(A)
      Und gibt es eine Annahme mit "Rangierquellen des Falls sind vollständig"

      Beispiele:
        | Art                         | Pegel | Gemindert |
        | Zulaufbremse                | 70,16 | 67,16     |
        | Talbremse ohne Segmente     | 65,16 | 62,16     |
        | Talbremse GG-Segmente       | 45,06 | 45,06     |
        | Gleisbremse schalloptimiert | 43,56 | 43,56     |
        | Talbremse mit Segmenten     | 58,70 | 55,70     |
        | Richtungsgleisbremse        | 52,70 | 49,70     |
        | Gummiwalkbremse             | 39,60 | 39,60     |
        | FEW-Talbremse               | 59,26 | 56,26     |
        | Retarder Verzögerung        | 48,77 | 48,77     |
        | Hemmschuh                   | 52,02 | 52,02     |
        | Auflaufstoß modern          | 38,08 | 38,08     |
        | Auflaufstoß                 | 54,15 | 54,15     |

    Szenariogrundriss: <Art> auf 100 m
      Angenommen eine Rangierquelle "<Art>" entlang (-50; 0) (50; 0) mit tags 160 und nachts 0 Vorgängen
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Art         | Pegel |
        | Kurvenfahrt | 50,96 |
        | Anreißen    | 57,76 |

    Szenariogrundriss: <Art> mit 20 Elementen auf 100 m
      Angenommen eine Rangierquelle "<Art>" entlang (-50; 0) (50; 0) mit tags 160 und nachts 0 Vorgängen
      Dann gibt es eine Rückfrage mit "Zahl der Retarder oder Bremselemente"
      Angenommen ein Wagen überfährt dort 20 Elemente
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Art                | Pegel |
        | Schraubenbremse    | 44,31 |
        | Retarder Beharrung | 33,88 |
        | Retarder Rangieren | 44,08 |

    Szenariogrundriss: Hemmschuhaufläufe verteilen sich zu 15, 25 und 60 % auf die Drittel: <Linie>
      Angenommen eine Rangierquelle "Hemmschuh" entlang <Linie> mit tags 160 und nachts 0 Vorgängen
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Linie           | Pegel |
        | (0; 0) (600; 0) | 40,96 |
        | (600; 0) (0; 0) | 46,31 |

    Szenario: Auf einer Fläche verteilen sich die Vorgänge gleich
      Angenommen eine Rangierquelle "Auflaufstoß" auf (-50; -20) (50; -20) (50; 20) (-50; 20) mit tags 160 und nachts 0 Vorgängen
      Dann beträgt der Pegel tags etwa 53,97 dB(A)

  Regel: Fahrten zählen mit 70 km/h, ohne Richtwirkung und mit C2 = 20

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)

    Szenario: Hinter einer Wand
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 25 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und dort liegt der Bereich "Rangierbahnhof"
      Und eine 4 m hohe Wand entlang (-2000; 10) (2000; 10)
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe 79,57 dB(A) je Meter ab
      Und beträgt der Pegel tags etwa 43,01 dB(A)

    Szenariogrundriss: In Bögen bis 300 m hat jedes Fahrzeug ein Kurvenfahrgeräusch: <Radius> m
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 25 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und dort liegt der Bereich "Rangierbahnhof"
      Und dort liegt eine Kurve mit <Radius> m Radius
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab
      Angenommen dort ist dauerhaft gegen Quietschen vorgesorgt
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Gemindert> dB(A) je Meter ab

      Beispiele:
        | Radius | Pegel | Gemindert |
        | 300    | 89,69 | 87,09     |
        | 300,1  | 79,57 | 79,57     |

    Szenario: Die abdrückende Lok hat kein Rollgeräusch
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 10 km/h aus "1 × 8"
      Und dort liegt der Bereich "Ablaufberg"
      Dann strahlt das Gleis tags je Meter ab "4 m: 70,06"

    Szenariogrundriss: Andere Fahrten verlieren es nicht: <Fahrzeuge> mit <Tempo> km/h
      Angenommen darauf fahren tags 1 und nachts 0 Züge mit <Tempo> km/h aus "<Fahrzeuge>"
      Und dort liegt der Bereich "Ablaufberg"
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Trennung des Abdrückens"

      Beispiele:
        | Fahrzeuge         | Tempo | Ergebnis | Frage |
        | 1 × 8, 20 × 10-Z5 | 25    | erfüllt  | keine |
        | 1 × 8, 20 × 10-Z5 | 26    | offen    | eine  |
        | 2 × 5-Z5          | 10    | offen    | eine  |
        | 1 × 8, 5 × 9-Z5   | 10    | offen    | eine  |
        | 20 × 10-Z5        | 10    | offen    | eine  |

  Regel: Nr. 8.2.2 – Wo Güterzüge gebildet werden, zählen Strecke und Rangierbahnhof zusammen

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und dort werden Güterzüge gebildet

    Szenario: Ohne Rangierquellen kann die Prüfung nicht bestehen
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Bilden und Zerlegen der Güterzüge"
      Angenommen eine Rangierquelle "Auflaufstoß" bei (0; 0) mit tags 160 und nachts 0 Vorgängen
      Dann lautet das Ergebnis tags "erfüllt"
      Und beträgt der Pegel tags etwa 56,48 dB(A)
