# language: de
Funktionalität: DIN 45691 Abschnitt 5 – Relevanzgrenze
  Das Vorhaben hat am Immissionsort ein Kontingent von 21,16 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Plan setzt nachts als Emissionskontingent 40 dB fest
    Und das Vorhaben belegt die Teilfläche "TF 1"

  Regel: Wer 15 dB unter dem Richtwert der TA Lärm bleibt, entspricht dem Plan auch über seinem Kontingent

    Szenariogrundriss: <Pegel> dB(A) ergeben bei einem Richtwert von 40 dB(A) „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und beträgt der Richtwert für das Kontingent nachts <Grenze> dB(A)
      Und gibt es <Annahme> Annahme mit "Relevanzgrenze"

      Beispiele:
        | Pegel | Ergebnis      | Grenze | Annahme |
        | 21    | erfüllt       | 21,16  | keine   |
        | 21,2  | erfüllt       | 21,16  | keine   |
        | 21,3  | erfüllt       | 25     | eine    |
        | 25    | erfüllt       | 25     | eine    |
        | 25,1  | nicht erfüllt | 21,16  | keine   |

    Szenariogrundriss: Der Gesamt-Immissionswert <Wert> dB(A) verschiebt die Grenze nicht
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und ein Gesamt-Immissionswert von <Wert> dB(A) nachts
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"

      Beispiele:
        | Wert | Pegel | Ergebnis      |
        | 35   | 25    | erfüllt       |
        | 45   | 26    | nicht erfüllt |

    Szenario: Schließt der Plan die Relevanzgrenze aus, zählt allein das Kontingent
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und ein Beurteilungspegel von 25 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "erfüllt" nach "Relevanzgrenze"
      Angenommen der Plan schließt die Relevanzgrenze aus
      Dann lautet das Ergebnis für das Kontingent nachts "nicht erfüllt"

  Regel: Ohne Richtwert bleibt die Prüfung offen, wenn eine Zuordnung helfen könnte

    Szenariogrundriss: <Pegel> dB(A) in einem Sondergebiet ergeben „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "SO" bei (300; 50)
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Wie welches Gebiet"

      Beispiele:
        | Pegel | Ergebnis      | Frage |
        | 21    | erfüllt       | keine |
        | 22    | offen         | eine  |
        | 55    | offen         | eine  |
        | 55,1  | nicht erfüllt | keine |
