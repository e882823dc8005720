# language: de
Funktionalität: TA Lärm Nr. 3.2.1 – Prüfung im Regelfall
  Alle Fälle spielen nachts im allgemeinen Wohngebiet; der Richtwert ist 40 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 – Die Gesamtbelastung darf den Richtwert nicht überschreiten

    Szenariogrundriss: Anlage und Vorbelastung zählen zusammen (<Anlage> und <Vorbelastung> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "Nr. 3.2.1 Abs. 1"
      Und nennt die Begründung nachts "<Zahlen>"

      Beispiele:
        | Anlage | Vorbelastung | Ergebnis      | Zahlen                                   |
        | 37     | 37           | erfüllt       | 40 dB(A) hält den Richtwert von 40 dB(A) |
        | 39     | 39           | nicht erfüllt | 42 dB(A) überschreitet                   |
        | 41     | 10           | nicht erfüllt | um 1 dB                                  |

    Szenario: Erreicht die Anlage den Richtwert genau, scheitert sie erst an der Gesamtbelastung
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und eine Vorbelastung von 40 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt" nach "Nr. 3.2.1 Abs. 1"
      Und nennt die Begründung nachts "Gesamtbelastung von 43 dB(A) überschreitet"

  Regel: Abs. 2 – Ein Beitrag von mindestens 6 dB unter dem Richtwert ist nicht relevant

    Szenariogrundriss: Bis 34 dB(A) schadet auch eine hohe Vorbelastung nicht (<Anlage> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von 50 dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Absatz>"

      Beispiele:
        | Anlage | Ergebnis      | Absatz           |
        | 34     | erfüllt       | Nr. 3.2.1 Abs. 2 |
        | 35     | nicht erfüllt | Nr. 3.2.1 Abs. 1 |

  Regel: Abs. 3 – Wegen der Vorbelastung wird 1 dB hingenommen, wenn das dauerhaft gesichert ist

    Szenariogrundriss: Gerundet 41 dB(A) sind hinzunehmen, wenn die Anlage allein 40 dB(A) einhält (<Summe> dB(A))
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

    Szenariogrundriss: Die Sanierung hilft nur fristgerecht und nur gegen die Vorbelastung (<Jahre> Jahre)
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

    Szenario: Die Sanierung muss den Richtwert der Zeit sichern, zu der er überschritten ist
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und ein Beurteilungspegel von 40 dB(A) tags
      Und eine Vorbelastung von 44 dB(A) nachts
      Und der Antragsteller saniert eigene Anlagen binnen 3 Jahren
      Dann gibt es eine Auflage mit "die Gesamtbelastung 40 dB(A) einhält"
      Und gibt es keine Auflage mit "55 dB(A)"

    Szenariogrundriss: Mit den fremden Anlagen allein muss der Richtwert eingehalten sein (39 und <Fremde> dB(A))
      Angenommen ein Beurteilungspegel von 39 dB(A) nachts
      Und eine bestehende Anlage des Antragstellers verursacht dort 44 dB(A) nachts
      Und der Betreiber "Mühle" verursacht dort <Fremde> dB(A) nachts
      Und der Antragsteller saniert eigene Anlagen binnen 2 Jahren
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "Die Sanierung hilft hier nicht"
      Und gibt es keinen Vorbehalt mit "vom Antragsteller stammt"

      Beispiele:
        | Fremde | Ergebnis        | Hinweis |
        | 35     | bedingt erfüllt | keinen  |
        | 36     | nicht erfüllt   | einen   |

    Szenario: Sagt der Fall nicht, wem die Vorbelastung gehört, steht die Sanierung unter Vorbehalt
      Angenommen ein Beurteilungspegel von 39 dB(A) nachts
      Und eine Vorbelastung von 44 dB(A) nachts
      Und der Antragsteller saniert eigene Anlagen binnen 2 Jahren
      Dann lautet das Ergebnis nachts "bedingt erfüllt" nach "Abs. 4"
      Und gibt es einen Vorbehalt mit "vom Antragsteller stammt"

  Regel: Abs. 5 – Ständig vorherrschende Fremdgeräusche verdecken eine unauffällige Anlage

    Szenariogrundriss: Verdeckt ist nur eine leisere Anlage ohne Zuschläge (43 gegen <Fremd> dB(A))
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

    Szenariogrundriss: Der Mittelungspegel muss zum Beurteilungspegel passen (<Mittel> zu 58 dB(A) <Zeit>)
      Angenommen ein Beurteilungspegel von 58 dB(A) <Zeit>
      Und ständige Fremdgeräusche von 65 dB(A) <Zeit>
      Und die Anlage hat dort im Betrieb einen Mittelungspegel von <Mittel> dB(A) <Zeit>
      Und der Beurteilungspegel enthält 0 dB für Impulse und 0 dB für Töne
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Zeit   | Mittel | Ergebnis        |
        | nachts | 57,5   | bedingt erfüllt |
        | nachts | 57,45  | offen           |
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

    Szenariogrundriss: Eine tieffrequente Quelle schadet nur zu der Zeit, zu der sie läuft (<von> bis <bis> Uhr)
      Angenommen eine Quelle "Lüfter" mit 43 dB(A) am Immissionsort
      Und eine Quelle "Kompressor" mit 30 dB(A) am Immissionsort
      Und sie ist tieffrequent
      Und sie läuft täglich von <von> bis <bis> Uhr
      Und ständige Fremdgeräusche von 55 dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | von | bis | Ergebnis        |
        | 8   | 16  | bedingt erfüllt |
        | 22  | 6   | nicht erfüllt   |

    Szenariogrundriss: Bei Anzeichen für tieffrequente Geräusche erübrigen sich die Rückfragen (<Differenz> dB)
      Angenommen ein Beurteilungspegel von 43 dB(A) nachts
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Und im Raum liegt der C-bewertete Pegel nachts <Differenz> dB über dem A-bewerteten
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "Mittelungspegel"
      Und gibt es <Rückfrage> Rückfrage mit "Impulszuschlag"

      Beispiele:
        | Differenz | Ergebnis      | Rückfrage |
        | 20        | offen         | eine      |
        | 21        | nicht erfüllt | keine     |

    Szenario: Solange ein Ort keinen Richtwert hat, kommt es dort auf Fremdgeräusche nicht an
      Angenommen ein Beurteilungspegel von 30 dB(A) nachts
      Und ein Immissionsort im Gebiet "SO"
      Und ein Beurteilungspegel von 43 dB(A) nachts
      Und ständige Fremdgeräusche von 46 dB(A) nachts
      Dann lautet das Ergebnis für "IO 2" nachts "offen" nach "Nr. 6.6"
      Und gibt es keine Rückfrage mit "Mittelungspegel"
      Und gibt es keine Rückfrage mit "Impulszuschlag"

  Regel: Abs. 6 – Die Vorbelastung ist zu ermitteln, wenn der Beitrag relevant ist

    Szenariogrundriss: Von 35 bis 40 dB(A) wird eine unbekannte Vorbelastung erfragt (<Anlage> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Absatz>"
      Und gibt es <Rückfrage> Rückfrage mit "Vorbelastung"

      Beispiele:
        | Anlage | Ergebnis      | Absatz | Rückfrage |
        | 34     | erfüllt       | Abs. 2 | keine     |
        | 35     | offen         | Abs. 6 | eine      |
        | 40     | offen         | Abs. 6 | eine      |
        | 41     | nicht erfüllt | Abs. 1 | keine     |

    Szenariogrundriss: Fehlt ein Pegel, wird sie erst erfragt, wenn schon der Rest relevant ist (<Anlage> dB(A))
      Angenommen eine Quelle "Lüfter" mit <Anlage> dB(A) am Immissionsort
      Und eine Quelle "Presse"
      Dann lautet das Ergebnis nachts "offen"
      Und gibt es <Rückfrage> Rückfrage mit "Vorbelastung"

      Beispiele:
        | Anlage | Rückfrage |
        | 34     | keine     |
        | 35     | eine      |

  Regel: Die Vorbelastung eines Orts ersetzt nicht die eines anderen

    Szenario: Am zweiten Ort wird sie erfragt
      Angenommen keine Vorbelastung
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Dann lautet das Ergebnis für "IO 2" nachts "offen"
      Und nennt die Begründung für "IO 2" nachts "kommt es auf die Vorbelastung an"
