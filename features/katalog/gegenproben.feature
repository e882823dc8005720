# language: de
Funktionalität: Vorbehalte zu Quellen aus dem Katalog
  Im Mischgebiet bestehen Pegel unter 60,5 dB(A) am Tag und 45,5 dB(A) in der Nacht, nachts Spitzen unter 65,5 dB(A).
  Überschlägig kommen 20 lg(Abstand) + 8 dB weniger an.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung

  Regel: Die unbekannte Spitze eines Vorgangs könnte 115 dB(A) haben, wie leise sein Stundenmittel auch ist

    Szenariogrundriss: Rollcontainer in <Abstand> m
      Angenommen eine Quelle "rollcontainer-innenrampe" aus dem Katalog
      Und sie steht <Abstand> m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr 8 Vorgänge
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <ein> Vorbehalt mit "Schallleistung von 115 dB(A)"

      Beispiele:
        | Abstand | ein    |
        | 118     | einen  |
        | 119     | keinen |

    Szenario: Genügt schon die Spitze über dem Mittelwert, bleibt es bei einem Vorbehalt
      Angenommen eine Quelle "palettenhubwagen-ladebordwand" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr 1 Vorgang
      Dann gibt es einen Vorbehalt mit "30 dB über dem Mittelwert"
      Und gibt es keinen Vorbehalt mit "115 dB(A)"

  Regel: Wer weniger ansetzt als der Katalog, erfährt es, wenn das Ergebnis daran hängt

    Szenariogrundriss: <Art> in <Abstand> m: <Angabe>
      Angenommen eine Quelle "<Art>" aus dem Katalog
      Und sie steht <Abstand> m vom Immissionsort entfernt
      Und sie hat werktags zwischen 05:00 und 06:00 Uhr <Betrieb>
      Und <Angabe>
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <ein> Vorbehalt mit "Mit „<Schlüssel>“ setzt der Fall"

      Beispiele:
        | Art           | Abstand | Betrieb                    | Angabe                                  | ein    | Schlüssel |
        | einkaufswagen | 42      | 1 Vorgang                  | ihre Schallleistung hat keine Spitzen   | einen  | lwa_max   |
        | einkaufswagen | 43      | 1 Vorgang                  | ihre Schallleistung hat keine Spitzen   | keinen | lwa_max   |
        | einkaufswagen | 42      | 1 Vorgang                  | sie hat einen Spitzenpegel von 60 dB(A) | einen  | lafmax    |
        | lkw-rangieren | 60      | 2 Vorgänge von je 1 Minute | sie steht frei                          | keinen | dauer     |
        | lkw-rangieren | 60      | 4 Vorgänge von je 1 Minute | sie steht frei                          | einen  | dauer     |

    Szenariogrundriss: Vier Gäste haben 73 dB(A) und 8,1 dB für Impulse: <Angabe>, <Abstand> m
      Angenommen eine Quelle "gaeste" aus dem Katalog mit "personen: 4; sprechweise: gehoben"
      Und sie steht <Abstand> m vom Immissionsort entfernt
      Und <Angabe>
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <ein> Vorbehalt mit "Mit „<Schlüssel>“ setzt der Fall"

      Beispiele:
        | Abstand | Angabe                                  | ein    | Schlüssel |
        | 24      | sie hat einen Impulszuschlag von 0 dB   | einen  | ki        |
        | 25      | sie hat einen Impulszuschlag von 0 dB   | keinen | ki        |
        | 24      | ihre eigene Schallleistung ist 70 dB(A) | einen  | lwa       |

    Szenariogrundriss: Ein Parkplatz mit <Angaben>
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "<Angaben>; belag: asphalt"
      Und sie steht 15 m vom Immissionsort entfernt
      Und sie läuft werktags von 08:00 bis <Bis> Uhr
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <ein> Vorbehalt mit "<Text>"

      Beispiele:
        | Angaben                                                      | Bis   | ein    | Text                       |
        | nutzung: gaststaette; stellplaetze: 8; bewegungen_nacht: 0   | 24:00 | einen  | Mit „bewegungen_nacht“     |
        | nutzung: discounter; stellplaetze: 8; bewegungen_nacht: 0    | 24:00 | einen  | Mit „bewegungen_nacht“     |
        | nutzung: discounter; stellplaetze: 110; bewegungen: 0.1      | 20:00 | einen  | Mit „bewegungen“           |
        | nutzung: discounter; stellplaetze: 20; bewegungen: 0.1       | 20:00 | keinen | weniger an als der Katalog |
        | nutzung: discounter; stellplaetze: 110; verkaufsflaeche: 100 | 20:00 | einen  | mehr Stellplätze           |
        | nutzung: discounter; stellplaetze: 20; verkaufsflaeche: 100  | 20:00 | keinen | mehr Stellplätze           |

  Regel: An- und Abfahrten können 15 Minuten außerhalb der Betriebszeit liegen

    Szenariogrundriss: <Nutzung> von <Von> bis <Bis> Uhr, Nacht ab <Beginn> Uhr, <Abstand> m
      Angenommen die Behörde lässt die Nacht um <Beginn> Uhr beginnen
      Und eine Quelle "parkplatz" aus dem Katalog mit "nutzung: <Nutzung>; stellplaetze: 10; belag: asphalt"
      Und sie steht <Abstand> m vom Immissionsort entfernt
      Und sie läuft werktags von <Von> bis <Bis> Uhr
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <ein> Vorbehalt mit "grenzt an die Nacht"

      Beispiele:
        | Nutzung     | Von   | Bis   | Beginn | Abstand | ein    |
        | gaststaette | 11:00 | 22:00 | 22:00  | 15      | einen  |
        | gaststaette | 11:00 | 22:00 | 22:00  | 16      | keinen |
        | gaststaette | 11:00 | 21:46 | 22:00  | 15      | einen  |
        | gaststaette | 11:00 | 21:45 | 22:00  | 15      | keinen |
        | gaststaette | 11:00 | 22:00 | 23:00  | 15      | keinen |
        | gaststaette | 11:00 | 21:00 | 21:00  | 15      | einen  |
        | discounter  | 06:00 | 20:00 | 22:00  | 15      | einen  |
        | discounter  | 06:15 | 20:00 | 22:00  | 15      | keinen |
