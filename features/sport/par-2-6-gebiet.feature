# language: de
Funktionalität: 18. BImSchV § 2 Abs. 6 – Zuordnung des Gebiets

  Regel: Gebiete ohne Richtwert ordnet die Behörde zu

    Szenariogrundriss: <Gebiet>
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
