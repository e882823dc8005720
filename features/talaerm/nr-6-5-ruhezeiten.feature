# language: de
Funktionalität: TA Lärm Nr. 6.5 – Zuschlag für Tageszeiten mit erhöhter Empfindlichkeit

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig

  Regel: Satz 1 – Den Zuschlag gibt es in Wohn- und Kurgebieten (Buchst. e bis g, nicht d bis f)

    Szenariogrundriss: Nur dort wiegt ein Dauerbetrieb an Werktagen 1,93 dB mehr (<Gebiet>)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort
      Und sie läuft werktags von 6 bis 22 Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Gebiet        | Pegel |
        | WA            | 41,93 |
        | WS            | 41,93 |
        | WR            | 41,93 |
        | Kurgebiet     | 41,93 |
        | Krankenhaus   | 41,93 |
        | Pflegeanstalt | 41,93 |
        | MI            | 40    |
        | MD            | 40    |
        | MK            | 40    |
        | MU            | 40    |
        | GE            | 40    |
        | Außenbereich  | 40    |

  Regel: Satz 1 und 2 – In den Ruhezeiten zählen Geräusche 6 dB mehr

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA"

    Szenariogrundriss: Den Zuschlag bekommen nur die Stunden in der Ruhezeit (<Tage> von <von> bis <bis> Uhr)
      Angenommen eine Quelle "Säge" mit 60 dB(A) am Immissionsort
      Und sie läuft <Tage> von <von> bis <bis> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Tage     | von | bis | Pegel | Stunden mit Zuschlag |
        | werktags | 6   | 7   | 53,96 | 1 von 1              |
        | werktags | 7   | 20  | 59,10 | 0 von 13             |
        | samstags | 20  | 22  | 56,97 | 2 von 2              |
        | sonntags | 6   | 9   | 58,73 | 3 von 3              |
        | sonntags | 9   | 13  | 53,98 | 0 von 4              |
        | sonntags | 13  | 15  | 56,97 | 2 von 2              |
        | sonntags | 15  | 20  | 54,95 | 0 von 5              |
        | täglich  | 6   | 22  | 63,63 | 7 von 16             |

    Szenariogrundriss: Eine Dauer von <Dauer> füllt zuerst die Ruhezeiten
      Angenommen eine Quelle "Stapler" mit 60 dB(A) am Immissionsort
      Und sie läuft werktags zwischen 6 und 18 Uhr für <Dauer>
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Dauer     | Pegel |
        | 1 Stunde  | 53,96 |
        | 2 Stunden | 54,93 |

    Szenario: Bei verschobener Nacht zählt die gewonnene Stunde als Ruhezeit
      Angenommen die Behörde lässt die Nacht um 23 Uhr beginnen
      Und eine Quelle "Säge" mit 60 dB(A) am Immissionsort
      Und sie läuft werktags von 22 bis 23 Uhr
      Dann beträgt der Pegel tags 53,96 dB(A)
      Und gibt es eine Annahme mit "wie eine Ruhezeit"

    Szenario: Ein angegebener Beurteilungspegel bekommt keinen zweiten Zuschlag
      Angenommen ein Beurteilungspegel von 48 dB(A) tags
      Dann beträgt der Pegel tags 48 dB(A)
      Und gibt es eine Annahme mit "enthält den Ruhezeitenzuschlag"

    Szenariogrundriss: Die Herleitung nennt die Ruhezeiten, die <Tage> gelten
      Angenommen eine Quelle "Säge" mit 60 dB(A) am Immissionsort
      Und sie läuft <Tage> von 6 bis 22 Uhr
      Dann nennt die Herleitung tags "<Ruhezeiten>"

      Beispiele:
        | Tage     | Ruhezeiten                                              |
        | werktags | Werktagen 06:00–07:00 und 20:00–22:00 Uhr               |
        | sonntags | Feiertagen 06:00–09:00, 13:00–15:00 und 20:00–22:00 Uhr |

  Regel: Satz 3 – Die Behörde kann vom Zuschlag absehen

    Szenario: Verzichtet sie wegen der örtlichen Verhältnisse, entfällt er
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Behörde sieht dort vom Ruhezeitenzuschlag ab
      Und eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort
      Dann beträgt der Pegel tags 40 dB(A)
      Und gibt es einen Hinweis mit "ohne Ruhezeitenzuschlag"
