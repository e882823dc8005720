# language: de
Funktionalität: Emissionsrichtwerte für Betonmischeinrichtungen und Transportbetonmischer

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"

  Regel: Nr. 2 und 5 – Die Tabelle liegt nicht vor; der Fall nennt den Richtwert

    Szenariogrundriss: <Art>: Ab 1972 wird am angegebenen Richtwert gemessen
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

    Szenario: Die zweite Stufe gilt seit dem 1. Januar 1975
      Angenommen eine Maschine der Art "Betonmischer"
      Und der Vorgang "Mischen" mit einem Emissionspegel von 70 dB(A)
      Und der Fall nennt dafür einen Richtwert von 70 dB(A)
      Dann nennt die Herleitung beim Vorgang "Mischen" "zweite Stufe seit dem 01.01.1975"

    Szenario: Für den Arbeitszyklus eines Transportbetonmischers gilt kein Richtwert, auch kein angegebener
      Angenommen eine Maschine der Art "Transportbetonmischer"
      Und der Vorgang "Arbeitszyklus" mit einem Emissionspegel von 70 dB(A)
      Dann lautet das Ergebnis beim Vorgang "Arbeitszyklus" "nicht anwendbar"
      Und gibt es keine Rückfrage mit "Welcher Emissionsrichtwert"
      Angenommen der Fall nennt dafür einen Richtwert von 60 dB(A)
      Dann lautet das Ergebnis beim Vorgang "Arbeitszyklus" "nicht anwendbar"
      Und gibt es keine Annahme mit "stammt aus dem Fall"

  Regel: Nr. 3.2.1 – Gemessen wird an acht Punkten, mit Schrapper an fünf

    Szenariogrundriss: <Art>, <Vorgang>: Acht Punkte genügen, sieben nicht
      Angenommen eine Maschine der Art "<Art>"
      Und der Vorgang "<Vorgang>", gemessen an 8 Punkten mit je 70 dB(A)
      Und die Messlinie ist 60 m lang
      Und an jedem Punkt kommen 3 dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "<Vorgang>" 73 dB(A)
      Angenommen ein Messpunkt fällt aus
      Dann gibt es eine Rückfrage mit "an 8 Punkten"

      Beispiele:
        | Art                   | Vorgang       |
        | Betonmischer          | Arbeitszyklus |
        | Betonmischer          | Leerlauf      |
        | Betonmischer          | Mischen       |
        | Transportbetonmischer | Leerlauf      |
        | Transportbetonmischer | Mischen       |

    Szenariogrundriss: <Vorgang> mit Schrapper: Fünf Punkte genügen, vier nicht
      Angenommen eine Maschine der Art "Betonmischer"
      Und sie hat einen Schrapper
      Und der Vorgang "<Vorgang>", gemessen an 5 Punkten mit je 70 dB(A)
      Und die Messlinie ist 60 m lang
      Und an jedem Punkt kommen 3 dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "<Vorgang>" 73 dB(A)
      Angenommen ein Messpunkt fällt aus
      Dann gibt es eine Rückfrage mit "an 5 Punkten"

      Beispiele:
        | Vorgang       |
        | Arbeitszyklus |
        | Leerlauf      |
        | Mischen       |

  Regel: Nr. 3.2.2.2 – Kies und Wasser statt Beton machen einen Transportbetonmischer 2 dB lauter

    Szenariogrundriss: <Art> mit <Pegel> dB(A)
      Angenommen eine Maschine der Art "<Art>"
      Und sie ist seit dem 01.01.2026 in Betrieb
      Und der Vorgang "Mischen" mit einem Emissionspegel von <Pegel> dB(A)
      Und der Fall nennt dafür einen Richtwert von 70 dB(A)
      Dann gibt es <Hinweis> Hinweis mit "mit Beton gemessen, war es 2 dB lauter"

      Beispiele:
        | Art                   | Pegel | Hinweis |
        | Transportbetonmischer | 70    | keinen  |
        | Transportbetonmischer | 71    | einen   |
        | Betonmischer          | 71    | keinen  |
