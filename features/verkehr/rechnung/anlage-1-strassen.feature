# language: de
Funktionalität: 16. BImSchV Anlage 1 von 1990 – Pegel an langen, geraden Straßen
  Die erwarteten Pegel stammen aus einer eigenen Rechnung mit den Gleichungen der Diagramme I bis V.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und der Stichtag ist der 01.06.2015
    Und das Vorhaben "Neubau" an einer "Straße"
    Und ein Immissionsort im Gebiet "WA"
    Und eine Straße
    Und der Immissionsort liegt 25 m daneben in 4 m Höhe

  Regel: Tabelle A – Ohne eigene Zahlen folgen Stundenverkehr und Lkw-Anteil aus der Gattung

    Szenariogrundriss: <Gattung>: 10000 Kfz am Tag ergeben tags <tags> und nachts <nachts> dB(A)
      Angenommen sie ist eine "<Gattung>" mit 10000 Kfz am Tag
      Und erlaubt sind 50 km/h auf "Asphaltbeton"
      Dann beträgt der Pegel tags <tags> dB(A)
      Und beträgt der Pegel nachts <nachts> dB(A)
      Und nennt die Herleitung tags "Tabelle A"
      Und gibt es eine Annahme mit "lang und gerade"

      Beispiele:
        | Gattung        | tags  | nachts |
        | Autobahn       | 66,61 | 62,54  |
        | Bundesstraße   | 65,81 | 58,44  |
        | Kreisstraße    | 65,81 | 54,79  |
        | Gemeindestraße | 63,54 | 53,32  |

    Szenario: Eigene Zahlen gehen vor
      Angenommen sie ist eine "Autobahn" mit 10000 Kfz am Tag
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und erlaubt sind 50 km/h auf "Asphaltbeton"
      Dann beträgt der Pegel tags 63,54 dB(A)
      Und beträgt der Pegel nachts 62,54 dB(A)

    Szenario: Ohne Verkehrsstärke und mit unbekanntem Belag
      Angenommen erlaubt sind 50 km/h auf "Schotter"
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "die tägliche Verkehrsstärke"
      Und gibt es eine Rückfrage mit "„Schotter“ kennt das Verfahren nicht"

  Regel: Diagramm II und Tabelle B – Geschwindigkeit und Belag

    Grundlage:
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw

    Szenariogrundriss: <Tempo> km/h auf <Belag>
      Angenommen erlaubt sind <Tempo> km/h auf "<Belag>"
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Tempo | Belag              | Pegel |
        | 20    | Gussasphalt        | 60,94 |
        | 30    | Gussasphalt        | 60,94 |
        | 31    | Gussasphalt        | 61,09 |
        | 80    | Gussasphalt        | 66,57 |
        | 81    | Gussasphalt        | 66,61 |
        | 130   | Gussasphalt        | 69,45 |
        | 140   | Gussasphalt        | 69,45 |
        | 30    | Beton              | 61,94 |
        | 31    | Beton              | 62,59 |
        | 40    | Beton              | 63,82 |
        | 41    | Beton              | 64,45 |
        | 30    | ebenes Pflaster    | 62,94 |
        | 31    | ebenes Pflaster    | 63,59 |
        | 40    | ebenes Pflaster    | 64,82 |
        | 41    | ebenes Pflaster    | 65,45 |
        | 50    | ebenes Pflaster    | 66,54 |
        | 30    | sonstiges Pflaster | 63,94 |
        | 31    | sonstiges Pflaster | 65,59 |
        | 40    | sonstiges Pflaster | 66,82 |
        | 41    | sonstiges Pflaster | 68,45 |
        | 50    | sonstiges Pflaster | 69,54 |

    Szenario: Lkw fahren langsamer
      Angenommen erlaubt sind 100 km/h auf "Gussasphalt"
      Und Lkw dürfen 60 km/h fahren
      Dann beträgt der Pegel tags 66,89 dB(A)

    Szenario: Ein nachweislich leiserer Belag
      Angenommen erlaubt sind 80 km/h auf einem Belag mit nachgewiesenen -3 dB
      Dann beträgt der Pegel tags 63,57 dB(A)
      Und gibt es eine Annahme mit "ist nachgewiesen"

  Regel: Tabellen C und D, Diagramme III bis V – Steigung, Ampeln und Ausbreitung

    Grundlage:
      Angenommen tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Und erlaubt sind 50 km/h auf "Gussasphalt"

    Szenariogrundriss: <Pegel> dB(A) bei diesem Umstand: <Umstand>
      Angenommen <Umstand>
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Umstand                                                | Pegel |
        | die Steigung beträgt 5 %                               | 63,54 |
        | die Steigung beträgt 6 %                               | 64,14 |
        | die Steigung beträgt -10 %                             | 66,54 |
        | die nächste Ampelkreuzung ist 40 m entfernt            | 66,54 |
        | die nächste Ampelkreuzung ist 41 m entfernt            | 65,54 |
        | die nächste Ampelkreuzung ist 70 m entfernt            | 65,54 |
        | die nächste Ampelkreuzung ist 71 m entfernt            | 64,54 |
        | die nächste Ampelkreuzung ist 100 m entfernt           | 64,54 |
        | die nächste Ampelkreuzung ist 101 m entfernt           | 63,54 |
        | der Immissionsort liegt 20; 27,5 m daneben in 4 m Höhe | 64,15 |
        | der Immissionsort liegt 200 m daneben in 4 m Höhe      | 50,1  |
        | Abschirmung und Reflexionen ändern den Pegel um -8 dB  | 55,54 |

    Szenario: Was der Fall nicht nennt, steht unter den Annahmen
      Dann gibt es eine Annahme mit "keine Steigung"
      Und gibt es eine Annahme mit "keine Ampel"
      Angenommen die Steigung beträgt 0 %
      Und die nächste Ampelkreuzung ist 500 m entfernt
      Dann gibt es keine Annahme mit "keine Steigung"
      Und gibt es keine Annahme mit "keine Ampel"
