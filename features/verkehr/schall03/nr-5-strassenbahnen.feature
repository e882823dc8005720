# language: de
Funktionalität: Schall 03 Nr. 5 – Schallemissionen von Straßenbahnen
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. Am Tag fährt ein Zug je Stunde.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 25 m Nord in 3,5 m Höhe

  Regel: Nr. 5.3.2 – Auf langsamen Strecken zählen 50 km/h, auf dauerhaft sehr langsamen 30 km/h

    Grundlage:
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 21"

    Szenariogrundriss: Die Strecke erlaubt <Strecke> km/h
      Angenommen die Strecke erlaubt <Strecke> km/h
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Strecke | Pegel |
        | 30      | 61,34 |
        | 49      | 61,34 |
        | 51      | 61,47 |
        | 70      | 62,51 |

    Szenariogrundriss: Eine Langsamfahrstelle mit <Strecke> km/h und <Radius> m Radius
      Angenommen dort liegt der Bereich "Langsamfahrstelle"
      Und die Strecke erlaubt <Strecke> km/h
      Und dort liegt eine Kurve mit <Radius> m Radius
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab

      Beispiele:
        | Strecke | Radius | Pegel |
        | 30      | 200,1  | 58,50 |
        | 20      | 200,1  | 58,50 |
        | 30,1    | 200,1  | 61,34 |
        | 30      | 200    | 61,34 |
        | 30      | 199,9  | 65,34 |

    Szenariogrundriss: An einer <Bereich> und 25 m davor zählen auch dort 50 km/h
      Angenommen dort liegt der Bereich "Langsamfahrstelle"
      Und die Strecke erlaubt 30 km/h
      Und ein Abschnitt von 480 m bis 520 m
      Und dort liegt der Bereich "<Bereich>"
      Dann strahlt das Gleis bei 455,1 m tags aus 0 m Höhe 61,34 dB(A) je Meter ab
      Und strahlt das Gleis bei 454,9 m tags aus 0 m Höhe 58,50 dB(A) je Meter ab

      Beispiele:
        | Bereich     |
        | Haltestelle |
        | Weiche      |
        | Kreuzung    |

    Szenario: Eine wirksame Minderung nimmt dem engen Bogen den Zuschlag
      Angenommen die Strecke erlaubt 30 km/h
      Und dort liegt eine Kurve mit 50 m Radius
      Und dort ist dauerhaft gegen Quietschen vorgesorgt
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe 61,34 dB(A) je Meter ab

  Regel: Nr. 5.4 – Die Fahrbahn ändert das Fahrgeräusch

    Szenariogrundriss: <Fahrbahn>
      Angenommen ein Gleis auf "<Fahrbahn>" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 21"
      Dann strahlt das Gleis tags aus 0 m Höhe von 63 Hz aufwärts <Oktaven> dB(A) je Meter ab

      Beispiele:
        | Fahrbahn      | Oktaven                                                |
        | Schotter      | 32,01; 41,01; 47,12; 54,90; 59,57; 55,68; 50,68; 41,57 |
        | straßenbündig | 34,01; 44,01; 49,12; 59,90; 67,57; 59,68; 52,68; 42,57 |
        | Rasen tief    | 30,01; 37,01; 44,12; 53,90; 58,57; 54,68; 49,68; 38,57 |
        | Rasen hoch    | 33,01; 40,01; 44,12; 50,90; 55,57; 48,68; 43,68; 36,57 |

    Szenario: Am Bahnübergang zählt das Gleis als straßenbündig
      Angenommen ein Gleis auf "Rasen hoch" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 21"
      Und ein Abschnitt von 495 m bis 505 m
      Und dort liegt ein Bahnübergang der Art "Straße"
      Dann strahlt das Gleis bei 491 m tags aus 0 m Höhe 69,00 dB(A) je Meter ab
      Und strahlt das Gleis bei 489 m tags aus 0 m Höhe 57,95 dB(A) je Meter ab

    Szenario: Die Maßnahmen der Eisenbahn gelten nicht
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 21"
      Und dort gilt die Maßnahme "büG"
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "streichen Sie „massnahmen“"

    Szenario: Eisenbahn und Straßenbahn brauchen je ein Gleis
      Angenommen ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 21"
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 6"
      Dann gibt es eine Rückfrage mit "Trennung von Eisenbahn und Straßenbahn"

  Regel: Nr. 5.5 – Eine Brücke ersetzt die Fahrbahn

    Grundlage:
      Angenommen ein Gleis auf "straßenbündig" entlang (-500; 0) (500; 0)
      Und darauf fahren tags 16 und nachts 0 Züge mit 60 km/h aus "1 × 21"
      Und ein Abschnitt von 480 m bis 520 m

    Szenariogrundriss: <Bauart>
      Angenommen dort liegt eine Brücke der Bauart "<Bauart>"
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Pegel> dB(A) je Meter ab
      Angenommen die Brücke ist schallgemindert
      Dann strahlt das Gleis bei 500 m tags aus 0 m Höhe <Gemindert> dB(A) je Meter ab

      Beispiele:
        | Bauart          | Pegel | Gemindert |
        | Stahl direkt    | 74,51 | 68,51     |
        | Stahl Schotter  | 68,51 | 65,51     |
        | Rillenschiene   | 66,51 | 66,51     |
        | Massiv Schotter | 65,51 | 62,51     |
        | Feste Fahrbahn  | 66,51 | 66,51     |
