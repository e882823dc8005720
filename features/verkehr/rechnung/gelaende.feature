# language: de
Funktionalität: Straßen im Gelände, und Hindernisse vor und nach dem Vorhaben
  Die Pegel stammen aus einer eigenen Rechnung in Stücken von 10 cm, oder aus den Aufgaben I1 und I2 der TEST-20.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und der Stichtag ist der 01.03.2021
    Und ein Immissionsort im Gebiet "MI"

  Szenario: Angegebene Pegel brauchen kein Gelände
    Angenommen das Vorhaben "Neubau" an einer "Straße"
    Und ein Beurteilungspegel von 50 dB(A) tags
    Und Höhenpunkte auf 100 m bei (0; 0) (100; 0) (0; 100)
    Dann gibt es einen Hinweis mit "weil kein Pegel aus Koordinaten berechnet ist"

  Regel: Die Steigung folgt aus dem Gelände; es ist bis 140 m Ost eben und steigt dann um 8 %

    Grundlage:
      Angenommen das Vorhaben "Neubau" an einer "Straße"
      Und er liegt bei 200 m Ost und 100 m Nord in 5,5 m Höhe
      Und eine Höhenlinie auf 100 m entlang (0; 0) (0; 150)
      Und eine Höhenlinie auf 100 m entlang (140; 0) (140; 150)
      Und eine Höhenlinie auf 112 m entlang (290; 0) (290; 150)
      Und eine Straße

    Szenario: Auf einer einzigen Linie fährt je die Hälfte bergauf und bergab
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und tags fahren dort 1000 Kfz je Stunde, davon 0 % Lkw ohne und 20 % mit Anhänger
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Dann beträgt der Pegel tags 63,79 dB(A)
      Und gibt es eine Annahme mit "über 20 m gemittelt"
      Und gibt es keine Annahme mit "keine Steigung"
      Und gibt es keine Annahme mit "zählt die lautere"

    Szenariogrundriss: Auf zwei Linien wird rechts gefahren, wie sie auch gezeichnet sind
      Angenommen ein Fahrstreifen verläuft entlang <erste>
      Und ein Fahrstreifen verläuft entlang <zweite>
      Und tags fahren dort 1000 Kfz je Stunde, davon 0 % Lkw ohne und 20 % mit Anhänger
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Dann beträgt der Pegel tags 66,62 dB(A)

      Beispiele:
        | erste              | zweite             |
        | (30; 50) (250; 50) | (30; 70) (250; 70) |
        | (30; 70) (250; 70) | (250; 50) (30; 50) |

    Szenariogrundriss: Auf einer Einbahnstraße zählt die lautere Richtung
      Angenommen ein Fahrstreifen verläuft entlang <Linie>
      Und sie ist eine Einbahnstraße
      Und tags fahren dort 1000 Kfz je Stunde, davon 0 % Lkw ohne und 20 % mit Anhänger
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Dann beträgt der Pegel tags 64,15 dB(A)
      Und gibt es eine Annahme mit "zählt die lautere"

      Beispiele:
        | Linie              |
        | (30; 50) (250; 50) |
        | (250; 50) (30; 50) |

    Szenario: Eine angegebene Steigung geht vor
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und die Steigung beträgt 0 %
      Und tags fahren dort 1000 Kfz je Stunde, davon 0 % Lkw ohne und 20 % mit Anhänger
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Dann beträgt der Pegel tags 61,81 dB(A)
      Und gibt es keine Annahme mit "über 20 m gemittelt"

    Szenario: Die Schallleistung je Meter enthält die Steigung schon
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und jeder Fahrstreifen strahlt tags 90 dB(A) je Meter ab
      Dann beträgt der Pegel tags 65,24 dB(A)

    Szenario: Eine Straße, die das Gelände verlässt
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (300; 50)
      Dann wird der Fall zurückgewiesen mit "liegt bei (300; 50) außerhalb des Geländes"

    Szenario: Eine Straße ohne Koordinaten besteht nur unter Vorbehalt, bis ein Gutachten das Gelände beziffert
      Angenommen der Immissionsort liegt 100 m daneben in 5,5 m Höhe
      Und jeder Fahrstreifen strahlt tags 90 dB(A) je Meter ab
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es einen Hinweis mit "Das Gelände des Falls bleibt außer Betracht"
      Und gibt es einen Vorbehalt mit "um bis zu 4,8 dB höher"
      Angenommen Abschirmung und Reflexionen ändern den Pegel um 0 dB
      Dann gibt es keinen Vorbehalt mit "um bis zu 4,8 dB höher"

  Regel: Ein Hindernis zählt in dem Zustand, in dem es besteht

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und er liegt bei 0 m Ost und 100 m Nord in 5,5 m Höhe
      Und eine 2,75 m hohe Wand entlang (0; 58) (250; 58)
      Und das Hindernis hat den Absorptionsgrad 1
      Und bisher eine Straße
      Und ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und jeder Fahrstreifen strahlt nachts 70 dB(A) je Meter ab
      Und jeder Fahrstreifen strahlt tags 95 dB(A) je Meter ab
      Und eine Straße
      Und ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und jeder Fahrstreifen strahlt nachts 70 dB(A) je Meter ab

    Szenario: Der Abriss einer Wand erhöht den Pegel von 55,39 + 5 auf 60,35 + 5
      Angenommen jeder Fahrstreifen strahlt tags 95 dB(A) je Meter ab
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Angenommen das Hindernis besteht nur vorher
      Dann beträgt der Pegel tags 65,35 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Im Gelände gilt der Vergleich nur, wenn das Vorhaben es nicht ändert
      Angenommen jeder Fahrstreifen strahlt tags 95 dB(A) je Meter ab
      Dann gibt es keinen Vorbehalt mit "über demselben Gelände"
      Angenommen Höhenpunkte auf 100 m bei (-10; 0) (300; 0) (-10; 150) (300; 150)
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "über demselben Gelände"
      Und gibt es keine Annahme mit "ändert das Gelände nicht"
      Angenommen das Vorhaben ändert das Gelände nicht
      Dann gibt es keinen Vorbehalt mit "über demselben Gelände"
      Und gibt es eine Annahme mit "ändert das Gelände nicht"

    Szenario: Ist die Änderung ohnehin wesentlich, kommt es auf das bisherige Gelände nicht an
      Angenommen jeder Fahrstreifen strahlt tags 100 dB(A) je Meter ab
      Und Höhenpunkte auf 100 m bei (-10; 0) (300; 0) (-10; 150) (300; 150)
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es keinen Vorbehalt mit "über demselben Gelände"

    Szenario: Eine neue Wand verdeckt die Erhöhung nicht
      Angenommen jeder Fahrstreifen strahlt tags 100 dB(A) je Meter ab
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Angenommen das Hindernis besteht nur nachher
      Dann beträgt der Pegel tags 65,39 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es eine Annahme mit "ohne die neuen Wände"

  Regel: Das Gelände zählt für Gleise mit Koordinaten

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Schiene"
      Und er liegt bei 0 m Ost und 50 m Nord in 3,5 m Höhe
      Und Höhenpunkte auf 100 m bei (-800; -100) (800; -100) (800; 300) (-800; 300)

    Szenario: Beide Zustände liegen im selben Gelände
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und bisher ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Dann gibt es keinen Hinweis mit "Das Gelände des Falls bleibt außer Betracht"
      Und gibt es eine Annahme mit "über dem Gelände des Falls gerechnet"
      Und gibt es einen Vorbehalt mit "über demselben Gelände"

    Szenario: Ein bisheriges Gleis ohne Koordinaten liegt in keinem
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und bisher ein Gleis auf "Betonschwellen"
      Und der Immissionsort liegt 50 m daneben in 3,5 m Höhe
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es keinen Vorbehalt mit "über demselben Gelände"
      Und gibt es einen Hinweis mit "wo ein Abstand statt der Koordinaten zählt"
