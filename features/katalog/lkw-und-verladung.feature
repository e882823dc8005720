# language: de
Funktionalität: Lkw, Verladung und Einkaufswagen aus dem Katalog
  In 100 m Abstand kommen überschlägig 48 dB weniger an. Zwei Vorgänge in einer Stunde bringen 3,01 dB.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "GE"
    Und keine Vorbelastung

  Regel: Fahrten und Vorgänge werden gezählt

    Szenariogrundriss: Zweimal <Art> <Angaben>
      Angenommen eine Quelle "<Art>" aus dem Katalog mit "<Angaben>"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr 2 Vorgänge
      Dann beträgt der Pegel nachts <Nacht> dB(A)
      Und gelten für Impulse "<KI>", für Töne "<KT>" und als Spitze "<Spitze>"

      Beispiele:
        | Art                               | Angaben                 | Nacht | KI | KT | Spitze |
        | lkw-fahrt                         | laenge: 100             | 38,01 | 0  | 0  | 108    |
        | lkw-fahrt-leicht                  | laenge: 100             | 37,01 | 0  | 0  | 108    |
        | lkw-fahrt-steigung                | laenge: 100             | 41,01 | 0  | 0  | 108    |
        | lkw-rangierfahrt                  | laenge: 100             | 43,01 | 0  | –  | 108    |
        | lkw-rangieren                     |                         | 39,24 | 0  | –  | 108    |
        | lkw-bremse                        |                         | 34,44 | 0  | 0  | 108    |
        | lkw-tuer                          |                         | 26,44 | 0  | 0  | 100    |
        | lkw-anlassen                      |                         | 26,44 | 0  | 0  | 100    |
        | palettenhubwagen-ladebordwand     |                         | 43,01 | 0  | 0  | –      |
        | palettenhubwagen-ueberladebruecke |                         | 40,01 | 0  | 0  | –      |
        | palettenhubwagen-innenrampe       |                         | 35,01 | 0  | 0  | –      |
        | rollcontainer-ladebordwand        |                         | 33,01 | 0  | 0  | –      |
        | rollcontainer-innenrampe          |                         | 19,01 | 0  | 0  | –      |
        | kleinstapler-ueberladebruecke     |                         | 30,01 | 0  | 0  | –      |
        | kleinstapler-innenrampe           |                         | 25,01 | 0  | 0  | –      |
        | rollen-wagenboden                 |                         | 30,01 | 0  | 0  | –      |
        | einkaufswagen                     | ausfuehrung: metall     | 27,01 | 0  | 0  | 106    |
        | einkaufswagen                     | ausfuehrung: kunststoff | 21,01 | 0  | 0  | 99     |
        | einkaufswagen                     |                         | 27,01 | 0  | 0  | 106    |

    Szenario: Eine eigene Dauer geht vor
      Angenommen eine Quelle "lkw-rangieren" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr 2 Vorgänge von je 3 Minuten
      Dann beträgt der Pegel nachts 41 dB(A)

    Szenariogrundriss: <Art> ohne Anzahl
      Angenommen eine Quelle "<Art>" aus dem Katalog mit "<Angaben>"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 05:00 bis 06:00 Uhr
      Dann wird der Fall zurückgewiesen mit "Ergänzen Sie „anzahl“"

      Beispiele:
        | Art           | Angaben     |
        | lkw-fahrt     | laenge: 100 |
        | lkw-rangieren |             |
        | einkaufswagen |             |

    Szenario: Ein Abstand sagt nicht, wie lang die Fahrt ist
      Angenommen eine Quelle "lkw-fahrt" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr 2 Fahrten
      Dann wird der Fall zurückgewiesen mit "Wie lang ist der Weg"

  Regel: Aggregate zählen mit ihrer Laufzeit

    Szenariogrundriss: <Art> für 6 Minuten
      Angenommen eine Quelle "<Art>" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags zwischen 05:00 und 06:00 Uhr für 6 Minuten
      Dann beträgt der Pegel nachts <Nacht> dB(A)
      Und gelten für Impulse "–", für Töne "–" und als Spitze "–"

      Beispiele:
        | Art               | Nacht |
        | lkw-kuehlaggregat | 39    |
        | lkw-leerlauf      | 36    |

  Regel: Ein enthaltener Impulszuschlag zählt nicht noch einmal

    Szenariogrundriss: Ein eigener Impulszuschlag neben <Art>
      Angenommen eine Quelle "<Art>" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr 2 Vorgänge
      Und sie hat einen Impulszuschlag von 3 dB
      Dann wird der Fall zurückgewiesen mit "er zählte doppelt"

      Beispiele:
        | Art                           |
        | palettenhubwagen-ladebordwand |
        | lkw-bremse                    |
        | einkaufswagen                 |

  Regel: Der Entwurf bindet den Betreiber an das, was er bestimmen kann

    Szenario: Bei Fahrten sind das Zahl und Weg
      Angenommen eine Quelle "lkw-fahrt" aus dem Katalog mit "laenge: 80"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 07:00 und 08:00 Uhr 4 Fahrten
      Dann nennt der Entwurf der Nebenbestimmungen "höchstens 4-mal"
      Und nennt der Entwurf der Nebenbestimmungen "Fahrt eines Lkw; höchstens 80 m Weg je Fahrt"
      Und nennt der Entwurf der Nebenbestimmungen nicht "Schallleistungspegel"

    Szenario: Gleiche Stunden in Folge werden einmal genannt
      Angenommen eine Quelle "lkw-fahrt" aus dem Katalog mit "laenge: 80"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 07:00 und 08:00 Uhr 4 Fahrten
      Und sie hat werktags zwischen 08:00 und 09:00 Uhr 4 Fahrten
      Und sie hat werktags zwischen 09:00 und 10:00 Uhr 4 Fahrten
      Und sie hat werktags zwischen 10:00 und 11:00 Uhr 2 Fahrten
      Und sie hat werktags zwischen 12:00 und 13:00 Uhr 2 Fahrten
      Dann nennt der Entwurf der Nebenbestimmungen "von 07:00 bis 10:00 Uhr in jeder Stunde höchstens 4-mal"
      Und nennt der Entwurf der Nebenbestimmungen "von 10:00 bis 11:00 Uhr höchstens 2-mal"
      Und nennt der Entwurf der Nebenbestimmungen "von 12:00 bis 13:00 Uhr höchstens 2-mal"

    Szenario: Bei einem Aggregat ist es die Schallleistung
      Angenommen eine Quelle "lkw-kuehlaggregat" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 08:00 Uhr
      Dann nennt der Entwurf der Nebenbestimmungen "darf 97 dB(A) nicht überschreiten"
