# language: de
Funktionalität: TA Lärm Anhang A.3 – Ermittlung durch Messung

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und die Pegel stammen aus einer Messung
    Und ein Immissionsort im Gebiet "MI"
    Und eine Quelle "Stanze" mit 50 dB(A) am Immissionsort

  Regel: A.3.3.6 – Der Impulszuschlag ist die gemessene Differenz, ohne Stufen (Gleichung G6)

    Szenario: Eine gemessene Differenz von 4,4 dB wird nicht auf 3 oder 6 dB gerundet
      Angenommen sie hat einen Taktmaximal-Mittelungspegel von 54,4 dB(A)
      Dann beträgt der Pegel nachts 54,4 dB(A)
      Und nennt die Herleitung nachts "G6"

    Szenario: Der Taktmaximal-Mittelungspegel kann nicht unter dem Mittelungspegel liegen
      Angenommen sie hat einen Taktmaximal-Mittelungspegel von 49,9 dB(A)
      Dann wird der Fall zurückgewiesen mit "vertauscht"

  Regel: A.3.5 – Ein Fremdgeräusch wird abgezogen, wenn es mindestens 3 dB unter dem Messwert liegt

    Szenariogrundriss: Von 50 dB(A) wird ein Fremdgeräusch bis 47 dB(A) abgezogen (<Fremd> dB(A))
      Angenommen ihr Messwert enthält ein Fremdgeräusch von <Fremd> dB(A)
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "Ohne das Fremdgeräusch"
      Und gibt es <Annahme> Annahme mit "nicht abgezogen"

      Beispiele:
        | Fremd | Pegel | Hinweis | Annahme |
        | 40    | 49,54 | einen   | keine   |
        | 47    | 46,98 | einen   | keine   |
        | 47,1  | 50    | keinen  | eine    |
