# language: de
Funktionalität: TA Lärm Nr. 5.1 – Nachträgliche Anordnungen bei genehmigungsbedürftigen Anlagen
  Alle Fälle spielen nachts im allgemeinen Wohngebiet; der Richtwert ist 40 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und es geht um eine Überwachung
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 und 2 – Über eine Anordnung wegen der Gesamtbelastung entscheidet die Behörde

    Szenariogrundriss: Ein relevanter Beitrag eröffnet das Ermessen (<Anlage> und <Vorbelastung> dB(A))
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Anlage | Vorbelastung | Ergebnis      | Fundstelle       |
        | 37     | 37           | erfüllt       | Nr. 3.2.1 Abs. 1 |
        | 38     | 38           | Ermessen      | Nr. 5.1 Abs. 1   |
        | 34     | 45           | erfüllt       | Nr. 3.2.1 Abs. 2 |
        | 35     | 45           | Ermessen      | Nr. 5.1 Abs. 1   |
        | 40     | 45           | Ermessen      | Nr. 5.1 Abs. 1   |
        | 41     | 45           | nicht erfüllt | Nr. 5.1          |

  Regel: Abs. 3 – Eine erhöhte Vorbelastung kann die Anordnung ausschließen
    Die Anlage muss den Pegel um weniger als 3 dB anheben, und der Richtwert darf um höchstens 5 dB überschritten sein.

    Szenariogrundriss: Die Anordnung ist nur innerhalb beider Grenzen ausgeschlossen (<Fall>)
      Angenommen die Vorbelastung hat sich seit der Genehmigung erhöht
      Und ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Sperre> Auflage mit "Nr. 5.1 Abs. 3"
      Und gibt es <Sperre> Annahme mit "als Anstieg"

      Beispiele:
        | Fall                         | Anlage | Vorbelastung | Ergebnis        | Sperre |
        | zusammen 45,2 dB(A)          | 39     | 44           | bedingt erfüllt | eine   |
        | zusammen 46,0 dB(A)          | 39     | 45           | Ermessen        | keine  |
        | Anstieg um 2,96 dB           | 39,9   | 40           | bedingt erfüllt | eine   |
        | Anstieg um 3,01 dB           | 40     | 40           | Ermessen        | keine  |
        | die Anlage allein ist zu laut | 41    | 42           | nicht erfüllt   | keine  |

    Szenario: Ein Anstieg um genau 3 dB schließt die Anordnung nicht mehr aus
      Der Pegel der Anlage ist so gewählt, dass er 40 dB(A) auf genau 43 dB(A) anhebt.

      Angenommen die Vorbelastung hat sich seit der Genehmigung erhöht
      Und ein Beurteilungspegel von 39,979375601 dB(A) nachts
      Und eine Vorbelastung von 40 dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts 43 dB(A)
      Und lautet das Ergebnis nachts "Ermessen" nach "Nr. 5.1 Abs. 1"
