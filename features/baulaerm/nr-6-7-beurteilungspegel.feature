# language: de
Funktionalität: AVV Baulärm Nr. 6.7 und Anhang 3 – Beurteilungspegel

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "GI"
    Und eine Maschine "Bagger" mit einem Wirkpegel von 67 dB(A)

  Regel: Nr. 6.7.1 – Für kurze Betriebsdauern wird eine Zeitkorrektur abgezogen

    Szenariogrundriss: Bei <Dauer> <Zeit> bleiben von 67 dB(A) noch <Pegel> dB(A)
      Angenommen sie arbeitet <Zeit> <Dauer>
      Dann beträgt der Pegel <Zeit> <Pegel> dB(A)

      Beispiele:
        | Zeit   | Dauer       | Pegel |
        | tags   | 150 Minuten | 57    |
        | tags   | 151 Minuten | 62    |
        | tags   | 8 Stunden   | 62    |
        | tags   | 481 Minuten | 67    |
        | nachts | 2 Stunden   | 57    |
        | nachts | 121 Minuten | 62    |
        | nachts | 6 Stunden   | 62    |
        | nachts | 361 Minuten | 67    |

    Szenario: Die Herleitung nennt die Zeit, für die der Beurteilungspegel gilt
      Angenommen sie arbeitet nachts 1 Stunde
      Dann nennt die Herleitung tags "Nr. 3.1.2: Tag ist"
      Und nennt die Herleitung nachts "Nr. 3.1.2: Nacht ist"

    Szenario: Eine unbekannte Betriebsdauer gilt nicht als Stillstand
      Dann gibt es nachts keine Prüfung
      Angenommen ihre Betriebsdauer nachts ist unbekannt
      Dann lautet das Ergebnis nachts "offen"

    Szenario: Ein angegebener Pegel verdeckt keine unvollständige Maschine
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und ihre Betriebsdauer nachts ist unbekannt
      Dann lautet das Ergebnis nachts "offen"

  Regel: Nr. 6.7.2 – Mehrere Maschinen werden zusammengefasst

    Szenario: Das Beispiel des Anhangs 3
      Angenommen eine Maschine "B" mit einem Wirkpegel von 64 dB(A)
      Und eine Maschine "C" mit einem Wirkpegel von 55 dB(A)
      Und eine Maschine "D" mit einem Wirkpegel von 55 dB(A)
      Und eine Maschine "E" mit einem Wirkpegel von 55 dB(A)
      Dann beträgt der Pegel tags 69 dB(A)
