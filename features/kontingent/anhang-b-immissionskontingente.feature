# language: de
Funktionalität: DIN 45691 Anhang B – Immissionskontingente

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
    Und ein Immissionsort im Gebiet "WA"

  Regel: B.6 – Die Summe der Immissionskontingente darf den Planwert nicht überschreiten

    Szenariogrundriss: Zusammen <Summe> dB(A) ergeben bei einem Planwert von 40 dB(A) „<Ergebnis>“
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent <Kontingente> dB fest
      Dann beträgt der Pegel für den Planwert nachts <Summe> dB(A)
      Und lautet das Ergebnis für den Planwert nachts "<Ergebnis>" nach "B.6"
      Und gibt es einen Hinweis mit "öffentlich-rechtlichen Vertrag"

      Beispiele:
        | Kontingente | Summe | Ergebnis      |
        | 37; 37      | 40,01 | erfüllt       |
        | 38; 36      | 40,12 | nicht erfüllt |

    Szenario: Fehlt für einen Ort das Kontingent, bleibt die Prüfung dort offen
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent 30; 30 dB fest
      Und ein Immissionsort im Gebiet "WA"
      Dann lautet das Ergebnis für "IO 2" für den Planwert nachts "offen"
      Und gibt es eine Rückfrage mit "Immissionskontingent von TF 1 für IO 2"

    Szenario: Ein Zusatzkontingent wirkt nicht
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent 37; 37 dB fest
      Und für ihn gilt ein Zusatzkontingent von 3 dB nachts
      Dann beträgt der Pegel für den Planwert nachts 40,01 dB(A)
      Und gibt es einen Hinweis mit "ohne Wirkung"

    Szenario: Eine Teilfläche hat nur eine Art von Kontingent
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent 37; 37 dB fest
      Und der Plan setzt nachts als Emissionskontingent 50 dB fest
      Dann wird der Fall zurückgewiesen mit "entweder Emissionskontingente"

  Regel: B.8 – Ein Vorhaben bekommt das Kontingent nach seinem Anteil an der Fläche

    Grundlage:
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent 36; 30 dB fest

    Szenariogrundriss: <Pegel> dB(A) ergeben bei <Kontingent> dB(A) Kontingent „<Ergebnis>“ (<Fall>)
      Angenommen das Vorhaben belegt die Fläche <Umriss>
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts <Kontingent> dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "<Ergebnis>" nach "B.8"
      Und gibt es <Baulast> Auflage mit "Baulast"

      Beispiele:
        | Fall         | Umriss                                | Kontingent | Pegel | Ergebnis      | Baulast |
        | ganz         | (0; 0) (100; 0) (100; 100) (0; 100)   | 36         | 36    | erfüllt       | keine   |
        | ganz         | (0; 0) (100; 0) (100; 100) (0; 100)   | 36         | 36,1  | nicht erfüllt | keine   |
        | ein Viertel  | (0; 0) (50; 0) (50; 50) (0; 50)       | 29,98      | 30    | erfüllt       | keine   |
        | ein Viertel  | (0; 0) (50; 0) (50; 50) (0; 50)       | 29,98      | 30,1  | nicht erfüllt | keine   |
        | zwei Hälften | (50; 0) (150; 0) (150; 100) (50; 100) | 33,96      | 34    | erfüllt       | eine    |
        | zwei Hälften | (50; 0) (150; 0) (150; 100) (50; 100) | 33,96      | 34,1  | nicht erfüllt | keine   |

    Szenario: Die Relevanzgrenze gilt auch hier
      Angenommen das Vorhaben belegt die Fläche (0; 0) (10; 0) (10; 10) (0; 10)
      Und ein Beurteilungspegel von 25 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "erfüllt" nach "Relevanzgrenze"

    Szenario: Die Herleitung nennt den Anteil des Vorhabens an der Teilfläche
      Angenommen das Vorhaben belegt die Fläche (0; 0) (50; 0) (50; 50) (0; 50)
      Und ein Beurteilungspegel von 29 dB(A) nachts
      Dann nennt die Herleitung für das Kontingent nachts "Auf 25 % der Fläche"

    Szenario: Auch für ein Vorhaben erhöht ein Zusatzkontingent das Immissionskontingent nicht
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und für ihn gilt ein Zusatzkontingent von 3 dB nachts
      Und ein Beurteilungspegel von 37 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "von TF 1 bleibt es ohne Wirkung"

  Regel: B.8 – Ohne Summation muss jede Teilfläche ihr eigenes Immissionskontingent einhalten

    Grundlage:
      Angenommen der Plan setzt nachts für "IO 1" als Immissionskontingent 36; 30 dB fest
      Und der Plan schließt die Summation aus
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und das Vorhaben belegt die Teilfläche "TF 2"

    Szenario: Wer die Kontingente genau ausschöpft, hält sie auch ohne Rundung ein
      Angenommen die Quellen auf "TF 1" verursachen dort 36 dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort 30 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "erfüllt"
      Und gibt es keine Annahme mit "Nur deshalb"

    Szenariogrundriss: Ein Pegel für beide belegt den Verstoß erst über der Summe von 37,0 dB(A) (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 37    | offen         |
        | 37,1  | nicht erfüllt |
