# language: de
Funktionalität: Emissionsrichtwerte für Radlader

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"
    Und eine Maschine der Art "Radlader"

  Regel: Nr. 2 und 5 – Die erste Stufe gilt ab dem 01.09.1972, die zweite ab dem 01.01.1976

    Szenariogrundriss: <Vorgang> bei <Größe> kW: erst <erste>, dann <zweite> dB(A)
      Angenommen der Vorgang "<Vorgang>" mit einem Emissionspegel von <erste> dB(A)
      Und sie leistet <Größe> kW
      Und sie ist seit dem 31.12.1975 in Betrieb
      Und der Stichtag ist der 31.08.1972
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Angenommen der Stichtag ist der 01.09.1972
      Dann lautet das Gesamtergebnis "erfüllt"
      Angenommen der Stichtag ist der 31.12.1975
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <erste> dB(A)
      Angenommen der Stichtag ist der 01.01.1976
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <zweite> dB(A)
      Und lautet das Gesamtergebnis "nicht erfüllt"

      Beispiele:
        | Größe | Vorgang       | erste | zweite |
        | 110   | Standlauf     | 87    | 82     |
        | 110   | Vorbeifahrt   | 90    | 85     |
        | 110   | Arbeitszyklus | 86    | 81     |
        | 110,1 | Standlauf     | 90    | 85     |
        | 110,1 | Vorbeifahrt   | 93    | 88     |
        | 110,1 | Arbeitszyklus | 90    | 85     |

  Regel: Nr. 3 – Messpunkte, Umrechnung und kein Lästigkeitszuschlag

    Szenariogrundriss: <Vorgang> bei <Länge> m Länge: 70 dB(A) an <Punkte> Punkten ergeben <Pegel> dB(A)
      Angenommen sie ist <Länge> m lang
      Und der Vorgang "<Vorgang>", gemessen an <Punkte> Punkten mit je 70 dB(A)
      Und die Messlinie ist 80 m lang
      Und an jedem Punkt kommen 2 dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "<Vorgang>" <Pegel> dB(A)
      Angenommen ein Messpunkt fällt aus
      Dann gibt es eine Rückfrage mit "an <Punkte> Punkten"

      Beispiele:
        | Vorgang       | Punkte | Länge | Pegel |
        | Standlauf     | 8      | 5     | 72    |
        | Vorbeifahrt   | 2      | 5     | 70    |
        | Arbeitszyklus | 2      | 3,9   | 70    |
        | Arbeitszyklus | 2      | 4     | 74    |
        | Arbeitszyklus | 2      | 7     | 74    |
        | Arbeitszyklus | 2      | 7,1   | 76    |
