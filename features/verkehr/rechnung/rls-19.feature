# language: de
Funktionalität: RLS-19 – Straßen nach der heutigen 16. BImSchV
  Die Lage ist die der Aufgabe I1 aus den TEST-20. Die übrigen Pegel stammen aus einer eigenen Rechnung.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und der Stichtag ist der 01.03.2021
    Und das Vorhaben "Neubau" an einer "Straße"
    Und ein Immissionsort im Gebiet "MI"
    Und er liegt bei 0 m Ost und 100 m Nord in 5,5 m Höhe
    Und eine Straße

  Regel: Ausbreitung, Knotenpunkte und Mehrfachreflexion

    Grundlage:
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und jeder Fahrstreifen strahlt tags 90 dB(A) je Meter ab

    Szenario: Aufgabe I1
      Dann beträgt der Pegel tags 60,35 dB(A)
      Und lautet das Ergebnis nachts "offen"
      Und gibt es eine Annahme mit "Tabellen der RLS-19 stammen aus zweiter Hand"

    Szenariogrundriss: <Pegel> dB(A) bei diesem Umstand: <Umstand>
      Angenommen <Umstand>
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Umstand                                                    | Pegel |
        | eine 2,75 m hohe Wand entlang (0; 58) (250; 58)            | 55,39 |
        | sie hat Ampeln bei (30; 50)                                | 62,31 |
        | sie hat Kreisverkehre bei (30; 50)                         | 61,64 |
        | sie hat Ampeln bei (-90; 50)                               | 60,35 |
        | sie verläuft zwischen 50 m hohen Fronten mit 100 m Abstand | 61,35 |
        | sie verläuft zwischen 50 m hohen Fronten mit 101 m Abstand | 60,35 |
        | sie verläuft zwischen 20 m hohen Fronten mit 20 m Abstand  | 61,95 |

    Szenario: Der Zuschlag für einen Knotenpunkt endet in 120 m Entfernung
      Angenommen sie hat Ampeln bei (30; 50)
      Dann nennt die Herleitung tags "abnehmend bis in 120 m Entfernung"

    Szenario: Ein Ort ohne Lage
      Angenommen ein Immissionsort im Gebiet "MI"
      Dann lautet das Ergebnis für "IO 2" tags "offen"
      Und gibt es eine Rückfrage mit "mit seiner Höhe"

  Regel: Eine lange, gerade Straße braucht nur den Abstand

    Szenario: 50 m daneben
      Angenommen der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und jeder Fahrstreifen strahlt tags 90 dB(A) je Meter ab
      Dann beträgt der Pegel tags 66,34 dB(A)

  Regel: Tabelle 2 – Ohne eigene Zahlen folgt der Verkehr aus der Gattung

    Grundlage:
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und erlaubt sind 100 km/h auf "Gussasphalt"

    Szenariogrundriss: <Gattung>: 10000 Kfz am Tag ergeben tags <tags> und nachts <nachts> dB(A)
      Angenommen sie ist eine "<Gattung>" mit 10000 Kfz am Tag
      Dann beträgt der Pegel tags <tags> dB(A)
      Und beträgt der Pegel nachts <nachts> dB(A)
      Und gibt es eine Annahme mit "fahren Lkw <Lkw> km/h"

      Beispiele:
        | Gattung        | tags  | nachts | Lkw |
        | Autobahn       | 60,01 | 56,24  | 90  |
        | Bundesstraße   | 58,75 | 52,15  | 80  |
        | Landesstraße   | 58,46 | 51,16  | 80  |
        | Gemeindestraße | 58,31 | 50,72  | 80  |

    Szenariogrundriss: <Gattung>: 20000 Kfz am Tag sind tags <je Stunde> je Stunde, verglichen mit bisher <bisher>
      Wesentlich ist der Eingriff ab 2,05 dB Erhöhung, also wenn der Stundenverkehr auf das 1,6033-Fache steigt.

      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und sie ist eine "<Gattung>" mit 20000 Kfz am Tag
      Und bisher eine Straße
      Und ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und erlaubt sind 100 km/h auf "Gussasphalt"
      Und sie ist eine "<Gattung>" mit 20000 Kfz am Tag
      Und tags fahren dort <bisher> Kfz je Stunde, davon <Lkw> % Lkw ohne und <Lastzüge> % mit Anhänger
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Gattung        | je Stunde | Lkw | Lastzüge | bisher | Ergebnis        |
        | Autobahn       | 1110      | 3   | 11       | 693    | nicht anwendbar |
        | Autobahn       | 1110      | 3   | 11       | 692    | erfüllt         |
        | Bundesstraße   | 1150      | 3   | 7        | 718    | nicht anwendbar |
        | Bundesstraße   | 1150      | 3   | 7        | 717    | erfüllt         |
        | Landesstraße   | 1150      | 3   | 5        | 718    | nicht anwendbar |
        | Landesstraße   | 1150      | 3   | 5        | 717    | erfüllt         |
        | Gemeindestraße | 1150      | 3   | 4        | 718    | nicht anwendbar |
        | Gemeindestraße | 1150      | 3   | 4        | 717    | erfüllt         |

    Szenario: Der Lkw-Anteil von 1990 wird nicht umgedeutet
      Angenommen sie ist eine "Autobahn" mit 10000 Kfz am Tag
      Und tags fahren dort 600 Kfz je Stunde mit 30 % Lkw
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Lkw ohne Anhänger"

  Regel: Tabellen 4a und 4b, Längsneigung

    Grundlage:
      Angenommen ein Fahrstreifen verläuft entlang (30; 50) (250; 50)
      Und tags fahren dort 1000 Kfz je Stunde, davon 5 % Lkw ohne und 10 % mit Anhänger

    Szenariogrundriss: <Belag> bei 60 und 61 km/h
      Angenommen erlaubt sind 60 km/h auf "<Belag>"
      Dann beträgt der Pegel tags <langsam> dB(A)
      Angenommen erlaubt sind 61 km/h auf "<Belag>"
      Und Lkw dürfen 61 km/h fahren
      Dann beträgt der Pegel tags <schnell> dB(A)

      Beispiele:
        | Belag                 | langsam | schnell |
        | Gussasphalt           | 57,56   | 57,72   |
        | SMA 5                 | 55,37   | 57,72   |
        | SMA 8                 | 55,37   | 55,82   |
        | SMA 11                | 57,56   | 55,82   |
        | Asphaltbeton          | 55,27   | 55,72   |
        | PA 11                 | 57,56   | 53,27   |
        | PA 8                  | 57,56   | 52,27   |
        | Waschbeton            | 57,56   | 55,9    |
        | lärmarmer Gussasphalt | 57,56   | 55,97   |
        | AC D LOA              | 55,58   | 57,72   |
        | SMA LA 8              | 57,56   | 54,12   |
        | DSH-V 5               | 55,39   | 55,17   |

    Szenariogrundriss: <Belag> bei <Tempo> km/h
      Angenommen erlaubt sind <Tempo> km/h auf "<Belag>"
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Belag              | Tempo | Pegel |
        | ebenes Pflaster    | 20    | 54,93 |
        | ebenes Pflaster    | 30    | 54,93 |
        | ebenes Pflaster    | 31    | 55,95 |
        | ebenes Pflaster    | 40    | 56,63 |
        | ebenes Pflaster    | 41    | 57,74 |
        | sonstiges Pflaster | 20    | 58,93 |
        | sonstiges Pflaster | 30    | 58,93 |
        | sonstiges Pflaster | 31    | 59,95 |
        | sonstiges Pflaster | 40    | 60,63 |
        | sonstiges Pflaster | 41    | 61,74 |

    Szenario: Offenporiger Asphalt hat erst über 60 km/h einen Wert
      Angenommen erlaubt sind 60 km/h auf "PA 8"
      Dann gibt es einen Hinweis mit "keine Korrektur"
      Angenommen erlaubt sind 61 km/h auf "PA 8"
      Dann gibt es eine Rückfrage mit "Geschwindigkeit der Lkw"
      Angenommen Lkw dürfen 61 km/h fahren
      Dann gibt es keinen Hinweis mit "keine Korrektur"

    Szenario: Die Hälfte fährt bergauf, in der Einbahnstraße alle
      Angenommen erlaubt sind 50 km/h auf "Gussasphalt"
      Und die Steigung beträgt 8 %
      Dann beträgt der Pegel tags 57,9 dB(A)
      Angenommen sie ist eine Einbahnstraße
      Dann beträgt der Pegel tags 58,25 dB(A)

  Regel: Lkw halten ein Tempolimit ein

    Grundlage:
      Angenommen der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und sie ist eine "Kreisstraße" mit 10000 Kfz am Tag

    Szenariogrundriss: Bei erlaubten <Tempo> km/h fahren sie <Lkw>
      Angenommen erlaubt sind <Tempo> km/h auf "Gussasphalt"
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es eine Annahme mit "fahren Lkw <Lkw> km/h"

      Beispiele:
        | Tempo | Lkw | Pegel |
        | 70    | 70  | 61,72 |
        | 80    | 80  | 63,14 |
        | 100   | 80  | 64,45 |

  Regel: An einer langen, geraden Straße liegt die Ampel auf dem Fahrstreifen

    Szenariogrundriss: Sie ist <Abstand> m vom Ort entfernt
      Angenommen der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und jeder Fahrstreifen strahlt tags 90 dB(A) je Meter ab
      Und die nächste Ampelkreuzung ist <Abstand> m entfernt
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Abstand | Pegel |
        | 50      | 68,25 |
        | 130     | 66,88 |
        | 1000    | 66,34 |

  Regel: Nachts kann ein anderes Tempo gelten

    Grundlage:
      Angenommen ein Fahrstreifen verläuft entlang (30; 48) (250; 48)
      Und ein Fahrstreifen verläuft entlang (250; 52) (30; 52)
      Und tags fahren dort 1000 Kfz je Stunde, davon 3 % Lkw ohne und 4 % mit Anhänger
      Und nachts fahren dort 1000 Kfz je Stunde, davon 3 % Lkw ohne und 4 % mit Anhänger

    Szenariogrundriss: Tags 50 km/h, und <Umstand>
      Angenommen erlaubt sind 50 km/h auf "Gussasphalt"
      Und <Umstand>
      Dann strahlt der 1. Fahrstreifen tags 81,53 dB(A) je Meter ab
      Und strahlt der 2. Fahrstreifen nachts <nachts> dB(A) je Meter ab

      Beispiele:
        | Umstand                          | nachts |
        | nachts sind 30 km/h erlaubt      | 78,78  |
        | nachts sind 60 km/h erlaubt      | 83,09  |
        | Lkw dürfen nachts 30 km/h fahren | 81,29  |

    Szenario: Das niedrigere Tempo der Nacht bindet auch die Lkw
      Angenommen erlaubt sind 100 km/h auf "Gussasphalt"
      Und Lkw dürfen 80 km/h fahren
      Und nachts sind 60 km/h erlaubt
      Dann strahlt der 1. Fahrstreifen tags 87,35 dB(A) je Meter ab
      Und strahlt der 1. Fahrstreifen nachts 83,09 dB(A) je Meter ab
      Und gibt es keinen Hinweis mit "Tempo der Lkw"

  Regel: § 3a – Eine eigene Korrektur für den Belag muss bekannt gemacht sein

    Szenariogrundriss: Das Verfahren hat am <Beginn> begonnen
      Angenommen das Verfahren hat am <Beginn> begonnen
      Und der Immissionsort liegt 50 m daneben in 5,5 m Höhe
      Und sie ist eine "Kreisstraße" mit 10000 Kfz am Tag
      Und erlaubt sind 50 km/h auf einem Belag mit nachgewiesenen -3 dB
      Dann gibt es <Annahme> Annahme mit "Verkehrsblatt"

      Beispiele:
        | Beginn     | Annahme |
        | 01.03.2021 | keine   |
        | 02.03.2021 | eine    |
