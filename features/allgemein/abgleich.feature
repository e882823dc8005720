# language: de
Funktionalität: Angegebene Pegel neben berechneten

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Die Ursache ist das Versehen, mit dem die Rechnung die Angabe trifft

    Szenariogrundriss: 50 dB(A) an allen Werktagsstunden ergeben mit dem Ruhezeitenzuschlag 51,93 (Angabe <Angabe>)
      Angenommen eine Quelle "Lüfter" mit 50 dB(A) am Immissionsort
      Und sie läuft werktags von 6 bis 22 Uhr
      Und ein Beurteilungspegel von <Angabe> dB(A) tags
      Dann nennt der Abgleich tags "<Text>"

      Beispiele:
        | Angabe | Text                                                                                   |
        | 52     | stimmen im Rahmen der Rundung überein                                                  |
        | 50     | 1,9 dB unter der Rechnung. Wahrscheinlich fehlt in der Angabe der Ruhezeitenzuschlag   |
        | 49     | Wahrscheinlich ist ein Messabschlag abgezogen, der in diesem Fall nicht zusteht        |
        | 45     | Keines der üblichen Versehen                                                           |
        | 55     | 3,1 dB über der Rechnung. Keines der üblichen Versehen                                 |

    Szenario: Eine Stunde mit 45 dB(A) ergibt über acht Stunden 35,97
      Angenommen eine Quelle "Lkw" mit 45 dB(A) am Immissionsort
      Und sie läuft täglich von 5 bis 6 Uhr
      Und ein Beurteilungspegel von 36 dB(A) nachts
      Dann nennt der Abgleich nachts "Wahrscheinlich ist über die ganze Nacht gemittelt"

    Szenariogrundriss: 30 dB(A) mit 4 dB für Impulse und 6 dB für Töne (Angabe <Angabe>)
      Angenommen eine Quelle "Presse" mit 30 dB(A) am Immissionsort
      Und sie hat einen Impulszuschlag von 4 dB
      Und sie hat einen Tonzuschlag von 6 dB
      Und ein Beurteilungspegel von <Angabe> dB(A) nachts
      Dann nennt der Abgleich nachts "<Text>"

      Beispiele:
        | Angabe | Text                                                       |
        | 36     | Wahrscheinlich fehlt in der Angabe der Impulszuschlag      |
        | 34     | Wahrscheinlich fehlt in der Angabe der Zuschlag für Ton-   |
        | 30     | Wahrscheinlich fehlen in der Angabe Ton- und Impulszuschlag |

    Szenario: Zwei Versehen passen: Ohne den Lüfter bleiben 35 dB(A), mit Messabschlag 35,1
      Angenommen eine Quelle "Lüfter" mit 35,2 dB(A) am Immissionsort
      Und eine Quelle "Pumpe" mit 35 dB(A) am Immissionsort
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Dann nennt der Abgleich nachts "Wahrscheinlich fehlt in der Angabe die Quelle „Lüfter“"
      Und nennt der Abgleich nachts "Vielleicht ist ein Messabschlag abgezogen"

    Szenario: In der Überwachung steht der Messabschlag zu
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Und eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort
      Und ein Beurteilungspegel von 37 dB(A) nachts
      Dann nennt der Abgleich nachts "der Messabschlag schon abgezogen"

    Szenario: Eine unvollständige Rechnung erklärt nichts
      Angenommen eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort
      Und eine Quelle "Presse"
      Und ein Beurteilungspegel von 37 dB(A) nachts
      Dann nennt der Abgleich nachts "nur ein Mindestwert"
      Und nennt der Abgleich nachts nicht "Wahrscheinlich"
