# language: de
Funktionalität: Emissionsrichtwerte für Planierraupen

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"
    Und eine Maschine der Art "Planierraupe"

  Regel: Nr. 2 und 5 – Die erste Stufe gilt ab dem 01.06.1973, die zweite ab dem 01.01.1977

    Szenariogrundriss: <Vorgang> bei <Größe> kW: erst <erste>, dann <zweite> dB(A)
      Angenommen der Vorgang "<Vorgang>" mit einem Emissionspegel von <erste> dB(A)
      Und sie leistet <Größe> kW
      Und sie ist seit dem 31.12.1976 in Betrieb
      Und der Stichtag ist der 31.05.1973
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Angenommen der Stichtag ist der 01.06.1973
      Dann lautet das Gesamtergebnis "erfüllt"
      Angenommen der Stichtag ist der 31.12.1976
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <erste> dB(A)
      Angenommen der Stichtag ist der 01.01.1977
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <zweite> dB(A)
      Und lautet das Gesamtergebnis "nicht erfüllt"

      Beispiele:
        | Größe | Vorgang       | erste | zweite |
        | 110   | Standlauf     | 87    | 82     |
        | 110   | Vorbeifahrt   | 90    | 87     |
        | 110   | Arbeitszyklus | 87    | 82     |
        | 110,1 | Standlauf     | 90    | 85     |
        | 110,1 | Vorbeifahrt   | 92    | 89     |
        | 110,1 | Arbeitszyklus | 90    | 85     |

  Regel: Nr. 3 – Messpunkte, Umrechnung und kein Lästigkeitszuschlag

    Szenariogrundriss: <Vorgang>: 70 dB(A) an <Punkte> Punkten ergeben <Pegel> dB(A)
      Angenommen der Vorgang "<Vorgang>", gemessen an <Punkte> Punkten mit je 70 dB(A)
      Und die Messlinie ist 80 m lang
      Und an jedem Punkt kommen 2 dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "<Vorgang>" <Pegel> dB(A)
      Angenommen ein Messpunkt fällt aus
      Dann gibt es eine Rückfrage mit "an <Punkte> Punkten"

      Beispiele:
        | Vorgang       | Punkte | Pegel |
        | Standlauf     | 8      | 72    |
        | Vorbeifahrt   | 2      | 70    |
        | Arbeitszyklus | 2      | 70    |
