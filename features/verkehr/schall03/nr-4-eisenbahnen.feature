# language: de
Funktionalität: Schall 03 Nr. 4 – Schallemissionen von Eisenbahnen
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. Am Tag fährt ein Zug je Stunde.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 25 m Nord in 3,5 m Höhe

  Regel: Nr. 4.1 – Ohne eigene Fahrzeuge gilt Tabelle 4

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)

    Szenariogrundriss: <Art>
      Angenommen darauf fahren tags 16 und nachts 0 Züge der Art "<Art>"
      Dann strahlt das Gleis tags je Meter ab "<Pegel>"

      Beispiele:
        | Art              | Pegel                              |
        | ICE-1            | 0 m: 80,78; 4 m: 69,96; 5 m: 65,82 |
        | ICE-2-Halbzug    | 0 m: 78,35; 4 m: 67,02; 5 m: 62,81 |
        | ICE-2-Vollzug    | 0 m: 81,36; 4 m: 70,03; 5 m: 65,82 |
        | ICE-3-Halbzug    | 0 m: 82,04; 4 m: 67,76; 5 m: 64,77 |
        | ICE-3-Vollzug    | 0 m: 85,05; 4 m: 70,77; 5 m: 67,78 |
        | ICE-T            | 0 m: 78,54; 4 m: 64,99; 5 m: 59,00 |
        | Thalys-Halbzug   | 0 m: 83,41; 4 m: 73,26; 5 m: 69,78 |
        | Thalys-Vollzug   | 0 m: 86,42; 4 m: 76,27; 5 m: 72,79 |
        | Cisalpino        | 0 m: 82,28; 4 m: 64,08; 5 m: 57,96 |
        | IC-E-Lok         | 0 m: 83,38; 4 m: 65,55; 5 m: 57,96 |
        | IC-V-Lok         | 0 m: 82,44; 4 m: 60,61             |
        | Nahverkehr-E-Lok | 0 m: 78,16; 4 m: 62,47; 5 m: 53,12 |
        | Nahverkehr-V-Lok | 0 m: 78,86; 4 m: 59,94             |
        | Nahverkehr-ET    | 0 m: 71,62; 4 m: 52,54; 5 m: 50,22 |
        | Nahverkehr-VT    | 0 m: 70,83; 4 m: 48,39             |
        | IC3              | 0 m: 74,91; 4 m: 50,35             |
        | S-Bahn           | 0 m: 70,58; 4 m: 50,61; 5 m: 46,87 |
        | Güterzug-E-Lok   | 0 m: 82,93; 4 m: 67,03; 5 m: 42,91 |
        | Güterzug-V-Lok   | 0 m: 83,24; 4 m: 66,73             |

    Szenariogrundriss: Ab 2030 haben alle Güterwagen Verbundstoffbremsen: <Stichtag>
      Angenommen der Stichtag ist der <Stichtag>
      Und darauf fahren tags 16 und nachts 0 Züge der Art "Güterzug-E-Lok"
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Stichtag   | Pegel |
        | 31.12.2029 | 82,93 |
        | 01.01.2030 | 81,46 |

    Szenario: Eine Länge nach dem Verfahren von 1990 ersetzt die Fahrzeuge nicht
      Angenommen darauf fahren tags 16 und nachts 0 Züge der Art "S-Bahn"
      Und sie sind 400 m lang, 120 km/h schnell, zu 100 % scheibengebremst und von der Fahrzeugart "sonstige"
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Zahl der Fahrzeuge je Kategorie"

  Regel: Nr. 4.2 – Ab 20 ‰ Gefälle auf 500 m rollen Güterzüge mit Graugussbremsen 3 dB lauter

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)

    Szenariogrundriss: <Gefälle> ‰ von 200 m bis <Ende> m
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z2"
      Und ein Abschnitt von 200 m bis <Ende> m
      Und dort fällt das Gleis um <Gefälle> ‰
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Gefälle | Ende  | Pegel |
        | 20      | 700   | 88,44 |
        | 19,9    | 700   | 85,47 |
        | 20      | 699,9 | 85,47 |

    Szenario: Ein Gefälle am Ende der Linie kann länger sein
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z2"
      Und ein Abschnitt von 900 m bis 1000 m
      Und dort fällt das Gleis um 20 ‰
      Dann strahlt das Gleis bei 950 m tags aus 0 m Höhe 88,44 dB(A) je Meter ab

    Szenario: Ein Reisezug bekommt den Zuschlag nicht
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "5 × 9-Z2"
      Und dort fällt das Gleis um 25 ‰
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe 79,39 dB(A) je Meter ab

  Regel: Nr. 4.3 – Es zählt das niedrigere Tempo, in Bahnhöfen aber mindestens 70 km/h

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"

    Szenariogrundriss: Die Strecke erlaubt <Strecke> km/h
      Angenommen die Strecke erlaubt <Strecke> km/h
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Strecke | Pegel |
        | 40      | 77,44 |
        | 99      | 81,40 |
        | 101     | 81,46 |

    Szenariogrundriss: Im Bahnhof zählt die freie Strecke mit <Strecke> km/h, nicht sein eigenes Tempo
      Angenommen die Strecke erlaubt <Strecke> km/h
      Und ein Abschnitt von 400 m bis 600 m
      Und dort liegt der Bereich "Bahnhof"
      Und dort sind 40 km/h erlaubt
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab
      Und strahlt das Gleis bei 399 m tags aus 0 m Höhe <Davor> dB(A) je Meter ab

      Beispiele:
        | Strecke | Pegel | Davor |
        | 69      | 79,57 | 79,51 |
        | 70      | 79,57 | 79,57 |
        | 71      | 79,64 | 79,64 |

    Szenariogrundriss: Ein Haltepunkt reicht 100 m über den Bahnsteig hinaus: <Ort> m
      Angenommen die Strecke erlaubt 50 km/h
      Und ein Abschnitt von 400 m bis 600 m
      Und dort liegt der Bereich "Haltepunkt"
      Dann strahlt das Gleis bei <Ort> m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Ort   | Pegel |
        | 299,9 | 78,18 |
        | 300,1 | 79,57 |
        | 699,9 | 79,57 |
        | 700,1 | 78,18 |

  Regel: Nr. 4.4 – Fahrbahn und Bahnübergang ändern das Rollgeräusch

    Szenariogrundriss: <Fahrbahn>
      Angenommen ein Gleis auf "<Fahrbahn>" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Dann strahlt das Gleis tags aus 0 m Höhe von 63 Hz aufwärts <Oktaven> dB(A) je Meter ab

      Beispiele:
        | Fahrbahn                | Oktaven                                                |
        | Holzschwellen           | 39,83; 47,45; 58,56; 73,39; 78,36; 75,73; 70,46; 53,07 |
        | Feste Fahrbahn          | 40,83; 48,45; 59,56; 81,36; 82,36; 76,73; 71,46; 54,07 |
        | Feste Fahrbahn Absorber | 39,83; 47,45; 58,56; 78,36; 79,36; 72,73; 70,46; 53,07 |

    Szenariogrundriss: Ein Bahnübergang ersetzt die Fahrbahn auf der doppelten Straßenbreite: <Art> bei <Ort> m
      Angenommen ein Gleis auf "Feste Fahrbahn" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und ein Abschnitt von 495 m bis 505 m
      Und dort liegt ein Bahnübergang der Art "<Art>"
      Dann strahlt das Gleis bei <Ort> m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Art    | Ort   | Pegel |
        | Straße | 489,9 | 85,70 |
        | Straße | 490,1 | 86,54 |
        | Straße | 509,9 | 86,54 |
        | Straße | 510,1 | 85,70 |
        | Fußweg | 500   | 82,46 |

  Regel: Nr. 4.5 – Maßnahmen am Gleis mindern das Rollgeräusch

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"

    Szenariogrundriss: <Eine> und <Andere>
      Angenommen dort gilt die Maßnahme "<Eine>"
      Und dort gilt die Maßnahme "<Andere>"
      Dann strahlt das Gleis tags je Meter ab "<Pegel>"

      Beispiele:
        | Eine | Andere | Pegel                              |
        | büG  | büG    | 0 m: 77,65; 4 m: 63,67; 5 m: 42,91 |
        | SSD  | SSD    | 0 m: 79,04; 4 m: 64,18; 5 m: 42,91 |
        | SSA  | SSA    | 0 m: 78,53; 4 m: 65,47; 5 m: 42,91 |
        | büG  | SSD    | 0 m: 75,41; 4 m: 62,94; 5 m: 42,91 |
        | büG  | SSA    | 0 m: 75,52; 4 m: 63,67; 5 m: 42,91 |

    Szenario: Dämpfer und Abschirmung lassen sich nicht addieren
      Angenommen dort gilt die Maßnahme "SSD"
      Und ein Abschnitt von 0 m bis 100 m
      Und dort gilt die Maßnahme "SSA"
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "nicht addieren"

  Regel: Nr. 4.6 – Eine Brücke ersetzt die Fahrbahn, bis 2 m über ihre lichte Weite hinaus

    Grundlage:
      Angenommen ein Gleis auf "Feste Fahrbahn" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"
      Und ein Abschnitt von 480 m bis 520 m

    Szenariogrundriss: <Bauart>
      Angenommen dort liegt eine Brücke der Bauart "<Bauart>"
      Dann strahlt das Gleis bei 478,1 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab
      Und strahlt das Gleis bei 477,9 m tags aus 0 m Höhe 85,70 dB(A) je Meter ab
      Angenommen die Brücke ist schallgemindert
      Dann strahlt das Gleis bei 521,9 m tags aus 0 m Höhe <Gemindert> dB(A) je Meter ab
      Und strahlt das Gleis bei 500 m tags aus 4 m Höhe 65,47 dB(A) je Meter ab

      Beispiele:
        | Bauart          | Pegel | Gemindert |
        | Stahl direkt    | 93,44 | 87,44     |
        | Stahl Schotter  | 87,44 | 84,45     |
        | Massiv Schotter | 84,45 | 81,46     |
        | Feste Fahrbahn  | 85,45 | 85,45     |

  Regel: Nr. 4.9 – Enge Kurven sind auffällig

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"

    Szenariogrundriss: <Radius> m Radius
      Angenommen dort liegt eine Kurve mit <Radius> m Radius
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab
      Angenommen dort ist dauerhaft gegen Quietschen vorgesorgt
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Gemindert> dB(A) je Meter ab

      Beispiele:
        | Radius | Pegel | Gemindert |
        | 299,9  | 89,44 | 86,45     |
        | 300    | 84,45 | 81,46     |
        | 499,9  | 84,45 | 81,46     |
        | 500    | 81,46 | 81,46     |
