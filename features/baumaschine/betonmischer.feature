# language: de
Funktionalität: Emissionsrichtwerte für Betonmischeinrichtungen und Transportbetonmischer

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"

  Regel: Nr. 2 und 5 – Die Tabelle liegt nicht vor; der Fall nennt den Richtwert

    Szenariogrundriss: <Art>
      Angenommen eine Maschine der Art "<Art>"
      Und sie ist seit dem 01.01.1972 in Betrieb
      Und der Vorgang "Mischen" mit einem Emissionspegel von 70 dB(A)
      Und der Stichtag ist der 31.12.1971
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Angenommen der Stichtag ist der 01.01.1972
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "Welcher Emissionsrichtwert"
      Angenommen der Fall nennt dafür einen Richtwert von <Richtwert> dB(A)
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Art                   | Richtwert | Ergebnis      |
        | Betonmischer          | 70        | erfüllt       |
        | Transportbetonmischer | 69        | nicht erfüllt |

  Regel: Nr. 3.2.1 – Gemessen wird an acht Punkten, mit Schrapper an fünf

    Szenario: Sieben Punkte genügen nur mit Schrapper
      Angenommen eine Maschine der Art "Betonmischer"
      Und der Vorgang "Arbeitszyklus", gemessen an 7 Punkten mit je 70 dB(A)
      Und die Messlinie ist 60 m lang
      Und an jedem Punkt kommen 3 dB für Töne hinzu
      Dann gibt es eine Rückfrage mit "an 8 Punkten"
      Angenommen sie hat einen Schrapper
      Und ein Messpunkt fällt aus
      Und ein Messpunkt fällt aus
      Dann beträgt der Pegel beim Vorgang "Arbeitszyklus" 73 dB(A)
      Angenommen ein Messpunkt fällt aus
      Dann gibt es eine Rückfrage mit "an 5 Punkten"
