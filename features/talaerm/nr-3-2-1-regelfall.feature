# language: de
Funktionalität: TA Lärm Nr. 3.2.1 – Prüfung im Regelfall
  Alle Fälle spielen nachts im allgemeinen Wohngebiet; der Richtwert ist 40 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 – Die Gesamtbelastung darf den Richtwert nicht überschreiten

    Szenariogrundriss: <Anlage> dB(A) bei <Vorbelastung> dB(A) Vorbelastung
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "Nr. 3.2.1 Abs. 1"
      Und nennt die Begründung nachts "<Zahlen>"

      Beispiele:
        | Anlage | Vorbelastung | Ergebnis      | Zahlen                                   |
        | 37     | 37           | erfüllt       | 40 dB(A) hält den Richtwert von 40 dB(A) |
        | 39     | 39           | nicht erfüllt | 42 dB(A) überschreitet                   |
        | 41     | 10           | nicht erfüllt | um 1 dB                                  |

  Regel: Abs. 2 – Ein Beitrag von mindestens 6 dB unter dem Richtwert ist nicht relevant

    Szenariogrundriss: <Anlage> dB(A) bei hoher Vorbelastung
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von 50 dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Absatz>"

      Beispiele:
        | Anlage | Ergebnis      | Absatz           |
        | 34     | erfüllt       | Nr. 3.2.1 Abs. 2 |
        | 35     | nicht erfüllt | Nr. 3.2.1 Abs. 1 |

  Regel: Abs. 3 – Wegen der Vorbelastung wird 1 dB hingenommen, wenn das dauerhaft gesichert ist

    Szenariogrundriss: Gesamtbelastung von <Summe> dB(A)
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts <Summe> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>" nach "<Absatz>"
      Und gibt es <Auflage> Auflage mit "41 dB(A) nicht überschreitet"

      Beispiele:
        | Anlage | Vorbelastung | Summe | Ergebnis        | Absatz | Auflage |
        | 40     | 35           | 41,19 | bedingt erfüllt | Abs. 3 | eine    |
        | 40     | 37           | 41,76 | nicht erfüllt   | Abs. 1 | keine   |
        | 41     | 21           | 41,04 | nicht erfüllt   | Abs. 1 | keine   |

  Regel: Abs. 4 – Eine Sanierung eigener Anlagen binnen drei Jahren trägt die Genehmigung

    Szenariogrundriss: Sanierung binnen <Jahre> Jahren
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von 44 dB(A) nachts
      Und der Antragsteller saniert eigene Anlagen binnen <Jahre> Jahren
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Absatz>"
      Und gibt es <Auflage> Auflage mit "binnen 3 Jahren"
      Und gibt es <Hinweis> Hinweis mit "Regelfrist"

      Beispiele:
        | Anlage | Jahre | Ergebnis        | Absatz | Auflage | Hinweis |
        | 40     | 3     | bedingt erfüllt | Abs. 4 | eine    | keinen  |
        | 40     | 3,5   | nicht erfüllt   | Abs. 1 | keine   | einen   |
        | 41     | 3     | nicht erfüllt   | Abs. 1 | keine   | keinen  |

  Regel: Abs. 5 – Ständig vorherrschende Fremdgeräusche verdecken eine unauffällige Anlage

    Szenariogrundriss: Fremdgeräusche von <Fremd> dB(A) gegen 43 dB(A) der Anlage
      Angenommen eine Quelle "Lüfter" mit 43 dB(A) am Immissionsort
      Und sie hat einen Tonzuschlag von <Ton> dB
      Und sie hat einen Impulszuschlag von <Impuls> dB
      Und ständige Fremdgeräusche von <Fremd> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Auflage> Auflage mit "Fremdgeräusche später abnehmen"

      Beispiele:
        | Fremd | Ton | Impuls | Ergebnis        | Auflage |
        | 43,1  | 0   | 0      | bedingt erfüllt | eine    |
        | 43    | 0   | 0      | nicht erfüllt   | keine   |
        | 55    | 3   | 0      | nicht erfüllt   | keine   |
        | 55    | 0   | 3      | nicht erfüllt   | keine   |

    Szenario: Es zählt der Pegel im Betrieb, nicht das Stundenmittel
      Angenommen eine Quelle "Pumpe" mit 48 dB(A) am Immissionsort
      Und sie läuft täglich zwischen 1 und 2 Uhr für 20 Minuten
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Dann beträgt der Pegel nachts 43,23 dB(A)
      Und lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Zwei Quellen zählen zusammen
      Angenommen eine Quelle "Lüfter" mit 43 dB(A) am Immissionsort
      Und eine Quelle "Pumpe" mit 43 dB(A) am Immissionsort
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Tieffrequente Geräusche werden nicht verdeckt
      Angenommen eine Quelle "Kompressor" mit 43 dB(A) am Immissionsort
      Und sie ist tieffrequent
      Und ständige Fremdgeräusche von 55 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Ein angegebener Beurteilungspegel genügt dafür nicht
      Angenommen ein Beurteilungspegel von 43 dB(A) nachts
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen" nach "Abs. 5"
      Und gibt es eine Rückfrage mit "Mittelungspegel"
      Und gibt es eine Rückfrage mit "Impulszuschlag"
      Angenommen die Anlage hat dort im Betrieb einen Mittelungspegel von 44 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen" nach "Abs. 5"
      Angenommen der Beurteilungspegel enthält 0 dB für Impulse und 0 dB für Töne
      Dann lautet das Ergebnis nachts "bedingt erfüllt" nach "Abs. 5"

    Szenariogrundriss: Ein Mittelungspegel von <Mittel> dB(A) zu einem Beurteilungspegel von 58 dB(A) <Zeit>
      Angenommen ein Beurteilungspegel von 58 dB(A) <Zeit>
      Und ständige Fremdgeräusche von 65 dB(A) <Zeit>
      Und die Anlage hat dort im Betrieb einen Mittelungspegel von <Mittel> dB(A) <Zeit>
      Und der Beurteilungspegel enthält 0 dB für Impulse und 0 dB für Töne
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Zeit   | Mittel | Ergebnis        |
        | nachts | 57,5   | bedingt erfüllt |
        | nachts | 57     | offen           |
        | tags   | 52     | bedingt erfüllt |
        | tags   | 51     | offen           |

    Szenario: Auch eine Quelle ohne eigenen Pegel kann das Geräusch auffällig machen
      Angenommen ein Beurteilungspegel von 43 dB(A) nachts
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Und eine Quelle "Gebläse"
      Und sie hat einen Tonzuschlag von 3 dB
      Dann lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Nach Zuschlägen wird nicht gefragt, wenn die Anlage ohnehin nicht verdeckt ist
      Angenommen ein Beurteilungspegel von 43 dB(A) nachts
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Und die Anlage hat dort im Betrieb einen Mittelungspegel von 46 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"

  Regel: Abs. 6 – Die Vorbelastung ist zu ermitteln, wenn der Beitrag relevant ist

    Szenariogrundriss: <Anlage> dB(A) bei unbekannter Vorbelastung
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Absatz>"
      Und gibt es <Rückfrage> Rückfrage mit "Vorbelastung"

      Beispiele:
        | Anlage | Ergebnis      | Absatz | Rückfrage |
        | 34     | erfüllt       | Abs. 2 | keine     |
        | 35     | offen         | Abs. 6 | eine      |
        | 40     | offen         | Abs. 6 | eine      |
        | 41     | nicht erfüllt | Abs. 1 | keine     |
