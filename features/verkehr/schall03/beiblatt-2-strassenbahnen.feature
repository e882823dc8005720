# language: de
Funktionalität: Schall 03 Beiblatt 2 – Fahrzeuge der Straßenbahnen
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. Am Tag fährt ein Zug je Stunde.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 25 m Nord in 3,5 m Höhe
    Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)

  Regel: Aggregate liegen bei Niederflurwagen auf dem Dach

    Szenariogrundriss: <Fahrzeug> bei <Tempo> km/h
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit <Tempo> km/h aus "1 × <Fahrzeug>"
      Dann strahlt das Gleis tags je Meter ab "<Pegel>"

      Beispiele:
        | Fahrzeug | Tempo | Pegel                  |
        | 21       | 50    | 0 m: 61,34; 4 m: 42,09 |
        | 21       | 80    | 0 m: 64,48; 4 m: 40,05 |
        | 21-Klima | 50    | 0 m: 61,34; 4 m: 50,09 |
        | 21-Klima | 80    | 0 m: 64,48; 4 m: 48,05 |
        | 21_A6    | 50    | 0 m: 60,09; 4 m: 42,09 |
        | 21_A6    | 80    | 0 m: 63,23; 4 m: 40,05 |
        | 22       | 50    | 0 m: 61,42             |
        | 22       | 80    | 0 m: 64,47             |
        | 23       | 50    | 0 m: 55,33             |
        | 23       | 80    | 0 m: 60,32             |
        | 23_A12   | 50    | 0 m: 57,02             |
        | 23_A12   | 80    | 0 m: 62,07             |
