# language: de
Funktionalität: TA Lärm Nr. 6.9 – Messabschlag bei Überwachungsmessungen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Nur ein zur Überwachung gemessener Beurteilungspegel wird um 3 dB vermindert

    Szenariogrundriss: <Pegel> dB(A) aus einer <Ermittlung> zur <Anlass> ergeben „<Ergebnis>“
      Angenommen es geht um eine <Anlass>
      Und die Pegel stammen aus einer <Ermittlung>
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und keine Vorbelastung
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "keinen Messabschlag"

      Beispiele:
        | Anlass      | Ermittlung | Pegel | Ergebnis      | Hinweis |
        | Überwachung | Messung    | 43    | erfüllt       | keinen  |
        | Überwachung | Messung    | 44    | nicht erfüllt | keinen  |
        | Überwachung | Prognose   | 41    | nicht erfüllt | keinen  |
        | Genehmigung | Messung    | 41    | nicht erfüllt | einen   |

    Szenario: Vorbelastung und Spitzen bleiben unvermindert
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Und ein Beurteilungspegel von 40 dB(A) nachts
      Und eine Vorbelastung von 37 dB(A) nachts
      Und ein Spitzenpegel von 61 dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts 40,01 dB(A)
      Und lautet das Ergebnis für die Spitze nachts "nicht erfüllt"

  Regel: Vermindert wird nur, was gemessen ist

    Grundlage:
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung

    Szenario: Zu gemessenen 41 dB(A) kommen 38 dB(A) aus einer Schallleistung
      Angenommen keine Vorbelastung
      Und eine Quelle "Lüftung" mit 41 dB(A) am Immissionsort
      Und eine Quelle "Kühler" mit einer Schallleistung von 86 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Dann beträgt die Gesamtbelastung nachts 41,01 dB(A)
      Und lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "bekommt keinen Messabschlag"
      Angenommen ihr Wert ist gemessen
      Dann beträgt die Gesamtbelastung nachts 39,76 dB(A)
      Und lautet das Ergebnis nachts "erfüllt"
      Und gibt es keinen Hinweis mit "bekommt keinen Messabschlag"

    Szenario: Auch ein Pegel am Immissionsort kann berechnet sein
      Angenommen keine Vorbelastung
      Und eine Quelle "Lüftung" mit 41 dB(A) am Immissionsort
      Und ihr Wert ist nicht gemessen
      Dann lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Ist die Vorbelastung gemessen, zählen von ihren 39 dB(A) nur 36 dB(A)
      Angenommen ein Beurteilungspegel von 41 dB(A) nachts
      Und eine Vorbelastung von 39 dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts 41,54 dB(A)
      Und gibt es keinen Hinweis mit "Auch die Vorbelastung ist gemessen"
      Angenommen die Vorbelastung ist gemessen
      Dann beträgt die Gesamtbelastung nachts 40,12 dB(A)
      Und gibt es einen Hinweis mit "Auch die Vorbelastung ist gemessen"

    Szenario: Im Genehmigungsverfahren bleibt auch eine gemessene Vorbelastung unvermindert
      Angenommen es geht um eine Genehmigung
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Und eine Vorbelastung von 39 dB(A) nachts
      Und die Vorbelastung ist gemessen
      Dann beträgt die Gesamtbelastung nachts 41,54 dB(A)
