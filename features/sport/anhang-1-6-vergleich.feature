# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 1.6 – Vergleich mit dem Richtwert

  Regel: Jede Messung wird um 3 dB vermindert, eine Prognose nicht

    Szenariogrundriss: <Pegel> dB(A) aus einer <Ermittlung> ergeben bei 55 dB(A) Richtwert „<Ergebnis>“
      Angenommen eine Prüfung nach "18. BImSchV"
      Und die Pegel stammen aus einer <Ermittlung>
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Ermittlung | Pegel | Ergebnis      |
        | Prognose   | 55    | erfüllt       |
        | Prognose   | 56    | nicht erfüllt |
        | Messung    | 58    | erfüllt       |
        | Messung    | 59    | nicht erfüllt |
