# language: de
Funktionalität: 16. BImSchV § 1 Abs. 2 Satz 1 Nr. 1 – Ein Eingriff mit mehr Gleisen oder Fahrstreifen

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 100 m Nord in 3,5 m Höhe

  Regel: Kommt ein Gleis hinzu, wird gefragt, ob es durchgeht

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Schiene"
      Und bisher ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 100 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 100 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und ein Gleis auf "Betonschwellen" entlang (-500; -4) (500; -4)

    Szenariogrundriss: <Züge> Züge auf dem zweiten Gleis
      Angenommen darauf fahren tags <Züge> und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Kommen durchgehende Gleise hinzu"

      Beispiele:
        | Züge | Ergebnis        | Frage |
        | 0    | nicht anwendbar | keine |
        | 1    | offen           | eine  |
        | 150  | erfüllt         | keine |

    Szenario: Ein Überholgleis ist keine Erweiterung
      Angenommen darauf fahren tags 1 und nachts 0 Züge mit 100 km/h aus "1 × 6"
      Und kein durchgehendes Gleis und kein durchgehender Fahrstreifen kommt hinzu
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es eine Annahme mit "keines der zusätzlichen Gleise"

  Regel: Für Fahrstreifen gilt dasselbe

    Szenario: Eine Straße in zwei Stücken hat nicht mehr Fahrstreifen
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und bisher eine Straße
      Und ein Fahrstreifen verläuft entlang (-500; 0) (500; 0)
      Und jeder Fahrstreifen strahlt tags 80 dB(A) je Meter ab
      Und eine Straße
      Und ein Fahrstreifen verläuft entlang (-500; 0) (0; 0)
      Und jeder Fahrstreifen strahlt tags 80 dB(A) je Meter ab
      Und eine Straße
      Und ein Fahrstreifen verläuft entlang (0; 0) (500; 0)
      Und jeder Fahrstreifen strahlt tags 80 dB(A) je Meter ab
      Dann gibt es keine Rückfrage mit "Kommen durchgehende Fahrstreifen hinzu"

    Szenario: Aus einem Fahrstreifen werden zwei
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und bisher eine Straße
      Und ein Fahrstreifen verläuft entlang (-500; 0) (500; 0)
      Und jeder Fahrstreifen strahlt tags 80 dB(A) je Meter ab
      Und eine Straße
      Und ein Fahrstreifen verläuft entlang (-500; 0) (500; 0)
      Und ein Fahrstreifen verläuft entlang (500; -4) (-500; -4)
      Und jeder Fahrstreifen strahlt tags 77 dB(A) je Meter ab
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Kommen durchgehende Fahrstreifen hinzu"
