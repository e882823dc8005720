# language: de
Funktionalität: TA Lärm Nr. 6.4 – Beurteilungszeiten

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und eine Quelle "Säge" mit 60 dB(A) am Immissionsort

  Regel: Abs. 1 – Tag ist von 6 bis 22 Uhr, Nacht von 22 bis 6 Uhr

    Szenario: Ein Betrieb von 6 bis 22 Uhr berührt die Nacht nicht
      Angenommen sie läuft täglich von 6 bis 22 Uhr
      Dann beträgt der Pegel tags 60 dB(A)
      Und gibt es nachts keine Prüfung

    Szenariogrundriss: Schon eine Minute davor oder danach zählt zur Nacht (<von> bis <bis> Uhr)
      Angenommen sie läuft täglich von <von> bis <bis> Uhr
      Dann beträgt der Pegel nachts 42,22 dB(A)

      Beispiele:
        | von  | bis   |
        | 5:59 | 22:00 |
        | 6:00 | 22:01 |

    Szenario: Die Nacht von Sonntag auf Montag gehört dazu
      Angenommen sie läuft sonntags von 23:30 bis 1 Uhr
      Dann beträgt der Pegel nachts 60 dB(A)
      Und gibt es tags keine Prüfung

  Regel: Abs. 2 – Die Behörde kann die Nacht um bis zu eine Stunde verschieben

    Szenario: Beginnt die Nacht um 23 Uhr, ist Tag von 7 bis 23 Uhr
      Angenommen die Behörde lässt die Nacht um 23 Uhr beginnen
      Und sie läuft täglich von 7 bis 23 Uhr
      Dann gibt es nachts keine Prüfung
      Und gibt es eine Auflage mit "8 h Nachtruhe"

    Szenario: Beginnt die Nacht um 23 Uhr, endet sie erst um 7 Uhr
      Angenommen die Behörde lässt die Nacht um 23 Uhr beginnen
      Und sie läuft täglich von 6 bis 7 Uhr
      Dann beträgt der Pegel nachts 60 dB(A)

    Szenario: Beginnt die Nacht um 21 Uhr, ist Tag von 5 bis 21 Uhr
      Angenommen die Behörde lässt die Nacht um 21 Uhr beginnen
      Und sie läuft täglich von 5 bis 21 Uhr
      Dann gibt es nachts keine Prüfung

    Szenariogrundriss: Mehr als eine Stunde ist nicht zulässig
      Angenommen die Behörde lässt die Nacht um <Beginn> Uhr beginnen
      Und sie läuft täglich von 5 bis 6 Uhr
      Dann beträgt der Pegel nachts 60 dB(A)
      Und gibt es einen Hinweis mit "nicht zulässig"

      Beispiele:
        | Beginn |
        | 20:59  |
        | 23:01  |

    Szenariogrundriss: Genau eine Stunde wird nicht beanstandet (Beginn um <Beginn> Uhr)
      Angenommen die Behörde lässt die Nacht um <Beginn> Uhr beginnen
      Dann gibt es keinen Hinweis mit "nicht zulässig"

      Beispiele:
        | Beginn |
        | 21     |
        | 23     |

  Regel: Abs. 3 – Der Tag wird über 16 Stunden gemittelt, nachts zählt die lauteste volle Stunde

    Szenario: Acht Stunden Betrieb wiegen 3 dB weniger als 16
      Angenommen sie läuft werktags von 8 bis 16 Uhr
      Dann beträgt der Pegel tags 56,99 dB(A)

    Szenario: Es zählt der lauteste Wochentag, nicht die Summe der Woche
      Angenommen sie läuft montags von 8 bis 12 Uhr
      Und sie läuft dienstags von 8 bis 16 Uhr
      Dann beträgt der Pegel tags 56,99 dB(A)

    Szenariogrundriss: Die Nachtstunde beginnt zur vollen Stunde (Betrieb von <von> bis <bis> Uhr)
      Angenommen sie läuft täglich von <von> bis <bis> Uhr
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | von  | bis  | Pegel |
        | 1:00 | 2:00 | 60    |
        | 1:30 | 2:30 | 56,99 |

    Szenariogrundriss: Zwei Quellen addieren sich nur in derselben Stunde
      Angenommen sie läuft täglich von 22 bis 23 Uhr
      Und eine Quelle "Lkw" mit 60 dB(A) am Immissionsort
      Und sie läuft täglich von <von> bis <bis> Uhr
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | von | bis | Pegel |
        | 22  | 23  | 63,01 |
        | 23  | 24  | 60    |

    Szenario: Eine kurze Dauer fällt ganz in die lauteste Stunde
      Angenommen sie läuft täglich zwischen 22 und 6 Uhr für 15 Minuten
      Dann beträgt der Pegel nachts 53,98 dB(A)

    Szenario: Drei Vorgänge von je 2 Minuten füllen ein Zehntel der lautesten Stunde
      Angenommen sie hat täglich zwischen 22 und 6 Uhr 3 Vorgänge von je 2 Minuten
      Dann beträgt der Pegel nachts 50 dB(A)

    Szenariogrundriss: Nachts zählt die Vorbelastung nur in einer Stunde, zu der die Anlage beiträgt (<von> bis <bis> Uhr)
      Angenommen sie läuft täglich von 22 bis 23 Uhr
      Und eine Quelle "Fremdparker" mit 60 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "betriebsfremd"
      Und sie läuft täglich von <von> bis <bis> Uhr
      Dann beträgt die Gesamtbelastung nachts <Summe> dB(A)

      Beispiele:
        | von | bis | Summe |
        | 22  | 23  | 63,01 |
        | 5   | 6   | 60    |

    Szenariogrundriss: Tags zählt sie mit allen Stunden eines Tages, an dem die Anlage läuft (<Tag>)
      Angenommen sie läuft montags von 6 bis 14 Uhr
      Und eine Quelle "Fremdparker" mit 60 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "betriebsfremd"
      Und sie läuft <Tag> von 14 bis 22 Uhr
      Dann beträgt die Gesamtbelastung tags <Summe> dB(A)

      Beispiele:
        | Tag       | Summe |
        | montags   | 60    |
        | dienstags | 56,99 |

    Szenariogrundriss: Eine leisere Stunde entscheidet, wenn die Anlage dort relevant zu einer höheren Summe beiträgt (<Früh> dB(A))
      Angenommen sie läuft täglich von 8 bis 9 Uhr
      Und eine Quelle "Spätschicht" mit 44 dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 23 Uhr
      Und eine Quelle "Frühschicht" mit <Früh> dB(A) am Immissionsort
      Und sie läuft täglich von 5 bis 6 Uhr
      Und eine Quelle "Fremdparker" mit 50 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "betriebsfremd"
      Und sie läuft täglich von 5 bis 6 Uhr
      Dann beträgt der Pegel nachts 44 dB(A)
      Und beträgt die Gesamtbelastung nachts <Summe> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "Die höchste Gesamtbelastung"

      Beispiele:
        | Früh | Summe | Ergebnis      | Hinweis |
        | 39   | 44    | erfüllt       | keinen  |
        | 40   | 50,41 | nicht erfüllt | einen   |
