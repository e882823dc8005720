# language: de
Funktionalität: 18. BImSchV § 2 Abs. 6 – Zuordnung des Gebiets

  Regel: Gebiete ohne Richtwert ordnet die Behörde zu

    Szenariogrundriss: Im <Gebiet> bleibt die Prüfung bis zur Zuordnung offen
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von 40 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "§ 2 Abs. 6"
      Angenommen die Behörde schützt ihn wie "GE"
      Dann beträgt der Richtwert tags 65 dB(A)

      Beispiele:
        | Gebiet          |
        | Industriegebiet |
        | Außenbereich    |

  Regel: Ein Gebiet mit eigenem Richtwert behält ihn

    Szenario: Ein allgemeines Wohngebiet lässt sich nicht wie ein Gewerbegebiet behandeln
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "GE"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann beträgt der Richtwert tags 55 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"
