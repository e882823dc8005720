# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 2 – Prognose
  Die erwarteten Pegel stammen aus einer eigenen Rechnung; veröffentlichte Testaufgaben lagen nicht vor.

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe

  Regel: Nr. 2.3 und 2.5 – Gleichung 6 bei 500 Hz

    Grundlage:
      Angenommen eine Quelle "Zuschauer" mit einer Schallleistung von 100 dB(A)

    Szenario: Bei freier Ausbreitung dämpfen Abstand, Luft und Boden
      Angenommen sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie hat eine höchste Schallleistung von 118 dB(A)
      Dann beträgt der Pegel tags 48,21 dB(A)
      Und beträgt der Pegel für die Spitze tags 66,21 dB(A)
      Und gibt es eine Annahme mit "nicht an VDI 2714"
      Und gibt es keine Annahme mit "Wo die Höhe"

    Szenario: Eine Wand im Weg ersetzt die Bodendämpfung
      Angenommen sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und eine 8 m hohe Wand entlang (50; -500) (50; 500)
      Dann beträgt der Pegel tags 40,23 dB(A)

    Szenario: Eine Wand neben dem Weg gibt eine Spiegelquelle
      Angenommen sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und eine 8 m hohe Wand entlang (-50; 20) (150; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Dann beträgt der Pegel tags 50,44 dB(A)

    Szenario: Der Abstand allein genügt, solange kein Hindernis zu berücksichtigen ist
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags 51,81 dB(A)
      Und gibt es eine Annahme mit "Wo die Höhe"
      Angenommen eine 8 m hohe Wand entlang (-50; 20) (150; 20)
      Dann lautet das Ergebnis tags "offen"

    Szenario: Ein anderes Verfahren ist nicht zulässig
      Angenommen gerechnet wird nach "ISO 9613-2"
      Dann wird der Fall zurückgewiesen mit "vdi-2714"

  Regel: Nr. 2.1 – Parkplätze nach den RLS-90

    Szenariogrundriss: Ein Parkplatz der Art „<Art>“ verursacht <Pegel> dB(A)
      Angenommen ein Parkplatz für "<Art>" bei (0; 0) mit 100 Stellplätzen und 0,5 Bewegungen je Platz und Stunde
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und nennt die Herleitung tags "als Parkplatz nach den RLS-90"

      Beispiele:
        | Art      | Pegel |
        | Pkw      | 37,78 |
        | Motorrad | 42,78 |
        | Lkw      | 47,78 |
        | Bus      | 47,78 |
