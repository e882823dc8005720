# language: de
Funktionalität: 18. BImSchV § 2 Abs. 5 und Anhang 1 Nr. 1.3.2 – Ruhezeiten und Beurteilungszeiten

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und eine Quelle "Spiel" mit 60 dB(A) am Immissionsort

  Regel: Satz 1 – Tag, Nacht und jede Ruhezeit werden für sich gemittelt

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

  Regel: Eine Pause von höchstens 30 Minuten gehört zur Nutzung

    Szenariogrundriss: Nach der Pause um 14 Uhr geht es um <von> Uhr weiter
      Angenommen sie läuft sonntags von 13 bis 14 Uhr
      Und sie läuft sonntags von <von> bis <bis> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | von   | bis   | Pegel |
        | 14:30 | 15:30 | 56,99 |
        | 14:31 | 15:31 | 53,47 |

    Szenario: Mit 30 Minuten Pause sind die vier Stunden der Mittagsruhe erreicht
      Angenommen sie läuft sonntags von 11 bis 12:45 Uhr
      Und sie läuft sonntags von 13:15 bis 15 Uhr
      Dann beträgt der Pegel mittags 59,42 dB(A)

    Szenario: Mit 31 Minuten Pause sind sie es nicht
      Angenommen sie läuft sonntags von 11 bis 12:45 Uhr
      Und sie läuft sonntags von 13:16 bis 15 Uhr
      Dann gibt es mittags keine Prüfung
      Und beträgt der Pegel tags 55,88 dB(A)

  Regel: Eine Quelle, die rund um die Uhr läuft, ist keine Nutzung; ihr Geräusch zählt aber voll

    Szenario: Neben einer Kühlung bleibt ein Spiel von zwei Stunden eine kurze Nutzung
      Angenommen sie läuft sonntags von 14 bis 16 Uhr
      Und eine Quelle "Kühlung" mit 50 dB(A) am Immissionsort
      Und sie läuft ständig
      Dann beträgt der Pegel tags 57,78 dB(A)
      Und gibt es eine Annahme mit "gilt nicht als Nutzung"
      Angenommen ihre Laufzeit zählt als Nutzung der Anlage
      Dann beträgt der Pegel tags 53,25 dB(A)
      Und beträgt der Pegel mittags 57,78 dB(A)
      Und gibt es keine Annahme mit "gilt nicht als Nutzung"

    Szenariogrundriss: Wäre die Kühlung eine Nutzung, fiele das Spiel bis <bis> Uhr in die Mittagsruhe
      Dort ergäben 40 Minuten 55,2 dB(A) und 60 Minuten 57,0 dB(A).
      Angenommen sie läuft sonntags von 13 bis <bis> Uhr
      Und sie hat weder Töne noch Impulse
      Und sie hat einen Spitzenpegel von 70 dB(A)
      Und keine Vorbelastung
      Und eine Quelle "Kühlung" mit 20 dB(A) am Immissionsort
      Und sie läuft ständig
      Und sie hat weder Töne noch Impulse
      Und sie hat einen Spitzenpegel von 25 dB(A)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "eine Nutzung der Anlage ist"
      Angenommen ihre Laufzeit zählt nicht als Nutzung der Anlage
      Dann gibt es keinen Vorbehalt mit "eine Nutzung der Anlage ist"

      Beispiele:
        | bis   | Vorbehalt |
        | 13:40 | keinen    |
        | 14    | einen     |

    Szenariogrundriss: Eine Lüftung, die den ganzen Sonntag läuft, könnte keine Nutzung sein (Spiel bis <bis> Uhr)
      Über vier Stunden gemittelt ergäben 60 Minuten 54,0 dB(A) und 100 Minuten 56,2 dB(A).
      Angenommen sie läuft sonntags von 14:20 bis <bis> Uhr
      Und eine Quelle "Lüftung" mit 20 dB(A) am Immissionsort
      Und sie läuft sonntags von 7 bis 22 Uhr
      Dann beträgt der Pegel mittags 55,23 dB(A)
      Und lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "eine Nutzung der Anlage ist"
      Angenommen ihre Laufzeit zählt nicht als Nutzung der Anlage
      Dann lautet das Ergebnis tags "<ohne Lüftung>"

      Beispiele:
        | bis   | Vorbehalt | ohne Lüftung  |
        | 15:20 | keinen    | erfüllt       |
        | 16    | einen     | nicht erfüllt |

  Regel: Ein Feiertag wird eingeteilt wie ein Sonntag

    Szenariogrundriss: Ein Fest am <Tag> von <von> bis <bis> Uhr
      Der 1. Mai 2026 ist ein Freitag.
      Angenommen sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von <von> bis <bis> Uhr
      Und das Ereignis findet statt am "<Tag>"
      Dann beträgt der Pegel für das seltene Ereignis <Zeit> <Pegel> dB(A)

      Beispiele:
        | Tag        | von | bis | Zeit    | Pegel |
        | 01.05.2026 | 11  | 15  | mittags | 60    |
        | 01.05.2026 | 13  | 15  | tags    | 56,99 |
        | 01.05.2026 | 10  | 12  | tags    | 53,47 |
        | 08.05.2026 | 13  | 15  | tags    | 52,22 |

  Regel: Ein Wert des Bescheids für den Mittag geht nicht verloren, wenn der Mittag zum Tag zählt

    Szenariogrundriss: Zwei Stunden ab <von> Uhr bei einem Bescheid über <Wert> dB(A)
      Über vier Stunden gemittelt sind es mittags 57 dB(A); die Vorsicht des Programms rechnet 6,5 dB dazu.
      Angenommen sie läuft sonntags von <von> bis <bis> Uhr
      Und der Bescheid erlaubt dort <Wert> dB(A) mittags
      Dann gibt es <Vorbehalt> Vorbehalt mit "Wert des Bescheids für den Mittag"

      Beispiele:
        | von | bis | Wert | Vorbehalt |
        | 13  | 15  | 63   | einen     |
        | 13  | 15  | 64   | keinen    |
        | 10  | 12  | 50   | keinen    |

    Szenariogrundriss: Zwei solche Spiele ergeben 60 dB(A); ein Bescheid über <Wert> dB(A)
      Angenommen sie läuft sonntags von 13 bis 15 Uhr
      Und eine Quelle "Zweites Spiel" mit 60 dB(A) am Immissionsort
      Und sie läuft sonntags von 13 bis 15 Uhr
      Und der Bescheid erlaubt dort <Wert> dB(A) mittags
      Dann gibt es <Vorbehalt> Vorbehalt mit "Wert des Bescheids für den Mittag"

      Beispiele:
        | Wert | Vorbehalt |
        | 66,4 | einen     |
        | 66,5 | keinen    |

  Regel: Der Tagwert eines Bescheids kann auch die Ruhezeiten meinen

    Szenariogrundriss: 60 dB(A) ab <von> Uhr bei einem Tagwert von <Wert> dB(A)
      Angenommen sie läuft werktags von <von> bis 22 Uhr
      Und der Bescheid erlaubt dort <Wert> dB(A) tags
      Dann gibt es <Vorbehalt> Vorbehalt mit "Gilt dessen Tagwert"
      Angenommen der Bescheid erlaubt dort 60 dB(A) abends
      Dann gibt es keinen Vorbehalt mit "Gilt dessen Tagwert"

      Beispiele:
        | von | Wert | Vorbehalt |
        | 20  | 59   | einen     |
        | 19  | 59   | einen     |
        | 20  | 60   | keinen    |
