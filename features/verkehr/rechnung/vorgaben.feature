# language: de
Funktionalität: Gegenproben für Straßen und Gleise
  Die Pegel stammen aus einer eigenen Rechnung. Nach dem Verfahren von 1990 ergeben 600 Kfz je Stunde 63,54 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Straße"

  Regel: Entscheidet eine Vorgabe, steht ein Vorbehalt neben dem Ergebnis

    Grundlage:
      Angenommen der Stichtag ist der 01.06.2015
      Und ein Immissionsort im Gebiet "MI"
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"

    Szenariogrundriss: 8 % Steigung bringen 1,8 dB, eine Ampel 3 dB: <Kfz> Kfz je Stunde
      Angenommen tags fahren dort <Kfz> Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Steigung> Vorbehalt mit "keine Steigung"
      Und gibt es <Ampel> Vorbehalt mit "nichts über Ampeln"

      Beispiele:
        | Kfz | Steigung | Ampel  |
        | 330 | keinen   | keinen |
        | 345 | keinen   | einen  |
        | 440 | keinen   | einen  |
        | 450 | einen    | einen  |

    Szenario: Sind Steigung und Ampel angegeben, bleibt kein Vorbehalt
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es keinen Vorbehalt

    Szenario: An einer Autobahn steht keine Ampel
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und sie ist eine "Autobahn" mit 9600 Kfz am Tag
      Dann gibt es keinen Vorbehalt mit "Ampeln"
      Und gibt es einen Hinweis mit "weil die stündliche vorgeht"

    Szenariogrundriss: Die Anteile der Gattung, um die Hälfte erhöht: <DTV> Kfz am Tag
      Angenommen sie ist eine "Gemeindestraße" mit <DTV> Kfz am Tag
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Lkw> Vorbehalt mit "Lkw-Anteil"
      Und gibt es <Nacht> Vorbehalt mit "Nachtverkehr"

      Beispiele:
        | DTV  | Lkw    | Nacht  |
        | 7800 | keinen | keinen |
        | 8000 | keinen | einen  |
        | 8500 | einen  | einen  |

    Szenariogrundriss: Fehlt nur eine der beiden Angaben, bleibt ihr Vorbehalt: <Wort>
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und <Angabe>
      Dann gibt es einen Vorbehalt mit "<Wort>"

      Beispiele:
        | Angabe                                       | Wort               |
        | die Steigung beträgt 0 %                     | nichts über Ampeln |
        | die nächste Ampelkreuzung ist 500 m entfernt | keine Steigung     |

    Szenario: Der Lkw-Anteil des Tages ist die einzige Vorgabe
      Angenommen sie ist eine "Gemeindestraße" mit 9000 Kfz am Tag
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Dann gibt es einen Vorbehalt mit "Lkw-Anteil"

    Szenario: Der Nachtverkehr ist die einzige Vorgabe
      Angenommen in der Falldatei steht "strassen: [{id: S, gattung: gemeindestrasse, dtv: 8500, p: {tag: 10, nacht: 3}, geschwindigkeit: 50, belag: gussasphalt, abstand: 25, ortshoehe: 4, steigung: 0, ampelabstand: 500}]"
      Dann gibt es einen Vorbehalt mit "Nachtverkehr"

  Regel: Widerspricht sich der Fall und kommt es darauf an, bleibt die Prüfung offen

    Grundlage:
      Angenommen der Stichtag ist der 01.06.2015
      Und ein Immissionsort im Gebiet "MI"
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt

    Szenariogrundriss: Lkw halten die erlaubten 50 km/h ein; mit den angegebenen 80 wären es 1,97 dB mehr
      Angenommen tags fahren dort <Kfz> Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und Lkw dürfen 80 km/h fahren
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es einen Hinweis mit "das Tempo der Lkw"

      Beispiele:
        | Kfz | Pegel | Ergebnis |
        | 400 | 61,78 | erfüllt  |
        | 600 | 63,54 | offen    |

    Szenario: Die Lage nennt 4 m Höhe, die Straße 10 m; dort wären es 64,59 dB(A)
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und er liegt bei 0 m Ost und 0 m Nord in 4 m Höhe
      Und der Immissionsort liegt 25 m daneben in 10 m Höhe
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "zur Höhe des Orts"

    Szenariogrundriss: Eine Wand, die das Verfahren nicht rechnen kann: <Kfz> Kfz je Stunde
      Angenommen tags fahren dort <Kfz> Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und eine 5 m hohe Wand entlang (0; 20) (100; 20)
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Angenommen Abschirmung und Reflexionen ändern den Pegel um 0 dB
      Dann lautet das Ergebnis tags "erfüllt"

      Beispiele:
        | Kfz | Ergebnis |
        | 330 | erfüllt  |
        | 345 | offen    |

    Szenariogrundriss: Angegeben sind <Angabe> dB(A)
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und ein Beurteilungspegel von <Angabe> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keine Rückfrage mit "Fehlt eine Quelle"

      Beispiele:
        | Angabe | Ergebnis |
        | 64     | erfüllt  |
        | 64,1   | offen    |

  Regel: Auch „nicht anwendbar“ muss die andere Antwort vertragen

    Grundlage:
      Angenommen der Stichtag ist der 01.06.2015
      Und das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und bisher eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw

    Szenariogrundriss: Berechnet sind 63,54 und 63,95 dB(A), angegeben <vorher> und <nachher>
      Angenommen eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 660 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und vor dem Eingriff waren es <vorher> dB(A) tags
      Und ein Beurteilungspegel von <nachher> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | vorher | nachher | Ergebnis        |
        | 65     | 66      | nicht anwendbar |
        | 63,5   | 66      | offen           |
        | 59     | 62      | offen           |

    Szenariogrundriss: Als bisheriger Pegel sind nur <vorher> dB(A) angegeben
      Angenommen eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 660 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und vor dem Eingriff waren es <vorher> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | vorher | Ergebnis        |
        | 62     | nicht anwendbar |
        | 61,8   | offen           |

    Szenariogrundriss: Eine neue Wand verdeckt, dass sich der Verkehr verdoppelt
      Angenommen eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 1200 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und Abschirmung und Reflexionen ändern den Pegel um <Wand> dB
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es <Vorbehalt> Vorbehalt mit "günstiger angesetzt"

      Beispiele:
        | Wand | Vorbehalt |
        | -2   | einen     |
        | -8   | keinen    |

    Szenario: Als Schallschutz genannt, bleibt sie im Vergleich außer Betracht
      Angenommen eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 1200 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und Abschirmung und Reflexionen ändern den Pegel um -2 dB
      Und als Schallschutz des Vorhabens ist "Abschirmung" genannt
      Dann lautet das Ergebnis tags "nicht erfüllt"

    Szenariogrundriss: Nur der bisherige Zustand nennt es: <Umstand>
      Angenommen <Umstand>
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 1200 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "<Wort>"

      Beispiele:
        | Umstand                                                   | Wort                |
        | Abschirmung und Reflexionen ändern den Pegel um 2 dB      | günstiger angesetzt |
        | sie verläuft zwischen 10 m hohen Fronten mit 20 m Abstand | günstiger angesetzt |
        | die Steigung beträgt 9 %                                  | keine Steigung      |
        | die nächste Ampelkreuzung ist 50 m entfernt               | nichts über Ampeln  |

    Szenario: Was beide Zustände gleich trifft, ändert den Vergleich nicht
      Angenommen der neue Zustand hat das Prognosejahr 2030
      Und der bisherige Zustand hat das Prognosejahr 2030
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 660 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es keinen Vorbehalt

    Szenario: Die neue Wand ist die einzige offene Frage
      Angenommen die Steigung beträgt 0 %
      Und Lkw dürfen 50 km/h fahren
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und Lkw dürfen 50 km/h fahren
      Und tags fahren dort 1200 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und Abschirmung und Reflexionen ändern den Pegel um -2 dB
      Dann gibt es einen Vorbehalt mit "günstiger angesetzt"

  Regel: Nach den RLS-19 sind auch das Tempo der Lkw und manche Beläge angenommen

    Grundlage:
      Angenommen der Stichtag ist der 01.03.2026

    Szenariogrundriss: Mit 90 statt 80 km/h bringen die Lkw 0,58 dB mehr: <DTV> Kfz am Tag
      Angenommen ein Immissionsort im Gebiet "MI"
      Und eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 100 km/h auf "Gussasphalt"
      Und sie ist eine "Landesstraße" mit <DTV> Kfz am Tag
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "bis zu 90 km/h"

      Beispiele:
        | DTV  | Vorbehalt |
        | 7800 | keinen    |
        | 8100 | einen     |

    Szenariogrundriss: Von 80 auf 100 km/h sind es 1,31 dB, mit langsamen Lkw 1,62 dB: <DTV> statt 10000 Kfz
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und bisher eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 80 km/h auf "Gussasphalt"
      Und sie ist eine "Landesstraße" mit 10000 Kfz am Tag
      Und eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 100 km/h auf "Gussasphalt"
      Und sie ist eine "Landesstraße" mit <DTV> Kfz am Tag
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es <Vorbehalt> Vorbehalt mit "höchstens 60 km/h"

      Beispiele:
        | DTV   | Vorbehalt |
        | 10900 | keinen    |
        | 11200 | einen     |

    Szenariogrundriss: Der bisherige Belag könnte 1,9 dB leiser gewesen sein; der neue ist <Belag>
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und bisher eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 50 km/h auf "SMA 11"
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und Lkw dürfen 50 km/h fahren
      Und tags fahren dort 1000 Kfz je Stunde, davon 5 % Lkw ohne und 10 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 50 km/h auf "<Belag>"
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und Lkw dürfen 50 km/h fahren
      Und tags fahren dort 1100 Kfz je Stunde, davon 5 % Lkw ohne und 10 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es <Vorbehalt> Vorbehalt mit "Der bisherige Belag"

      Beispiele:
        | Belag       | Vorbehalt |
        | Gussasphalt | einen     |
        | SMA 11      | keinen    |

    Szenario: Eine Wand hinter der Straße könnte die 63,35 dB(A) erhöhen
      Angenommen ein Immissionsort im Gebiet "MI"
      Und er liegt bei 0 m Ost und 100 m Nord in 5,5 m Höhe
      Und eine Straße
      Und ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und jeder Fahrstreifen strahlt tags 93 dB(A) je Meter ab
      Und sie hat Ampeln bei (2000; 50)
      Und eine 10 m hohe Wand entlang (0; 45) (250; 45)
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es einen Vorbehalt mit "glatte Wand würfe den Verkehrslärm mit nur 0,5 dB Verlust"
      Angenommen das Hindernis hat den Absorptionsgrad 1
      Dann gibt es keinen Vorbehalt mit "glatte Wand"

    Szenario: Das Tempo der Lkw ist die einzige Vorgabe; die Stundenwerte entsprechen 8100 Kfz am Tag
      Angenommen ein Immissionsort im Gebiet "MI"
      Und eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 100 km/h auf "Gussasphalt"
      Und tags fahren dort 466 Kfz je Stunde, davon 3 % Lkw ohne und 5 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und sie ist eine "Landesstraße" mit 8100 Kfz am Tag
      Dann gibt es einen Vorbehalt mit "bis zu 90 km/h"

    Szenario: 1000 Pkw mehr bringen 1,96 dB, neben langsamen Lkw 2,54 dB
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und bisher eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 80 km/h auf "Gussasphalt"
      Und tags fahren dort 1000 Kfz je Stunde, davon 0 % Lkw ohne und 10 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und sie ist eine "Landesstraße" mit 8100 Kfz am Tag
      Und eine Straße
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und erlaubt sind 80 km/h auf "Gussasphalt"
      Und tags fahren dort 2000 Kfz je Stunde, davon 0 % Lkw ohne und 5 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Und sie ist eine "Landesstraße" mit 8100 Kfz am Tag
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "höchstens 60 km/h"

  Regel: Züge können länger sein, als ihre Art erwarten lässt

    Grundlage:
      Angenommen der Stichtag ist der 01.01.2000
      Und das Vorhaben "Neubau" an einer "Schiene"
      Und ein Immissionsort im Gebiet "WA"
      Und ein Gleis auf "Holzschwellen"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe

    Szenariogrundriss: 16 Züge ergeben 54,79 dB(A), längere 1,76 dB mehr: <Züge> Züge
      Angenommen darauf fahren tags <Züge> und nachts 0 Züge der Art "Güterzug nah"
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Länge der Züge"

      Beispiele:
        | Züge | Vorbehalt |
        | 28   | keinen    |
        | 29   | einen     |

    Szenario: Ein Zug ist schneller angegeben, als die Strecke erlaubt
      Angenommen darauf fahren tags 16 und nachts 0 Züge der Art "Güterzug nah"
      Und sie sind 200 m lang, 90 km/h schnell, zu 0 % scheibengebremst und von der Fahrzeugart "sonstige"
      Und die Strecke erlaubt 60 km/h
      Dann beträgt der Pegel tags 54,79 dB(A)
      Und gibt es einen Hinweis mit "das Tempo der Strecke"
