# language: de
Funktionalität: TA Lärm Anhang A.3 – Ermittlung durch Messung

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und die Pegel stammen aus einer Messung
    Und ein Immissionsort im Gebiet "MI"
    Und eine Quelle "Stanze" mit 50 dB(A) am Immissionsort

  Regel: A.3.1 Abs. 2 – Ein Messwert, den das Fremdgeräusch bestimmt, belegt keine Überschreitung

    Szenariogrundriss: Von 50 dB(A) blieben ohne <Fremd> dB(A) noch <Rest>; der Richtwert ist 45 dB(A)
      Angenommen keine Vorbelastung
      Und ihr Messwert enthält ein Fremdgeräusch von <Fremd> dB(A)
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "ohne das Fremdgeräusch"

      Beispiele:
        | Fremd | Rest       | Ergebnis      | Rückfrage |
        | 48    | 45,7 dB(A) | nicht erfüllt | keine     |
        | 48,2  | 45,3 dB(A) | offen         | eine      |
        | 51    | nichts     | offen         | eine      |

    Szenario: Hält schon der ganze Messwert den Richtwert ein, genügt das
      Angenommen keine Vorbelastung
      Und ihr Messwert enthält ein Fremdgeräusch von 51 dB(A)
      Dann lautet das Ergebnis tags "erfüllt"

    Szenariogrundriss: Ein Fremdgeräusch von <Fremd> dB(A) kann mit dem Messwert vertauscht sein
      Angenommen keine Vorbelastung
      Und ihr Messwert enthält ein Fremdgeräusch von <Fremd> dB(A)
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "vertauscht"

      Beispiele:
        | Fremd | Ergebnis | Rückfrage |
        | 53    | erfüllt  | keine     |
        | 53,1  | offen    | eine      |

    Szenario: Das gilt auch, wenn sonst alles angegeben ist
      Angenommen keine Vorbelastung
      Und sie hat weder Töne noch Impulse
      Und sie hat einen Spitzenpegel von 55 dB(A)
      Und ihr Messwert enthält ein Fremdgeräusch von 51 dB(A)
      Dann lautet das Ergebnis nachts "offen"

  Regel: A.3.2 und A.3.3.3 – Gemessen wird mit geeichten Geräten, ab 200 m in der Regel bei Mitwind

    Szenario: Das Ergebnis einer Messung nennt das als Annahme
      Dann gibt es eine Annahme mit "ab 200 m Abstand von der Anlage bei Mitwind"
      Angenommen die Pegel stammen aus einer Prognose
      Dann gibt es keine Annahme mit "geeichten Gerät"

  Regel: A.3.3.6 – Der Impulszuschlag ist die gemessene Differenz, ohne Stufen (Gleichung G6)

    Szenario: Eine gemessene Differenz von 4,4 dB wird nicht auf 3 oder 6 dB gerundet
      Angenommen sie hat einen Taktmaximal-Mittelungspegel von 54,4 dB(A)
      Dann beträgt der Pegel nachts 54,4 dB(A)
      Und nennt die Herleitung nachts "G6"

    Szenario: Das Fremdgeräusch geht von beiden Pegeln ab: 53 dB(A) ohne 47 dB(A) sind 51,74 dB(A)
      Angenommen sie hat einen Taktmaximal-Mittelungspegel von 53 dB(A)
      Und ihr Messwert enthält ein Fremdgeräusch von 47 dB(A)
      Dann beträgt der Pegel nachts 51,74 dB(A)

    Szenario: Der Taktmaximal-Mittelungspegel kann nicht unter dem Mittelungspegel liegen
      Angenommen sie hat einen Taktmaximal-Mittelungspegel von 49,9 dB(A)
      Dann wird der Fall zurückgewiesen mit "vertauscht"

  Regel: A.3.5 – Ein Fremdgeräusch wird abgezogen, wenn es mindestens 3 dB unter dem Messwert liegt

    Szenariogrundriss: Von 50 dB(A) wird ein Fremdgeräusch bis 47 dB(A) abgezogen (<Fremd> dB(A))
      Angenommen ihr Messwert enthält ein Fremdgeräusch von <Fremd> dB(A)
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "Ohne das Fremdgeräusch"
      Und gibt es <Annahme> Annahme mit "nicht voll abgezogen"

      Beispiele:
        | Fremd | Pegel | Hinweis | Annahme |
        | 40    | 49,54 | einen   | keine   |
        | 47    | 46,98 | einen   | keine   |
        | 47,1  | 47,08 | keinen  | eine    |
        | 51    | 50    | keinen  | eine    |
