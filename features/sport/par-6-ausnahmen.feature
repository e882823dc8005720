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

  Regel: Satz 2 – Dasselbe gilt für den Verkehr der Veranstaltung

    Grundlage:
      Angenommen ein Beurteilungspegel von 45 dB(A) tags

    Szenariogrundriss: Von 50 auf <Pegel> dB(A) an <Tage> Tagen; der Grenzwert ist 59 dB(A)
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf <Pegel> dB(A)
      Und der Verkehr entsteht nur bei seltenen Ereignissen
      Und das Ereignis findet an <Tage> Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>" nach "<Fundstelle>"
      Angenommen die Behörde hat ihren Verkehr zugelassen
      Dann lautet das Ergebnis für den Verkehr tags "<zugelassen>"
      Angenommen die Behörde hat ihren Verkehr nicht zugelassen
      Dann lautet das Ergebnis für den Verkehr tags "<abgelehnt>"
      Und gibt es einen Hinweis mit "für den Verkehr abgelehnt"

      Beispiele:
        | Pegel | Tage | Ergebnis        | Fundstelle       | zugelassen      | abgelehnt       |
        | 59,1  | 18   | nicht anwendbar | Anhang 1 Nr. 1.1 | nicht anwendbar | nicht anwendbar |
        | 59    | 19   | erfüllt         | Anhang 1 Nr. 1.1 | erfüllt         | erfüllt         |
        | 59,1  | 19   | Ermessen        | § 6 Satz 2       | bedingt erfüllt | nicht erfüllt   |

    Szenario: Der gewöhnliche Verkehr bekommt keine Ausnahme
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf 65 dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "nicht erfüllt"
      Angenommen die Behörde hat ihren Verkehr zugelassen
      Dann lautet das Ergebnis für den Verkehr tags "nicht erfüllt"

    Szenario: Der Verkehr einer abgelehnten Veranstaltung auch nicht
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf 65 dB(A)
      Und der Verkehr entsteht nur bei seltenen Ereignissen
      Und das Ereignis findet an 19 Tagen im Jahr statt
      Und die Behörde hat das Ereignis nicht zugelassen
      Dann lautet das Ergebnis für den Verkehr tags "nicht erfüllt"
      Angenommen die Behörde hat ihren Verkehr zugelassen
      Dann lautet das Ergebnis für den Verkehr tags "nicht erfüllt"

    Szenario: Ohne herausragende Bedeutung gibt es die Ausnahme nicht
      Angenommen in der Falldatei steht "anlage: {verkehr_zugelassen: ja}"
      Dann wird der Fall zurückgewiesen mit "herausragende_bedeutung"
