# language: de
Funktionalität: Ein unbekannter Pegel ist nie null

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung

  Regel: Was fehlt, lässt die Prüfung offen und wird erfragt

    Szenario: Der Nachtpegel fehlt
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und der Beurteilungspegel nachts ist unbekannt
      Dann lautet das Ergebnis nachts "offen"
      Und lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "Beurteilungspegel für IO 1 nachts"

    Szenario: Nachts gibt es ausdrücklich kein Geräusch
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Dann gibt es nachts keine Prüfung
      Und lautet das Gesamtergebnis "erfüllt"

    Szenario: Eine Quelle hat keinen Abstand
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 70 dB(A)
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Abstand der Quelle „Lüfter“"

    Szenario: Eine Quelle ist nur an einem von zwei Orten bekannt
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und ein Immissionsort im Gebiet "MI"
      Dann lautet das Ergebnis für "IO 1" nachts "erfüllt"
      Und lautet das Ergebnis für "IO 2" nachts "offen"

    Szenario: Im Kleingarten wird der Nachtpegel nur für einen Bescheid erfragt
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und ein Immissionsort im Gebiet "Kleingarten"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Und der Beurteilungspegel nachts ist unbekannt
      Dann gibt es keine Rückfrage mit "Beurteilungspegel für IO 2 nachts"
      Angenommen der Bescheid erlaubt dort 45 dB(A) nachts
      Dann gibt es eine Rückfrage mit "Beurteilungspegel für IO 2 nachts"

  Regel: Was fehlt, kann ein Ergebnis nur verschlechtern

    Szenariogrundriss: Eine von zwei Quellen ist unbekannt
      Angenommen eine Quelle "Kühlung"
      Und eine Quelle "Lüfter" mit <Pegel> dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es eine Rückfrage mit "Quelle „Kühlung“"
      Und gibt es <Hinweis> Hinweis mit "Mindestwert"

      Beispiele:
        | Pegel | Ergebnis      | Hinweis |
        | 45    | offen         | keinen  |
        | 46    | nicht erfüllt | einen   |

    Szenario: Auch ein seltenes Ereignis bleibt mit einer unbekannten Quelle offen
      Angenommen eine Quelle "Bühne"
      Und sie gehört zu einem seltenen Ereignis
      Und eine Quelle "Aggregat" mit 50 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "offen"

  Regel: Ein Fall ohne jedes Geräusch gilt nicht als bestanden

    Szenario: Es gibt nichts zu prüfen
      Angenommen im Regelbetrieb ist dort nichts zu hören
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "Welche Geräusche"
