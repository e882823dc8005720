# language: de
Funktionalität: Parkplätze aus dem Katalog
  In 100 m Abstand kommen überschlägig 48 dB weniger an. Eine Bewegung je Stunde hat 63 dB(A), dazu die Zuschläge für
  Parkplatzart, Suchverkehr (2,5 lg(Stellplätze − 9)) und Belag. Der Impulszuschlag kommt einmal hinzu.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "GE"
    Und keine Vorbelastung

  Regel: Die Nutzung bestimmt Zuschläge, Bewegungen und Spitze

    Szenariogrundriss: <Nutzung> mit 200 Einheiten, rund um die Uhr
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: <Nutzung>; <Maß>: 200; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann beträgt der Pegel tags <Tag> dB(A)
      Und beträgt der Pegel nachts <Nacht> dB(A)
      Und gelten für Impulse "4", für Töne "0" und als Spitze "97,5"

      Beispiele:
        | Nutzung                | Maß             | Tag   | Nacht |
        | wohnanlage             | stellplaetze    | 43,73 | 39,47 |
        | park-and-ride-stadtnah | stellplaetze    | 42,48 | 39,75 |
        | park-and-ride          | stellplaetze    | 42,48 | 44,7  |
        | gaststaette            | gastraumflaeche | 39,83 | 39,83 |
        | gaststaette-grossstadt | gastraumflaeche | 37,49 | 38,58 |
        | ausflugsgaststaette    | gastraumflaeche | 39,04 | 38,58 |
        | schnellgaststaette     | gastraumflaeche | 46,06 | 47,82 |
        | diskothek              | gastraumflaeche | 33,92 | 48,69 |
        | hotel                  | betten          | 37,32 | 36,45 |
        | hotel-gross            | betten          | 35,36 | 34,69 |

    Szenariogrundriss: <Nutzung> mit 6000 m² Verkaufsfläche auf <Belag>
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: <Nutzung>; verkaufsflaeche: 6000; belag: <Belag>"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 06:00 bis 22:00 Uhr
      Dann beträgt der Pegel tags <Tag> dB(A)
      Und gelten für Impulse "4", für Töne "0" und als Spitze "99,5"

      Beispiele:
        | Nutzung                | Belag         | Tag   |
        | verbrauchermarkt       | asphalt       | 56,32 |
        | verbrauchermarkt       | betonpflaster | 58,32 |
        | verbrauchermarkt-gross | asphalt       | 54,77 |
        | verbrauchermarkt-gross | betonpflaster | 56,77 |
        | discounter             | asphalt       | 59,12 |
        | discounter             | betonpflaster | 61,12 |
        | elektromarkt           | asphalt       | 54,14 |
        | elektromarkt           | betonpflaster | 56,14 |
        | baumarkt               | asphalt       | 51,38 |
        | baumarkt               | betonpflaster | 53,38 |

    Szenariogrundriss: Für <Nutzung> nennt der Fall die Bewegungen selbst
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: <Nutzung>; stellplaetze: 10; bewegungen: 1; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann hat sie je Vorgang und Stunde eine Schallleistung von <Bewegung> dB(A)
      Und gelten für Impulse "<KI>", für Töne "<KT>" und als Spitze "<Spitze>"

      Beispiele:
        | Nutzung     | Bewegung | KI | KT | Spitze |
        | mitarbeiter | 63       | 4  | 0  | 97,5   |
        | besucher    | 63       | 4  | 0  | 97,5   |
        | motorrad    | 66       | 4  | 0  | 98,5   |
        | bus         | 73       | 4  | 0  | 103,5  |
        | bus-erdgas  | 70       | 3  | 0  | 103,5  |
        | lkw         | 77       | 3  | 0  | 108    |

    Szenariogrundriss: Die ruhigere große Nutzung gilt erst über ihrer Grenze (<Angaben>)
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "<Angaben>"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann wird der Fall zurückgewiesen mit "gilt erst über"

      Beispiele:
        | Angaben                                                |
        | nutzung: hotel-gross; betten: 100                      |
        | nutzung: verbrauchermarkt-gross; verkaufsflaeche: 5000 |

    Szenariogrundriss: Knapp darüber gilt sie (<Angaben>)
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "<Angaben>; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann hat sie je Vorgang und Stunde eine Schallleistung von <Bewegung> dB(A)

      Beispiele:
        | Angaben                                                | Bewegung |
        | nutzung: hotel-gross; betten: 101                      | 67,05    |
        | nutzung: verbrauchermarkt-gross; verkaufsflaeche: 5001 | 72,33    |

  Regel: Belag und Suchverkehr erhöhen jede Bewegung

    Szenariogrundriss: <Nutzung> mit <Plätze> Stellplätzen auf <Belag>
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: <Nutzung>; stellplaetze: <Plätze>; bewegungen: 1; belag: <Belag>"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann hat sie je Vorgang und Stunde eine Schallleistung von <Bewegung> dB(A)

      Beispiele:
        | Nutzung    | Plätze | Belag                      | Bewegung |
        | besucher   | 11     | asphalt                    | 63,75    |
        | besucher   | 10     | betonpflaster              | 63,5     |
        | besucher   | 10     | betonpflaster-breite-fugen | 64       |
        | besucher   | 10     | kies                       | 65,5     |
        | besucher   | 10     | natursteinpflaster         | 66       |
        | discounter | 10     | betonpflaster-breite-fugen | 68       |
        | discounter | 10     | kies                       | 70,5     |
        | discounter | 10     | natursteinpflaster         | 71       |

    Szenario: Ein veröffentlichtes Gutachten nennt für 112 Stellplätze eines Discounters 3 dB und 5,03 dB
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 112; bewegungen: 1.11; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann hat sie je Vorgang und Stunde eine Schallleistung von 71,03 dB(A)

    Szenario: Ohne Belag gilt der lauteste
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: wohnanlage; stellplaetze: 10"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann hat sie je Vorgang und Stunde eine Schallleistung von 66 dB(A)
      Und nennt ihr Rechenweg "die lauteste angesetzt: Natursteinpflaster"

  Regel: Die Bewegungen eines Tages bleiben, wie lange auch geöffnet ist

    Szenariogrundriss: Ein Discounter mit <Größe>, geöffnet von <Von> bis <Bis> Uhr
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; <Größe>; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von <Von> bis <Bis> Uhr
      Dann beträgt der Pegel tags <Tag> dB(A)
      Und gibt es nachts keine Prüfung

      Beispiele:
        | Größe                                    | Von   | Bis   | Tag   |
        | verkaufsflaeche: 1000                    | 06:00 | 22:00 | 49,32 |
        | verkaufsflaeche: 1000                    | 08:30 | 13:00 | 49,32 |
        | stellplaetze: 110                        | 07:00 | 20:00 | 49,32 |
        | verkaufsflaeche: 1000; stellplaetze: 50  | 07:00 | 20:00 | 49,32 |
        | verkaufsflaeche: 1000; stellplaetze: 200 | 07:00 | 20:00 | 50,01 |

    Szenario: Von 14 Stunden liegt eine in der Ruhezeit, also auch ein Vierzehntel der Bewegungen
      Angenommen die Behörde schützt ihn wie "WA"
      Und eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; verkaufsflaeche: 1000; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 21:00 Uhr
      Dann beträgt der Pegel tags 50,15 dB(A)

    Szenario: Eigene Bewegungen gelten je Betriebsstunde
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; bewegungen: 1; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 08:00 bis 16:00 Uhr
      Dann beträgt der Pegel tags 44,41 dB(A)

    Szenario: Die Bewegungen lassen sich auch zählen
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 08:00 und 16:00 Uhr 880 Vorgänge
      Dann beträgt der Pegel tags 44,41 dB(A)

  Regel: Was unbekannt ist, zählt nicht als null

    Szenario: Ein Markt ist nachts offen
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; verkaufsflaeche: 1000; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 22:15 Uhr
      Dann lautet das Ergebnis nachts "offen"
      Und beträgt der Pegel tags 49,32 dB(A)
      Und gibt es eine Rückfrage mit "Zahl der Bewegungen"

    Szenario: Eine angebrochene Nachtstunde bekommt alle Bewegungen, auf ganze aufgerundet
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; bewegungen_nacht: 0.05; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 22:15 Uhr
      Dann beträgt der Pegel nachts 34,79 dB(A)

    Szenario: Bewegungen in der Nacht gehen nicht verloren, wenn die Betriebszeit um 22 Uhr endet
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; bewegungen_nacht: 0.05"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 22:00 Uhr
      Dann wird der Fall zurückgewiesen mit "nachts geschlossen"

    Szenario: Für Beschäftigte kennt der Katalog keine Bewegungen
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: mitarbeiter; stellplaetze: 5; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann lautet das Ergebnis tags "offen"
      Und lautet das Ergebnis nachts "offen"

  Regel: Eine eigene Angabe geht vor

    Szenario: Ein eigener Impulszuschlag ersetzt den des Katalogs
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: besucher; stellplaetze: 10; bewegungen: 1; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat einen Impulszuschlag von 6 dB
      Dann beträgt der Pegel nachts 31 dB(A)

    Szenario: Der Impulszuschlag des Katalogs ist ein Erfahrungswert
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: wohnanlage; stellplaetze: 10; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann gibt es keinen Hinweis mit "keine der vorgesehenen Stufen"

    Szenario: Eine eigene Schallleistung ersetzt die Bewegungen, nicht den Impulszuschlag
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: besucher; stellplaetze: 10; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und ihre eigene Schallleistung ist 80 dB(A)
      Dann beträgt der Pegel nachts 36 dB(A)
      Und nennt ihr Rechenweg "Enthält Ihre Schallleistung den Impulszuschlag schon"

  Regel: Eine Zufahrt zählt nach ihrer Länge

    Szenariogrundriss: 100 m auf <Belag>
      Angenommen eine Quelle "pkw-fahrt" aus dem Katalog mit "laenge: 100; belag: <Belag>"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen 06:00 und 22:00 Uhr 16 Fahrten
      Dann hat sie je Vorgang und Stunde eine Schallleistung von <Fahrt> dB(A)
      Und gelten für Impulse "0", für Töne "0" und als Spitze "92,5"

      Beispiele:
        | Belag                      | Fahrt |
        | asphalt                    | 67,5  |
        | betonpflaster              | 68,5  |
        | betonpflaster-breite-fugen | 69    |
        | kies                       | 71,5  |
        | natursteinpflaster         | 72,5  |

  Regel: Entwürfe und Vorschläge zählen Stellplätze und Bewegungen

    Szenario: Der Entwurf nennt keine Schallleistung
      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 20:00 Uhr
      Dann nennt der Entwurf der Nebenbestimmungen "Asphalt; höchstens 110 Stellplätze; von 6 bis 22 Uhr höchstens 2720 Bewegungen, davon in Ruhezeiten höchstens deren Anteil"
      Und nennt der Entwurf der Nebenbestimmungen nicht "Schallleistungspegel"
      Und nennt der Entwurf der Nebenbestimmungen nicht "Impulshaltigkeit"

    Szenario: Kürzere Öffnungszeiten sind kein Vorschlag
      Eine Bewegung bringt in 10 m Abstand über den Tag 75,01 − 28 − 12,04 = 34,97 dB(A). Unter 65,5 dB(A) bleiben 1129.

      Angenommen eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; belag: asphalt"
      Und sie steht 10 m vom Immissionsort entfernt
      Und sie läuft werktags von 07:00 bis 20:00 Uhr
      Dann gibt es tags einen Vorschlag mit "höchstens 1129 Bewegungen am Tag statt bis zu 2720"
      Und gibt es tags keinen Vorschlag mit "läuft tags höchstens"

    Szenariogrundriss: Die vorgeschlagene Zahl gilt auch, wenn alle Bewegungen in die Ruhezeit fallen
      Eine Bewegung in der Ruhezeit bringt in 30 m 75,01 + 6 − 37,54 − 12,04 = 31,43 dB(A). Unter 55,5 dB(A) bleiben 255.

      Angenommen die Behörde schützt ihn wie "WA"
      Und eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; stellplaetze: 110; belag: asphalt"
      Und sie steht 30 m vom Immissionsort entfernt
      Und <Betrieb>
      Dann <Folge>

      Beispiele:
        | Betrieb                                                    | Folge                                                       |
        | sie läuft werktags von 06:00 bis 22:00 Uhr                 | gibt es tags einen Vorschlag mit "höchstens 255 Bewegungen" |
        | sie hat werktags zwischen 06:00 und 22:00 Uhr 255 Vorgänge | lautet das Ergebnis tags "erfüllt"                          |
        | sie hat werktags zwischen 06:00 und 22:00 Uhr 256 Vorgänge | lautet das Ergebnis tags "nicht erfüllt"                    |

  Regel: Eine verschobene Nacht ändert nicht, für welche Uhrzeiten eine Zahl gilt

    Szenariogrundriss: Nacht ab <Beginn> Uhr, geöffnet von <Von> bis <Bis> Uhr
      Angenommen die Behörde lässt die Nacht um <Beginn> Uhr beginnen
      Und eine Quelle "parkplatz" aus dem Katalog mit "nutzung: discounter; verkaufsflaeche: 1000; belag: asphalt"
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von <Von> bis <Bis> Uhr
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Beginn | Von   | Bis   | Zeit   | Ergebnis |
        | 23:00  | 07:00 | 22:30 | tags   | offen    |
        | 23:00  | 07:00 | 22:00 | tags   | erfüllt  |
        | 21:00  | 05:30 | 20:00 | tags   | offen    |
        | 21:00  | 06:00 | 22:00 | nachts | erfüllt  |
        | 21:00  | 06:00 | 22:30 | nachts | offen    |
        | 23:00  | 06:00 | 22:00 | nachts | erfüllt  |
