# language: de
Funktionalität: TA Lärm Nr. 5.2 – Anordnungen bei nicht genehmigungsbedürftigen Anlagen
  Alle Fälle spielen nachts im allgemeinen Wohngebiet; der Richtwert ist 40 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und es geht um eine Überwachung
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 – Die Sperre der Nr. 5.1 Abs. 3 gilt hier nicht

    Szenario: Auch bei erhöhter Vorbelastung bleibt es beim Ermessen
      Angenommen die Vorbelastung hat sich seit der Genehmigung erhöht
      Und ein Beurteilungspegel von 39 dB(A) nachts
      Und eine Vorbelastung von 44 dB(A) nachts
      Dann lautet das Ergebnis nachts "Ermessen" nach "Nr. 5.2"

  Regel: Abs. 2 – Eine Anordnung ist zu prüfen, wenn die Anlage allein zu laut ist oder relevant beiträgt

    Szenariogrundriss: Bei 45 dB(A) Vorbelastung kommt sie ab 35 dB(A) in Betracht (<Anlage> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von 45 dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Anlage | Ergebnis      | Fundstelle               |
        | 34     | erfüllt       | Nr. 3.2.1 Abs. 2         |
        | 35     | Ermessen      | Nr. 5.2 Abs. 2 Buchst. b |
        | 40     | Ermessen      | Nr. 5.2 Abs. 2 Buchst. b |
        | 41     | nicht erfüllt | Nr. 5.2 Abs. 2 Buchst. a |

    Szenariogrundriss: Deutet nichts auf andere Anlagen hin, zählt die Anlage allein (<Anlage> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"
      Und gibt es <Vorbehalt> Vorbehalt mit "Zur Vorbelastung"

      Beispiele:
        | Anlage | Ergebnis      | Fundstelle       | Vorbehalt |
        | 34     | erfüllt       | Nr. 3.2.1 Abs. 2 | keinen    |
        | 35     | erfüllt       | Nr. 5.2 Abs. 2   | einen     |
        | 40     | erfüllt       | Nr. 5.2 Abs. 2   | einen     |
        | 41     | nicht erfüllt | Nr. 5.2 Abs. 2   | keinen    |

    Szenario: Eine Vorbelastung am Tag deutet auf eine in der Nacht hin
      Angenommen ein Beurteilungspegel von 39 dB(A) nachts
      Und eine Vorbelastung von 50 dB(A) tags
      Und die Vorbelastung nachts ist unbekannt
      Dann lautet das Ergebnis nachts "offen"
      Und gibt es eine Rückfrage mit "Vorbelastung"
