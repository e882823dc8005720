# language: de
Funktionalität: AVV Baulärm Nr. 6.7 und Anhang 3 – Beurteilungspegel

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"

  Regel: Nr. 6.7.1 – Für kurze Betriebsdauern wird eine Zeitkorrektur abgezogen

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "GI"
      Und eine Maschine "Bagger" mit einem Wirkpegel von 67 dB(A)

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

  Regel: Nr. 6.7.1 – Für eine Aufzeichnung zählt die durchschnittliche tägliche Betriebsdauer, und Pausen mindern den Wirkpegel nicht

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "MI"
      Und dort zeichnet ein Messgerät alle 5 Sekunden auf

    Szenariogrundriss: Gemessen ist ein Freitag mit einer Stunde; montags wird von 7 bis <Ende> Uhr gearbeitet
      Angenommen es zeigt vom 06.03.2026 07:00 bis zum 06.03.2026 08:00 60 dB(A) mit Spitzen von 66 dB(A)
      Und während der Messung lief die Anlage freitags von 7 bis 8 Uhr
      Und während der Messung lief die Anlage montags von 7 bis <Ende> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Ende  | Pegel |
        | 11    | 56    |
        | 11:02 | 61    |

    Szenariogrundriss: In einer Stunde Betriebszeit könnte die Maschine nur die zehn Minuten mit <Takt> dB(A) gelaufen sein
      Davon gingen 10 dB ab; der Richtwert beträgt 60 dB(A).
      Angenommen es zeigt vom 02.03.2026 08:00 bis zum 02.03.2026 09:00 40 dB(A) mit Spitzen von 45 dB(A)
      Und es zeigt vom 02.03.2026 08:20 bis zum 02.03.2026 08:30 65 dB(A) mit Spitzen von <Takt> dB(A)
      Und während der Messung lief die Anlage montags von 8 bis 9 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Dann beträgt der gewertete Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "lautesten Takten"

      Beispiele:
        | Takt | Pegel | Vorbehalt |
        | 70   | 52    | keinen    |
        | 71   | 53    | einen     |

    Szenariogrundriss: Ein einzelner Takt von <Takt> dB(A) wird über eine Minute gemittelt
      Unter zwölf Takten verliert er 10,8 dB.
      Angenommen es zeigt vom 02.03.2026 08:00 bis zum 02.03.2026 09:00 40 dB(A) mit Spitzen von 45 dB(A)
      Und in der Zeile vom 02.03.2026 08:20 steht als Spitze "<Takt>"
      Und während der Messung lief die Anlage montags von 8 bis 9 Uhr
      Dann gibt es <Vorbehalt> Vorbehalt mit "lautesten Takten"

      Beispiele:
        | Takt | Vorbehalt |
        | 81   | keinen    |
        | 82   | einen     |

    Szenariogrundriss: Drei laute Stunden mit <Takt> dB(A) bekämen nur 5 dB Zeitkorrektur
      Angenommen es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 13:00 40 dB(A) mit Spitzen von 45 dB(A)
      Und es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 10:00 60 dB(A) mit Spitzen von <Takt> dB(A)
      Und während der Messung lief die Anlage montags von 7 bis 13 Uhr
      Dann beträgt der gewertete Pegel tags <Pegel> dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "lautesten Takten"

      Beispiele:
        | Takt | Pegel | Vorbehalt |
        | 65   | 57    | keinen    |
        | 66   | 58    | einen     |

    Szenariogrundriss: Ohne Betriebszeit wird nach ihr gefragt, wenn zehn Minuten mit <Takt> dB(A) für sich zu laut wären
      Angenommen es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 20:00 40 dB(A) mit Spitzen von 45 dB(A)
      Und es zeigt vom 02.03.2026 08:20 bis zum 02.03.2026 08:30 65 dB(A) mit Spitzen von <Takt> dB(A)
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Von wann bis wann liefen die Maschinen"

      Beispiele:
        | Takt | Ergebnis | Frage |
        | 70   | erfüllt  | keine |
        | 71   | offen    | eine  |

  Regel: Nr. 6.7.2 – Mehrere Maschinen werden zusammengefasst

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "GI"
      Und eine Maschine "Bagger" mit einem Wirkpegel von 67 dB(A)

    Szenario: Das Beispiel des Anhangs 3
      Angenommen eine Maschine "B" mit einem Wirkpegel von 64 dB(A)
      Und eine Maschine "C" mit einem Wirkpegel von 55 dB(A)
      Und eine Maschine "D" mit einem Wirkpegel von 55 dB(A)
      Und eine Maschine "E" mit einem Wirkpegel von 55 dB(A)
      Dann beträgt der Pegel tags 69 dB(A)

  Regel: Nr. 6.7.2 – Mehrere gleiche Maschinen zählen wie einzeln genannte

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "GI"

    Szenario: Das Beispiel aus Anhang 3 mit drei gleichen Maschinen
      Angenommen eine Maschine "A" mit einem Wirkpegel von 67 dB(A)
      Und eine Maschine "B" mit einem Wirkpegel von 64 dB(A)
      Und eine Maschine "C" mit einem Wirkpegel von 55 dB(A)
      Und von ihr gibt es 3 Stück
      Dann beträgt der Pegel tags 69 dB(A)

    Szenariogrundriss: <Zahl> Maschinen zu je 2 Stunden behalten ihre Zeitkorrektur
      Angenommen eine Maschine "Rüttler" mit einem Wirkpegel von 70 dB(A)
      Und sie arbeitet tags 2 Stunden
      Und von ihr gibt es <Zahl> Stück
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Annahme> Annahme mit "gleichen Maschinen"

      Beispiele:
        | Zahl | Pegel | Annahme |
        | 1    | 60    | keine   |
        | 2    | 63    | eine    |
        | 5    | 67    | eine    |
        | 10   | 70    | eine    |
