# language: de
Funktionalität: Emissionsrichtwerte für Betonpumpen

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"
    Und eine Maschine der Art "Betonpumpe"

  Regel: Nr. 2 und 5 – Die erste Stufe gilt ab dem 01.04.1973, die zweite ab dem 01.01.1976

    Szenariogrundriss: Im <Vorgang> gelten erst <erste>, dann <zweite> dB(A)
      Angenommen der Vorgang "<Vorgang>" mit einem Emissionspegel von <erste> dB(A)
      Und sie ist seit dem 31.12.1975 in Betrieb
      Und der Stichtag ist der 31.03.1973
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Angenommen der Stichtag ist der 01.04.1973
      Dann lautet das Gesamtergebnis "erfüllt"
      Angenommen der Stichtag ist der 31.12.1975
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <erste> dB(A)
      Angenommen der Stichtag ist der 01.01.1976
      Dann beträgt der Richtwert beim Vorgang "<Vorgang>" <zweite> dB(A)
      Und lautet das Gesamtergebnis "nicht erfüllt"

      Beispiele:
        | Vorgang       | erste | zweite |
        | Betrieb       | 86    | 81     |

    Szenario: Einen Richtwert hat nur der Betrieb, nicht der Leerlauf
      Angenommen der Vorgang "Leerlauf" mit einem Emissionspegel von 70 dB(A)
      Dann lautet das Ergebnis beim Vorgang "Leerlauf" "nicht anwendbar"
      Und gibt es einen Hinweis mit "„Betrieb“ hat ebenfalls einen Richtwert"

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
        | Betrieb       | 8      | 72    |
