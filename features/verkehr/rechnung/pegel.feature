# language: de
Funktionalität: 16. BImSchV – angegebene und berechnete Pegel

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und der Stichtag ist der 01.06.2015
    Und das Vorhaben "Eingriff" an einer "Straße"
    Und ein Immissionsort im Gebiet "MI"
    Und eine Straße
    Und der Immissionsort liegt 25 m daneben in 4 m Höhe
    Und erlaubt sind 50 km/h auf "Gussasphalt"

  Regel: Die Rechnung geht der Angabe vor

    Grundlage:
      Angenommen tags fahren dort 1200 Kfz je Stunde mit 10 % Lkw
      Und nachts fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und bisher eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw

    Szenario: Doppelter Verkehr ist eine wesentliche Änderung, und der Pegel wird aufgerundet
      Angenommen ein Beurteilungspegel von 60 dB(A) tags
      Dann beträgt der gewertete Pegel tags 67 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es einen Hinweis mit "Geprüft ist der berechnete Pegel"

    Szenariogrundriss: Als bisheriger Pegel sind <vorher> dB(A) angegeben, berechnet sind 63,54
      Angenommen vor dem Eingriff waren es <vorher> dB(A) tags
      Dann gibt es <Hinweis> Hinweis mit "Verglichen ist mit dem berechneten"

      Beispiele:
        | vorher | Hinweis |
        | 63,6   | keinen  |
        | 63,7   | einen   |

    Szenario: Schon eine Abweichung von genau 0,1 dB wird gemeldet
      Ein berechneter bisheriger Pegel unter 0 dB(A) zählt als 0 dB(A).

      Angenommen Abschirmung und Reflexionen ändern den Pegel um -20 dB
      Und tags fahren dort 0,01 Kfz je Stunde mit 10 % Lkw
      Und vor dem Eingriff waren es 0,1 dB(A) tags
      Dann gibt es einen Hinweis mit "Verglichen ist mit dem berechneten"

  Regel: Reichen die Verkehrsdaten nicht, zählt die Angabe

    Szenario: Die Verkehrsstärke fehlt
      Angenommen ein Beurteilungspegel von 60 dB(A) tags
      Und vor dem Eingriff waren es 55 dB(A) tags
      Dann beträgt der Pegel tags 60 dB(A)
      Und gibt es einen Hinweis mit "Zum Nachrechnen fehlt"

    Szenario: Nach den Verkehrsdaten fährt nichts, der Fall nennt aber einen Pegel
      Angenommen tags fahren dort 0 Kfz je Stunde mit 0 % Lkw
      Und ein Beurteilungspegel von 60 dB(A) tags
      Und nachts fahren dort 100 Kfz je Stunde mit 10 % Lkw
      Dann beträgt der Pegel tags 60 dB(A)
      Und gibt es einen Hinweis mit "Geprüft ist der angegebene."
      Und gibt es keinen Hinweis mit "Zum Nachrechnen fehlt"

  Regel: Fehlt eine von zwei Straßen, kann die Prüfung scheitern, aber nicht bestehen

    Szenariogrundriss: <Kfz> Kfz auf der bekannten Straße
      Angenommen das Vorhaben "Neubau" an einer "Straße"
      Und tags fahren dort <Kfz> Kfz je Stunde mit 10 % Lkw
      Und eine Straße
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Kfz  | Ergebnis      |
        | 600  | offen         |
        | 1200 | nicht erfüllt |

  Regel: Hindernisse wirken nur auf Straßen mit Koordinaten

    Szenario: Eine Wand neben einer Straße ohne Koordinaten
      Dann gibt es keinen Hinweis mit "Hindernisse des Falls"
      Angenommen eine 5 m hohe Wand entlang (0; 20) (100; 20)
      Dann gibt es einen Hinweis mit "Hindernisse des Falls"
