# language: de
Funktionalität: Emissionsrichtwerte für Kompressoren

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"
    Und eine Maschine der Art "Kompressor"

  Regel: Nr. 2 und 5 – Die erste Stufe gilt ab dem 01.11.1972, die zweite ab dem 01.07.1975

    Szenariogrundriss: <Vorgang> bei <Größe> m³/min: erst <erste>, dann <zweite> dB(A)
      Angenommen der Vorgang "<Vorgang>" mit einem Emissionspegel von <erste> dB(A)
      Und sie liefert <Größe> m³/min
      Und sie ist seit dem 30.06.1975 in Betrieb
      Und der Stichtag ist der 31.10.1972
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Angenommen der Stichtag ist der 01.11.1972
      Dann lautet das Gesamtergebnis "erfüllt"
      Angenommen der Stichtag ist der 30.06.1975
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <erste> dB(A)
      Angenommen der Stichtag ist der 01.07.1975
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <zweite> dB(A)
      Und lautet das Gesamtergebnis "nicht erfüllt"

      Beispiele:
        | Größe | Vorgang       | erste | zweite |
        | 4,9   | Leerlauf      | 75    | 70     |
        | 4,9   | Nennlast      | 81    | 76     |
        | 5     | Leerlauf      | 77    | 72     |
        | 9,9   | Leerlauf      | 77    | 72     |
        | 5     | Nennlast      | 83    | 78     |
        | 9,9   | Nennlast      | 83    | 78     |
        | 10    | Leerlauf      | 80    | 75     |
        | 10    | Nennlast      | 86    | 81     |

  Regel: Nr. 3 – Messpunkte, Umrechnung und ein Lästigkeitszuschlag

    Szenariogrundriss: <Vorgang>: 70 dB(A) an <Punkte> Punkten ergeben <Pegel> dB(A)
      Angenommen der Vorgang "<Vorgang>", gemessen an <Punkte> Punkten mit je 70 dB(A)
      Und die Messlinie ist 80 m lang
      Und an jedem Punkt kommen 2 dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "<Vorgang>" <Pegel> dB(A)
      Angenommen ein Messpunkt fällt aus
      Dann gibt es eine Rückfrage mit "an <Punkte> Punkten"

      Beispiele:
        | Vorgang       | Punkte | Pegel |
        | Leerlauf      | 8      | 74    |
        | Nennlast      | 8      | 74    |
