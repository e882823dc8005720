# language: de
Funktionalität: TA Lärm Anhang A.2.1 – Prognoseverfahren

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Ergibt die überschlägige Prognose eine Überschreitung, ist eine detaillierte nötig

    Szenariogrundriss: Erst die Überschreitung verlangt mehr als den Überschlag (<Leistung> dB(A) in 100 m)
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "detaillierte Prognose"

      Beispiele:
        | Leistung | Ergebnis      | Hinweis |
        | 88       | erfüllt       | keinen  |
        | 89       | nicht erfüllt | einen   |

    Szenario: Pegel am Immissionsort sind keine überschlägige Prognose
      Angenommen eine Quelle "Lüfter" mit 41 dB(A) am Immissionsort
      Dann gibt es keinen Hinweis mit "detaillierte Prognose"

    Szenario: Es genügt, dass der Richtwert zu einer Zeit überschritten ist
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 89 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft täglich von 22 bis 6 Uhr
      Dann gibt es einen Hinweis mit "detaillierte Prognose"

    Szenario: Ist der Richtwert genau erreicht, genügt der Überschlag auch vor einer Sonderfallprüfung
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 88 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und dort gelten nachts die besonderen Umstände "Eigenart des Geräuschs"
      Dann lautet das Ergebnis nachts "Ermessen"
      Und gibt es keinen Hinweis mit "detaillierte Prognose"
