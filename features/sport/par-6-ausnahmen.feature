# language: de
Funktionalität: 18. BImSchV § 6 – Veranstaltungen von herausragender Bedeutung

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und die Veranstaltung hat herausragende Bedeutung
    Und ein Immissionsort im Gebiet "WA"

  Regel: Über § 5 Abs. 5 hinaus entscheidet die Behörde

    Szenariogrundriss: <Pegel> dB(A) an <Tage> Tagen werden nach <Fundstelle> beurteilt
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) tags
      Und das Ereignis findet an <Tage> Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis tags "<Ergebnis>" nach "<Fundstelle>"
      Angenommen die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis tags "bedingt erfüllt"

      Beispiele:
        | Pegel | Tage | Ergebnis        | Fundstelle |
        | 65    | 18   | bedingt erfüllt | § 5 Abs. 5 |
        | 66    | 18   | Ermessen        | § 6        |
        | 65    | 19   | Ermessen        | § 6        |
