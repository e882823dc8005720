# language: de
Funktionalität: Entwürfe für Nebenbestimmungen und Nachforderung

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"

  Regel: Nebenbestimmungen halten fest, worauf ein bestandener Fall beruht

    Grundlage:
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"

    Szenario: Höchstwerte, Betriebszeit und Schallleistung
      Angenommen keine Vorbelastung
      Und eine Quelle "Stapler" mit einer Schallleistung von 95 dB(A)
      Und sie hat eine höchste Schallleistung von 105 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft montags bis freitags zwischen 7 und 20 Uhr für 2 Stunden
      Dann nennt der Entwurf der Nebenbestimmungen "Entwurf: Nebenbestimmungen"
      Und nennt der Entwurf der Nebenbestimmungen "Die Behörde prüft vor der Übernahme"
      Und nennt der Entwurf der Nebenbestimmungen "tags 55 dB(A) nicht überschreiten"
      Und nennt der Entwurf der Nebenbestimmungen "tags 85 dB(A) nicht überschreiten"
      Und nennt der Entwurf der Nebenbestimmungen "montags bis freitags von 07:00 bis 20:00 Uhr für höchstens 2 h"
      Und nennt der Entwurf der Nebenbestimmungen "„Stapler“ darf 95 dB(A) nicht überschreiten"

    Szenariogrundriss: Der Höchstwert lässt der Vorbelastung von <Vorbelastung> dB(A) ihren Anteil
      Angenommen ein Beurteilungspegel von 33 dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "nachts <Höchstwert> dB(A) nicht"

      Beispiele:
        | Vorbelastung | Höchstwert |
        | 36           | 37         |
        | 50           | 34         |

    Szenario: Auflagen gehen mit ihrer Fundstelle in den Entwurf ein
      Angenommen die Behörde lässt die Nacht um 23 Uhr beginnen
      Und ein Beurteilungspegel von 36 dB(A) nachts
      Und eine Vorbelastung von 39 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "(TA Lärm Nr. 3.2.1 Abs. 3; betrifft"
      Und nennt der Entwurf der Nebenbestimmungen "Nachtruhe zu sichern. (TA Lärm Nr. 6.4"

    Szenario: Ein nicht erfüllter Fall bekommt keine, auch nicht für seine bestandenen Prüfungen
      Angenommen keine Vorbelastung
      Und eine Quelle "Lüfter" mit 45 dB(A) am Immissionsort
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es keinen Entwurf

  Regel: Nachgefordert wird nur, was ein Antragsteller beantworten kann

    Szenario: Die Vorbelastung ermittelt sein Gutachter
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Dann nennt der Entwurf der Nachforderung "Entwurf: Nachforderung"
      Und nennt der Entwurf der Nachforderung "bis zum [Datum]"
      Und nennt der Entwurf der Nachforderung "die Vorbelastung durch andere Anlagen?"
      Und nennt der Entwurf der Nachforderung nicht "tragen Sie"

    Szenario: Den Schutzanspruch bestimmt die Behörde
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "Außenbereich"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Dann gibt es eine Rückfrage mit "zu schützen"
      Und gibt es keinen Entwurf

  Regel: In der Überwachung gibt es keinen Antragsteller

    Szenariogrundriss: Kein Entwurf, wenn der Fall <Ergebnis> ist
      Angenommen es geht um eine Überwachung
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es keinen Entwurf

      Beispiele:
        | Pegel | Ergebnis |
        | 30    | erfüllt  |
        | 38    | offen    |
