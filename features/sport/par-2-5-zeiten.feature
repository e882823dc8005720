# language: de
Funktionalität: 18. BImSchV § 2 Abs. 5 und Anhang 1 Nr. 1.3.2 – Ruhezeiten und Beurteilungszeiten

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und eine Quelle "Spiel" mit 60 dB(A) am Immissionsort

  Regel: Jede Zeit wird für sich gemittelt

    Szenariogrundriss: Eine Stunde <Tage> ab <von> Uhr
      Angenommen sie läuft <Tage> von <von> bis <bis> Uhr
      Dann beträgt der Pegel <Zeit> <Pegel> dB(A)

      Beispiele:
        | Tage     | von | bis | Zeit    | Pegel |
        | werktags | 5   | 6   | nachts  | 60    |
        | werktags | 6   | 7   | morgens | 56,99 |
        | werktags | 7   | 8   | morgens | 56,99 |
        | werktags | 8   | 9   | tags    | 49,21 |
        | werktags | 13  | 14  | tags    | 49,21 |
        | werktags | 19  | 20  | tags    | 49,21 |
        | werktags | 21  | 22  | abends  | 56,99 |
        | werktags | 22  | 23  | nachts  | 60    |
        | sonntags | 6   | 7   | nachts  | 60    |
        | sonntags | 8   | 9   | morgens | 56,99 |
        | sonntags | 9   | 10  | tags    | 50,46 |
        | sonntags | 20  | 21  | abends  | 56,99 |

  Regel: Satz 2 – Die Mittagsruhe am Sonntag gilt ab vier Stunden Nutzung zwischen 9 und 20 Uhr

    Szenario: Genau vier Stunden
      Angenommen sie läuft sonntags von 13 bis 17 Uhr
      Dann beträgt der Pegel mittags 60 dB(A)
      Und beträgt der Pegel tags 53,47 dB(A)

    Szenario: Eine Minute weniger
      Angenommen sie läuft sonntags von 13 bis 16:59 Uhr
      Dann gibt es mittags keine Prüfung
      Und beträgt der Pegel tags 59,98 dB(A)

    Szenario: Es zählt das Zeitfenster, nicht die Dauer
      Angenommen sie läuft sonntags zwischen 11 und 15 Uhr für 1 Stunde
      Dann beträgt der Pegel mittags 56,99 dB(A)

    Szenario: Andere Sportanlagen zählen mit
      Angenommen sie läuft sonntags von 13 bis 15 Uhr
      Und eine andere Sportanlage wird sonntags von 9 bis 11 Uhr genutzt
      Dann beträgt der Pegel mittags 60 dB(A)

    Szenario: Ein seltenes Turnier bringt die Mittagsruhe nur an seinen Tagen
      Angenommen sie läuft sonntags von 13 bis 15 Uhr
      Und eine Quelle "Turnier" mit 60 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft sonntags von 10 bis 16 Uhr
      Dann gibt es mittags keine Prüfung
      Und beträgt der Pegel für das seltene Ereignis mittags 63,01 dB(A)

  Regel: Nr. 1.3.2.2 Satz 2 – Eine kurze Nutzung am Stück mit mehr als 30 Minuten am Mittag wird über vier Stunden gemittelt

    Szenariogrundriss: Zwei Stunden ab <von> Uhr
      Angenommen sie läuft sonntags von <von> bis <bis> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Annahme> Annahme mit "Sonntagmittag"

      Beispiele:
        | von   | bis   | Pegel | Annahme |
        | 11:31 | 13:31 | 56,99 | keine   |
        | 11:30 | 13:30 | 53,47 | eine    |
        | 11:00 | 13:00 | 53,47 | keine   |

    Szenario: Mit einer Pause wird über neun Stunden gemittelt
      Angenommen sie läuft sonntags von 10 bis 11 Uhr
      Und sie läuft sonntags von 13 bis 14 Uhr
      Dann beträgt der Pegel tags 53,47 dB(A)
