# language: de
Funktionalität: 18. BImSchV § 2 Abs. 5 und Anhang 1 Nr. 1.3.2 – Ruhezeiten und Beurteilungszeiten

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und eine Quelle "Spiel" mit 60 dB(A) am Immissionsort

  Regel: Jede Zeit wird für sich gemittelt

    Szenariogrundriss: Eine Stunde <Tage> ab <von> Uhr zählt <Zeit>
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

    Szenario: Am Sonntag endet die Nacht um 7 Uhr
      Angenommen sie läuft sonntags von 7 bis 8 Uhr
      Dann beträgt der Pegel morgens 56,99 dB(A)
      Und gibt es nachts keine Prüfung

  Regel: Satz 2 – Die Mittagsruhe am Sonntag gilt ab vier Stunden Nutzung zwischen 9 und 20 Uhr

    Szenario: Bei genau vier Stunden gilt die Mittagsruhe
      Angenommen sie läuft sonntags von 13 bis 17 Uhr
      Dann beträgt der Pegel mittags 60 dB(A)
      Und beträgt der Pegel tags 53,47 dB(A)

    Szenario: Bei einer Minute weniger gilt sie nicht
      Angenommen sie läuft sonntags von 13 bis 16:59 Uhr
      Dann gibt es mittags keine Prüfung
      Und beträgt der Pegel tags 59,98 dB(A)

    Szenario: Die Nutzung nach 20 Uhr zählt für die vier Stunden nicht mit
      Angenommen sie läuft sonntags von 13 bis 16 Uhr
      Und sie läuft sonntags von 20 bis 21 Uhr
      Dann gibt es mittags keine Prüfung
      Und beträgt der Pegel tags 55,23 dB(A)

    Szenario: Als Nutzung zählt das ganze Zeitfenster, nicht nur die Dauer des Geräuschs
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

    Szenario: Neben einem Turnier mit Mittagsruhe wird der gewöhnliche Sonntag weiter über neun Stunden gemittelt
      Angenommen sie läuft sonntags von 10 bis 11 Uhr
      Und eine Quelle "Turnier" mit 60 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft sonntags von 11 bis 16 Uhr
      Dann beträgt der Pegel tags 50,46 dB(A)
      Und beträgt der Pegel für das seltene Ereignis mittags 60 dB(A)
      Und gibt es keine Annahme mit "Sonntagmittag"

  Regel: Nr. 1.3.2.2 Satz 2 – Kurze Nutzung am Stück mit über 30 Minuten am Mittag wird über vier Stunden gemittelt

    Szenariogrundriss: Zwei Stunden ab <von> Uhr ergeben <Pegel> dB(A)
      Angenommen sie läuft sonntags von <von> bis <bis> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Annahme> Annahme mit "Sonntagmittag"

      Beispiele:
        | von   | bis   | Pegel | Annahme |
        | 11:31 | 13:31 | 56,99 | keine   |
        | 11:30 | 13:30 | 53,47 | eine    |
        | 11:01 | 13:01 | 53,47 | eine    |
        | 11:00 | 13:00 | 53,47 | keine   |

    Szenario: Mit einer Pause wird über neun Stunden gemittelt
      Angenommen sie läuft sonntags von 10 bis 11 Uhr
      Und sie läuft sonntags von 13 bis 14 Uhr
      Dann beträgt der Pegel tags 53,47 dB(A)

    Szenario: Auch eine Nutzung in der Ruhezeit am Morgen gehört zur gesamten Nutzungszeit
      Angenommen sie läuft sonntags von 7 bis 8 Uhr
      Und sie läuft sonntags von 13 bis 15 Uhr
      Dann beträgt der Pegel tags 53,47 dB(A)

    Szenario: Reicht nur ein seltenes Spiel in den Mittag, gelten die vier Stunden nur an seinen Tagen
      Angenommen sie läuft sonntags von 12 bis 13 Uhr
      Und eine Quelle "Pokalspiel" mit 60 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft sonntags von 13 bis 14 Uhr
      Dann beträgt der Pegel tags 50,46 dB(A)
      Und beträgt der Pegel für das seltene Ereignis tags 56,99 dB(A)
      Und gibt es keine Annahme mit "Sonntagmittag"

  Regel: Nr. 1.3.2.2 Satz 2 – Ob die Nutzung kurz ist, richtet sich nur nach dem Tag

    Szenario: Zwei Stunden am Mittag werden über vier gemittelt, auch wenn nach 22 Uhr noch gespielt wird
      Angenommen sie läuft sonntags von 13 bis 15 Uhr
      Und sie läuft sonntags von 22 bis 23 Uhr
      Dann beträgt der Pegel tags 56,99 dB(A)
