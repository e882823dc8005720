# language: de
Funktionalität: Das Ergebnis sagt, wenn es an der Rundung hängt

  Szenariogrundriss: Nachts im allgemeinen Wohngebiet, Richtwert 40 dB(A)
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von <Anlage> dB(A) nachts
    Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
    Dann lautet das Ergebnis nachts "<Ergebnis>"
    Und gibt es <Vermerk> Hinweis mit "hängt an der Rundung"
    Und gibt es <Vermerk> Annahme mit "kaufmännisch"

    Beispiele:
      | Anlage | Vorbelastung | Ergebnis        | Vermerk | weil                                          |
      | 36     | 37           | erfüllt         | keinen  | zusammen 39,5                                 |
      | 37,2   | 37,2         | erfüllt         | einen   | zusammen 40,2                                 |
      | 34     | 45           | erfüllt         | keinen  | genau 6 dB darunter                           |
      | 34,4   | 45           | erfüllt         | einen   | nur gerundet 6 dB darunter                    |
      | 30     | 39,8         | erfüllt         | keinen  | zusammen 40,2, aber ohnehin nicht relevant    |
      | 37     | 39           | bedingt erfüllt | einen   | zusammen 41,1                                 |
      | 40,5   | 20           | nicht erfüllt   | keinen  | gerundet wie ungerundet über dem Richtwert    |
