# language: de
Funktionalität: Gegenproben für Schienenwege
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. Jedes Paar von Zugzahlen liegt knapp
  unter und über der, mit der die Gegenprobe den Grenzwert erreicht.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 100 m Nord in 3,5 m Höhe

  Regel: Entscheidet eine Vorgabe, steht ein Vorbehalt neben dem Ergebnis

    Szenariogrundriss: Eine Zugart lässt die Bauart offen: <Züge> Züge
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags <Züge> und nachts 0 Züge der Art "Nahverkehr-E-Lok"
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "lauteste Bauart"

      Beispiele:
        | Züge | Vorbehalt |
        | 45   | keinen    |
        | 47   | einen     |

    Szenariogrundriss: Kesselwagen strahlen über eine Wand: <Züge> Züge
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags <Züge> und nachts 0 Züge mit 100 km/h aus "20 × 10-Z5"
      Und eine 3 m hohe Wand entlang (-2000; 6) (2000; 6)
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "20 % anzunehmen"

      Beispiele:
        | Züge | Vorbehalt |
        | 862  | keinen    |
        | 889  | einen     |

    Szenariogrundriss: Die Schienen könnten 0,6 m höher liegen: <Züge> Züge
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags <Züge> und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und eine 2 m hohe Wand entlang (-2000; 6) (2000; 6)
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Im Schotterbett"

      Beispiele:
        | Züge | Vorbehalt |
        | 280  | keinen    |
        | 289  | einen     |

    Szenariogrundriss: Brücken und Übergänge könnten 3 dB bringen: <Züge> Züge
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags <Züge> und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "nichts über Brücken"

      Beispiele:
        | Züge | Vorbehalt |
        | 510  | keinen    |
        | 527  | einen     |

    Szenariogrundriss: Eine Wand gegenüber könnte hart sein: <Züge> Züge
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags <Züge> und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und eine 10 m hohe Wand entlang (-2000; -8) (2000; -8)
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Eine harte Wand"

      Beispiele:
        | Züge | Vorbehalt |
        | 569  | keinen    |
        | 588  | einen     |

    Szenario: Eine gezeichnete Kurve könnte so eng sein
      Angenommen ein Gleis auf "Betonschwellen" entlang (-100; -30) (0; 0) (100; -30)
      Und die Schienen liegen 0,6 m über dem Boden
      Und es ist freie Strecke
      Und darauf fahren tags 60 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es einen Vorbehalt mit "so eng sein, wie sie gezeichnet sind"
      Angenommen dort liegt eine Kurve mit 600 m Radius
      Dann gibt es keinen Vorbehalt

    Szenario: Ist alles angegeben, bleibt kein Vorbehalt
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und es ist freie Strecke
      Und darauf fahren tags 1107 und nachts 0 Züge mit 100 km/h aus "20 × 10-Z5, 0 × 10-Z18"
      Und eine 3 m hohe Wand entlang (-2000; 6) (2000; 6)
      Und das Hindernis reflektiert mit 8 dB Verlust
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es keinen Vorbehalt

  Regel: Das Tempo unter einer Zugtabelle geht nicht verloren

    Szenariogrundriss: Der Fall nennt 50 km/h, die Tabelle <Tempo> km/h, bei <Züge> Zügen
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und die Strecke erlaubt 50 km/h
      Und seine Züge stehen in dieser Tabelle:
        """
        Strecke 9999
        Zugart;Anzahl Tag;Anzahl Nacht;v_max;Fahrzeugkategorie;Anzahl
        RB-VT;<Züge>;0;100;6;1
        von km;bis km;km/h
        10,0;12,0;<Tempo>
        """
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "andere Streckengeschwindigkeit"
      Und gibt es <Hinweis> Hinweis mit "laut Zugtabelle"

      Beispiele:
        | Tempo | Züge | Vorbehalt | Hinweis |
        | 100   | 1018 | keinen    | einen   |
        | 100   | 1052 | einen     | einen   |
        | 50    | 1052 | keinen    | keinen  |

  Regel: Die Anteile der Gleise verlieren keinen Zug

    Szenario: Ein Gleis allein trägt nicht die Hälfte
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 100 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und auf ihm fahren 50 % dieser Züge
      Dann wird der Fall zurückgewiesen mit "zusammen nur 50 %"

    Szenario: Die Fortsetzung eines Gleises ersetzt das Gegengleis nicht
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (0; 0)
      Und darauf fahren tags 100 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und auf ihm fahren 50 % dieser Züge
      Und ein Gleis auf "Betonschwellen" entlang (0; 0) (500; 0)
      Und darauf fahren tags 100 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und auf ihm fahren 50 % dieser Züge
      Dann wird der Fall zurückgewiesen mit "zusammen nur 50 %"

  Regel: Was unvollständig aussieht, besteht nur unter Vorbehalt

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden

    Szenario: Ein Rangierbahnhof ohne Rangierquellen
      Angenommen darauf fahren tags 1 und nachts 0 Züge mit 25 km/h aus "1 × 8"
      Und dort liegt der Bereich "Rangierbahnhof"
      Dann gibt es einen Vorbehalt mit "keine Rangierquelle"
      Und gibt es keinen Vorbehalt mit "nur aus Loks"
      Angenommen eine Rangierquelle "Auflaufstoß" bei (0; 0) mit tags 1 und nachts 0 Vorgängen
      Dann gibt es keinen Vorbehalt mit "keine Rangierquelle"

    Szenariogrundriss: Eine Lok ohne Wagen: <Fahrzeuge>
      Angenommen darauf fahren tags 1 und nachts 0 Züge mit 100 km/h aus "<Fahrzeuge>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "nur aus Loks"

      Beispiele:
        | Fahrzeuge           | Vorbehalt |
        | 1 × 7-Z5            | einen     |
        | 2 × 8               | einen     |
        | 1 × 7-Z5, 0 × 10-Z5 | keinen    |
        | 1 × 6               | keinen    |

    Szenariogrundriss: Eine Wand <Abstand> m neben einer Brücke der Bauart <Bauart>
      Angenommen darauf fahren tags 1 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und ein Abschnitt von 480 m bis 520 m
      Und dort liegt eine Brücke der Bauart "<Bauart>"
      Und eine 3 m hohe Wand entlang (-700; <Abstand>) (700; <Abstand>)
      Dann gibt es <Vorbehalt> Vorbehalt mit "Dröhnen der Brücke"
      Angenommen die Brücke ist schallgemindert
      Dann gibt es keinen Vorbehalt mit "Dröhnen der Brücke"

      Beispiele:
        | Bauart          | Abstand | Vorbehalt |
        | stahl-direkt    | 10      | einen     |
        | stahl-direkt    | 11      | keinen    |
        | massiv-schotter | 4       | einen     |
        | feste-fahrbahn  | 4       | keinen    |

  Regel: Ein Gefälle könnte in Prozent gemeint sein

    Szenariogrundriss: <Gefälle> ‰
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und die Schienen liegen 0,6 m über dem Boden
      Und darauf fahren tags 20 und nachts 0 Züge mit 100 km/h aus "1 × 8, 20 × 10-Z2, 4 × 10-Z15"
      Und dort fällt das Gleis um <Gefälle> ‰
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "in Prozent gemeint"

      Beispiele:
        | Gefälle | Vorbehalt |
        | 1,9     | keinen    |
        | 2       | einen     |
        | 7       | einen     |
        | 7,1     | keinen    |
