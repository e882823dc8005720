# language: de
Funktionalität: Die Reserve einer bestandenen Prüfung
  Um die Reserve kann der Pegel der Anlage steigen, bis ungerundet die Grenze erreicht ist, an der das Ergebnis hängt.

  Regel: TA Lärm

    Grundlage:
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"

    Szenariogrundriss: <Anlage> dB(A) neben <Vorbelastung> dB(A) haben <Reserve> dB Reserve (<Grenze>)
      Angenommen ein Beurteilungspegel von <Anlage> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann beträgt die Reserve nachts <Reserve> dB

      Beispiele:
        | Anlage | Vorbelastung | Reserve | Grenze                                       |
        | 35     | 36           | 2,7     | neben 36 bleiben bis 40 noch 37,8            |
        | 30     | 50           | 4       | irrelevant bis 34                            |
        | 30     | 39,5         | 4       | die Irrelevanz trägt weiter als die Summe    |
        | 40,4   | 10           | 0       | nur gerundet eingehalten                     |
        | 36     | 39           | 0,6     | bedingt: neben 39 bleiben bis 41 noch 36,67  |

    Szenariogrundriss: Ein Zwischenwert über 45 dB(A) zählt nur mit Begründung
      Angenommen ein Zwischenwert von 48 dB(A) nachts
      Und keine Vorbelastung
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann beträgt die Reserve nachts <ohne> dB
      Angenommen die Behörde begründet den Zwischenwert mit "Werkssiedlung"
      Dann beträgt die Reserve nachts <mit> dB

      Beispiele:
        | Pegel | ohne | mit |
        | 43    | 2    | 5   |

    Szenario: Was in den Lücken einer Aufzeichnung liegen kann, ist keine Reserve
      Angenommen keine Vorbelastung
      Und dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 03.03.2026 01:00 bis zum 03.03.2026 01:06 45 dB(A)
      Und es fällt vom 03.03.2026 01:10 bis zum 03.03.2026 01:16 aus
      # Gemessen sind 36,43 dB(A); wäre die Lücke so laut wie die lauteste Minute, wären es 38,53.
      Dann beträgt die Reserve nachts 1,4 dB

  Regel: Die anderen Regelwerke

    Szenario: Verkehr
      Angenommen eine Prüfung nach "16. BImSchV"
      Und das Vorhaben "Neubau" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 57,2 dB(A) tags
      Dann beträgt die Reserve tags 1,8 dB

    Szenario: Baulärm
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 52 dB(A) tags
      Dann beträgt die Reserve tags 3 dB
