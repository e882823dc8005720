# language: de
Funktionalität: 16. BImSchV § 1 Abs. 2 – Verglichen wird ohne den Schallschutz des Vorhabens
  Die Straße liegt schon über 70 dB(A), sodass jede Erhöhung zählt. Doppelter Verkehr ist 3 dB lauter,
  der 1,6-fache 2,04 dB und der 1,61-fache 2,07 dB.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 20 m Nord in 6 m Höhe

  Regel: Neben einem angegebenen Pegel steht der ohne Schallschutz

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und vor dem Eingriff waren es 62 dB(A) tags
      Und ein Beurteilungspegel von 60 dB(A) tags

    Szenariogrundriss: Ohne die neue Wand wären es <Pegel> dB(A)
      Angenommen ohne den Schallschutz des Vorhabens wären es <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und beträgt der Pegel tags 60 dB(A)
      Und gibt es eine Annahme mit "übrigen Schallschutz"
      Und gibt es keinen Vorbehalt mit "Schallschutz des Vorhabens"

      Beispiele:
        | Pegel | Ergebnis        |
        | 64    | nicht anwendbar |
        | 64,1  | nicht erfüllt   |

    Szenario: Die Begründung sagt, welcher Pegel verglichen ist
      Angenommen ohne den Schallschutz des Vorhabens wären es 60 dB(A) tags
      Dann nennt die Herleitung tags "ändert sich von 62"
      Angenommen ohne den Schallschutz des Vorhabens wären es 63 dB(A) tags
      Dann nennt die Herleitung tags "ohne den Schallschutz des Vorhabens von 62"

    Szenario: Schweigt der Fall, bleibt ein Vorbehalt
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "Schallschutz des Vorhabens"
      Angenommen als Schallschutz des Vorhabens ist "keiner" genannt
      Dann gibt es keinen Vorbehalt mit "Schallschutz des Vorhabens"

    Szenario: Nennt er Schallschutz, wird der Pegel ohne ihn erfragt
      Angenommen als Schallschutz des Vorhabens ist "Abschirmung" genannt
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Pegel ohne den Schallschutz"

  Regel: Aus dem Verkehr einer Straße folgt auch der Pegel ohne Schallschutz

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und bisher eine Straße
      Und ein Fahrstreifen verläuft entlang (-200; 0) (200; 0)
      Und tags fahren dort 2000 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und erlaubt sind 100 km/h auf "Gussasphalt"

    Szenariogrundriss: Hinter einer neuen Wand fahren <Kfz> statt 2000 Kfz
      Angenommen eine Straße
      Und ein Fahrstreifen verläuft entlang (-200; 0) (200; 0)
      Und tags fahren dort <Kfz> Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und erlaubt sind 100 km/h auf "Gussasphalt"
      Und eine 2 m hohe Wand entlang (-200; 4) (200; 4)
      Und das Hindernis besteht nur nachher
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es eine Annahme mit "ohne die neuen Wände"

      Beispiele:
        | Kfz  | Ergebnis        |
        | 2000 | nicht anwendbar |
        | 2100 | nicht erfüllt   |

    Szenariogrundriss: Doppelter Verkehr mit <Tempo> km/h auf <Belag>, als Schallschutz <Art>
      Angenommen eine Straße
      Und ein Fahrstreifen verläuft entlang (-200; 0) (200; 0)
      Und tags fahren dort 4000 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und erlaubt sind <Tempo> km/h auf "<Belag>"
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "Belag, Tempo oder Abschirmung"
      Angenommen als Schallschutz des Vorhabens ist "<Art>" genannt
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keinen Vorbehalt mit "Belag, Tempo oder Abschirmung"

      Beispiele:
        | Tempo | Belag       | Art    | Ergebnis        |
        | 100   | PA 8        | Belag  | nicht erfüllt   |
        | 100   | PA 8        | keiner | nicht anwendbar |
        | 60    | Gussasphalt | Tempo  | nicht erfüllt   |
        | 60    | Gussasphalt | Belag  | nicht anwendbar |

    Szenario: Ein lauterer Belag zählt immer
      Angenommen eine Straße
      Und ein Fahrstreifen verläuft entlang (-200; 0) (200; 0)
      Und tags fahren dort 2000 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und erlaubt sind 100 km/h auf "sonstiges Pflaster"
      Und als Schallschutz des Vorhabens ist "Belag" genannt
      Dann lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Ein neues Gebäude bleibt außer Betracht, wenn es als Abschirmung entsteht
      Angenommen eine Straße
      Und ein Fahrstreifen verläuft entlang (-200; 0) (200; 0)
      Und tags fahren dort 4000 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und nachts fahren dort 0 Kfz je Stunde, davon 0 % Lkw ohne und 0 % mit Anhänger
      Und erlaubt sind 100 km/h auf "Gussasphalt"
      Und ein 2,5 m hohes Gebäude auf (-200; 4) (200; 4) (200; 8) (-200; 8)
      Und das Hindernis besteht nur nachher
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "Belag, Tempo oder Abschirmung"
      Angenommen als Schallschutz des Vorhabens ist "Abschirmung" genannt
      Dann lautet das Ergebnis tags "nicht erfüllt"

  Regel: Dasselbe gilt für Parkplätze und Gleise

    Szenariogrundriss: Hinter einer neuen Wand werden aus 100 Plätzen <Plätze>
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und bisher ein öffentlicher Parkplatz mit 100 Plätzen für "Pkw" auf (-50; -50) (50; -50) (50; 0) (-50; 0)
      Und der Parkplatz ist vom Typ "P+R"
      Und ein öffentlicher Parkplatz mit <Plätze> Plätzen für "Pkw" auf (-50; -50) (50; -50) (50; 0) (-50; 0)
      Und der Parkplatz ist vom Typ "P+R"
      Und eine 5 m hohe Wand entlang (-200; 4) (200; 4)
      Und das Hindernis besteht nur nachher
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Plätze | Ergebnis        |
        | 160    | nicht anwendbar |
        | 161    | erfüllt         |

    Szenario: Ein neues Gebäude am Gleis
      Angenommen das Vorhaben "Eingriff" an einer "Schiene"
      Und bisher ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 80 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 160 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und ein 2 m hohes Gebäude auf (-500; 4) (500; 4) (500; 8) (-500; 8)
      Und das Hindernis besteht nur nachher
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es einen Vorbehalt mit "Belag, Tempo oder Abschirmung"
      Angenommen als Schallschutz des Vorhabens ist "Abschirmung" genannt
      Dann lautet das Ergebnis tags "nicht erfüllt"
