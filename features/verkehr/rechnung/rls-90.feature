# language: de
Funktionalität: RLS-90 – Straßen in Teilstücken
  Die erwarteten Pegel stammen aus einer eigenen Rechnung mit Teilstücken von 10 cm.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und der Stichtag ist der 28.02.2021
    Und das Vorhaben "Neubau" an einer "Straße"
    Und ein Immissionsort im Gebiet "MI"
    Und er liegt bei 0 m Ost und 100 m Nord in 5,5 m Höhe
    Und eine Straße
    Und ein Fahrstreifen verläuft entlang (30; 50) (250; 50)

  Regel: Eine Straße mit Koordinaten wird in Teilstücke zerlegt

    Grundlage:
      Angenommen erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw

    Szenario: Freie Ausbreitung
      Dann beträgt der Pegel tags 53,08 dB(A)
      Und gibt es eine Annahme mit "Teilstückverfahrens"
      Und gibt es keine Annahme mit "lang und gerade"

    Szenariogrundriss: <Pegel> dB(A) bei diesem Umstand: <Umstand>
      Angenommen <Umstand>
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Umstand                                                   | Pegel |
        | ein Fahrstreifen verläuft entlang (250; 50) (30; 50)      | 53,08 |
        | eine 2,75 m hohe Wand entlang (0; 58) (250; 58)           | 48,12 |
        | sie hat Ampeln bei (30; 50)                               | 55,08 |
        | sie verläuft zwischen 10 m hohen Fronten mit 20 m Abstand | 55,08 |
        | sie verläuft zwischen 20 m hohen Fronten mit 20 m Abstand | 56,28 |

  Regel: Angaben für die RLS-19 werden nicht umgedeutet

    Szenariogrundriss: Die Prüfung bleibt offen bei der Angabe: <Angabe>
      Angenommen <Angabe>
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Verfahren von 1990"

      Beispiele:
        | Angabe                                                                      |
        | jeder Fahrstreifen strahlt tags 90 dB(A) je Meter ab                        |
        | tags fahren dort 600 Kfz je Stunde, davon 5 % Lkw ohne und 9 % mit Anhänger |
