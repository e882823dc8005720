# language: de
Funktionalität: 18. BImSchV § 2 Abs. 1 – Alle Sportanlagen zusammen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 – Der Richtwert darf auch mit anderen Sportanlagen nicht überschritten werden

    Szenariogrundriss: Ohne andere Anlagen ergeben <Pegel> dB(A) nach der Rundung „<Ergebnis>“
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "§ 2 Abs. 1"
      Und gibt es eine Annahme mit "keine anderen Sportanlagen"

      Beispiele:
        | Pegel | Ergebnis      |
        | 55,4  | erfüllt       |
        | 55,5  | nicht erfüllt |

    Szenariogrundriss: Auch ein kleiner Beitrag zählt
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Und eine Vorbelastung von 55 dB(A) tags
      Dann beträgt die Gesamtbelastung tags <Summe> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keine Annahme mit "keine anderen Sportanlagen"

      Beispiele:
        | Pegel | Summe | Ergebnis      |
        | 45    | 55,41 | erfüllt       |
        | 46    | 55,51 | nicht erfüllt |

    Szenario: Schweigt der Fall, werden andere Anlagen mit dem Richtwert versucht: 55 und 53 dB(A) sind 57 dB(A)
      Angenommen ein Beurteilungspegel von 53 dB(A) tags
      Und ein Spitzenpegel von 70 dB(A) tags
      Dann gibt es einen Vorbehalt mit "57 dB(A)"

  Regel: Schweigt der Fall zu anderen Sportanlagen, könnten sie den Richtwert schon ausschöpfen

    Szenariogrundriss: Neben 55 dB(A) anderer Anlagen fallen <Pegel> dB(A) ins Gewicht oder nicht
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Zur Vorbelastung"
      Angenommen keine Vorbelastung
      Dann gibt es keinen Vorbehalt mit "Zur Vorbelastung"

      Beispiele:
        | Pegel | Vorbehalt |
        | 45    | keinen    |
        | 46    | einen     |

    Szenariogrundriss: Eine Angabe für den Tag sagt nichts über die Nacht mit <Pegel> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und eine Vorbelastung von 50 dB(A) tags
      Und zu anderen Sportanlagen nachts sagt der Fall nichts
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Zur Vorbelastung"

      Beispiele:
        | Pegel | Vorbehalt |
        | 30    | keinen    |
        | 31    | einen     |

  Regel: Der Lärm anderer Anlagen am Sonntagmittag zählt in der Beurteilungszeit, die diese Stunden enthält

    Szenariogrundriss: Ein Spiel von <von> bis <bis> Uhr neben <andere> dB(A) am Mittag
      Die zwei Stunden des Mittags werden über zwei, vier oder neun Stunden gemittelt, wie das eigene Spiel.
      Angenommen eine Vorbelastung von <andere> dB(A) mittags
      Und eine Quelle "Spiel" mit 50 dB(A) am Immissionsort
      Und sie läuft sonntags von <von> bis <bis> Uhr
      Dann beträgt die Gesamtbelastung <Zeit> <Summe> dB(A)
      Und lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | von | bis | andere | Zeit    | Summe | Ergebnis      |
        | 11  | 15  | 54     | mittags | 55,46 | erfüllt       |
        | 11  | 15  | 55     | mittags | 56,19 | nicht erfüllt |
        | 13  | 15  | 57     | tags    | 54,78 | erfüllt       |
        | 13  | 15  | 58     | tags    | 55,63 | nicht erfüllt |
        | 10  | 11  | 58     | tags    | 51,80 | erfüllt       |

    Szenario: Dasselbe gilt für eine Aufzeichnung
      Angenommen eine Vorbelastung von 58 dB(A) mittags
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 08.03.2026 13:00 bis zum 08.03.2026 15:00 50 dB(A)
      Und während der Messung lief die Anlage sonntags von 13 bis 15 Uhr
      Dann beträgt die Gesamtbelastung tags 55,63 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Einen Werktag berührt er nicht
      Angenommen eine Vorbelastung von 65 dB(A) mittags
      Und eine Quelle "Training" mit 55 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr
      Dann lautet das Ergebnis tags "erfüllt"

    Szenariogrundriss: Ein angegebener Tagpegel könnte der eines kurz genutzten Sonntags sein (<andere> dB(A) am Mittag)
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und eine Vorbelastung von <andere> dB(A) mittags
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "am Sonntagmittag"

      Beispiele:
        | andere | Vorbehalt |
        | 57     | keinen    |
        | 58     | einen     |
