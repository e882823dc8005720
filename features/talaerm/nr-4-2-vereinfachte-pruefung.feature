# language: de
Funktionalität: TA Lärm Nr. 4.2 – Vereinfachte Regelfallprüfung
  Alle Fälle spielen nachts im allgemeinen Wohngebiet; der Richtwert ist 40 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Sie gilt nur für Anlagen ohne Genehmigungspflicht

    Szenariogrundriss: Die Genehmigungspflicht wird nur erfragt, wenn es auf sie ankommt (<Anlage> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "§ 4 BImSchG"

      Beispiele:
        | Anlage | Ergebnis      | Rückfrage |
        | 34     | erfüllt       | keine     |
        | 35     | offen         | eine      |
        | 40     | offen         | eine      |
        | 41     | nicht erfüllt | keine     |

  Regel: Buchst. a – Die Anlage selbst muss den Richtwert einhalten

    Szenariogrundriss: Ohne Anhaltspunkte für eine Vorbelastung zählt nur die Anlage (<Anlage> dB(A))
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und ein Beurteilungspegel von <Anlage> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "Nr. 4.2 Buchst. a"
      Und gibt es <Annahme> Annahme mit "keine Vorbelastung"

      Beispiele:
        | Anlage | Ergebnis      | Annahme |
        | 40     | erfüllt       | eine    |
        | 41     | nicht erfüllt | keine   |

  Regel: Buchst. c – Die Vorbelastung zählt nur bei relevantem Beitrag und wenn Abhilfe bei anderen ausscheidet

    Grundlage:
      Angenommen die Anlage ist nicht genehmigungsbedürftig

    Szenariogrundriss: Nach Abhilfe wird nur bei relevantem Beitrag gefragt (<Anlage> und <Vorbelastung> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"
      Und gibt es <Rückfrage> Rückfrage mit "Abhilfemaßnahmen"

      Beispiele:
        | Anlage | Vorbelastung | Ergebnis | Fundstelle        | Rückfrage |
        | 37     | 37           | erfüllt  | Nr. 4.2 Buchst. a | keine     |
        | 38     | 38           | offen    | Nr. 4.2 Buchst. c | eine      |
        | 34     | 45           | erfüllt  | Nr. 3.2.1 Abs. 2  | keine     |
        | 35     | 45           | offen    | Nr. 4.2 Buchst. c | eine      |

    Szenariogrundriss: Erst wenn Abhilfe bei anderen ausscheidet, gilt Nr. 3.2.1 (<Anlage> dB(A), <Abhilfe>)
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Und Abhilfe bei den anderen Anlagen kommt <Abhilfe>
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Anlage | Vorbelastung | Abhilfe           | Ergebnis        | Fundstelle        |
        | 40     | 45           | in Betracht       | erfüllt         | Nr. 4.2 Buchst. c |
        | 41     | 45           | in Betracht       | nicht erfüllt   | Nr. 4.2 Buchst. a |
        | 40     | 45           | nicht in Betracht | nicht erfüllt   | Nr. 3.2.1 Abs. 1  |
        | 38     | 38           | nicht in Betracht | bedingt erfüllt | Nr. 3.2.1 Abs. 3  |

    Szenario: Ein genannter Betreiber mit unbekanntem Beitrag ist ein konkreter Anhaltspunkt
      Angenommen ein Beurteilungspegel von 39 dB(A) nachts
      Und der Betreiber "Sägewerk" verursacht dort 44 dB(A) nachts
      Und der Beitrag des Betreibers "Mühle" ist unbekannt
      Dann lautet das Ergebnis nachts "offen"

    Szenariogrundriss: Fehlt ein Pegel, zählt für die Frage nach Abhilfe der bekannte Teil (<Anlage> dB(A))
      Angenommen eine Quelle "Lüfter" mit <Anlage> dB(A) am Immissionsort
      Und eine Quelle "Presse"
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "offen"
      Und gibt es <Rückfrage> Rückfrage mit "Abhilfemaßnahmen"

      Beispiele:
        | Anlage | Vorbelastung | Rückfrage |
        | 34     | 45           | keine     |
        | 35     | 45           | eine      |
        | 37     | 37           | keine     |
        | 38     | 38           | eine      |

    Szenariogrundriss: Eine Vorbelastung nur für den Tag ist ein Anhaltspunkt für die Nacht (<Anlage> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von 50 dB(A) tags
      Und die Vorbelastung nachts ist unbekannt
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "Vorbelastung"

      Beispiele:
        | Anlage | Ergebnis | Rückfrage |
        | 34     | erfüllt  | keine     |
        | 35     | offen    | eine      |
