# language: de
Funktionalität: TA Lärm Nr. 2.4 – Vor-, Zusatz- und Gesamtbelastung

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Die Gesamtbelastung ist die energetische Summe aus Vor- und Zusatzbelastung (Gleichung G1)

    Szenariogrundriss: <Anlage> und <Vorbelastung> dB(A) ergeben zusammen <Summe> dB(A)
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) tags
      Und eine Vorbelastung von <Vorbelastung> dB(A) tags
      Dann beträgt die Gesamtbelastung tags <Summe> dB(A)

      Beispiele:
        | Anlage | Vorbelastung | Summe |
        | 50     | 50           | 53,01 |
        | 49     | 55           | 55,97 |
        | 50     | 40           | 50,41 |

    Szenario: Ohne andere Anlagen ist die Gesamtbelastung gleich der Zusatzbelastung
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und keine Vorbelastung
      Dann beträgt die Gesamtbelastung tags 50 dB(A)

  Regel: Sind Werktag und Sonntag getrennt angegeben, zählt der ungünstigere Tag

    Grundlage:
      Angenommen ein Beurteilungspegel von 54 dB(A) tags
      Und eine Vorbelastung von 40 dB(A) tags

    Szenariogrundriss: Werktags sind es 54 dB(A), sonntags <Sonntag> dB(A)
      Angenommen an Sonn- und Feiertagen ein Beurteilungspegel von <Sonntag> dB(A) tags
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Sonntag | Pegel | Ergebnis      |
        | 50      | 54    | erfüllt       |
        | 56      | 56    | nicht erfüllt |

    Szenariogrundriss: Die Vorbelastung des Sonntags zählt zu dessen 52 dB(A) (<Vorbelastung> dB(A))
      Angenommen an Sonn- und Feiertagen ein Beurteilungspegel von 52 dB(A) tags
      Und an Sonn- und Feiertagen eine Vorbelastung von <Vorbelastung> dB(A) tags
      Dann beträgt die Gesamtbelastung tags <Summe> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "ergibt sich für Sonn- und Feiertage"

      Beispiele:
        | Vorbelastung | Summe | Ergebnis      | Hinweis |
        | 50           | 54,17 | erfüllt       | keinen  |
        | 55           | 56,76 | nicht erfüllt | einen   |

    Szenario: Auch von den Spitzen zählt die höhere
      Angenommen ein Spitzenpegel von 80 dB(A) tags
      Und an Sonn- und Feiertagen ein Spitzenpegel von 86 dB(A) tags
      Dann lautet das Ergebnis für die Spitze tags "nicht erfüllt"

  Regel: Gerundet wird einmal, kaufmännisch, vor dem Vergleich

    Szenariogrundriss: Ein Richtwert von 40 dB(A) ist erst ab 40,5 dB(A) überschritten (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und keine Vorbelastung
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 40,49 | erfüllt       |
        | 40,5  | nicht erfüllt |

    Szenario: Die Summe wird aus den ungerundeten Pegeln gebildet
      Angenommen ein Beurteilungspegel von 37,49 dB(A) nachts
      Und eine Vorbelastung von 37,49 dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts 40,5 dB(A)
      Und lautet das Ergebnis nachts "bedingt erfüllt"
