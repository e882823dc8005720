# language: de
Funktionalität: TA Lärm Anhang A.2.3 – Detaillierte Prognose
  Die erwarteten Pegel stammen aus ISO/TR 17534-3, wo eine Testaufgabe genannt ist, sonst aus einer eigenen Rechnung.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und gerechnet wird nach "ISO 9613-2"
    Und ein Immissionsort im Gebiet "GE"
    Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
    Und keine Vorbelastung

  Regel: A.2.3.4 – Abstand, Luft, Boden, Abschirmung und Reflexion nach DIN ISO 9613-2

    Grundlage:
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 100 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe

    Szenario: Ohne weitere Angaben gilt der lauteste Fall
      Dann beträgt der Pegel nachts 51,81 dB(A)
      Und lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es keinen Hinweis mit "überschlägigen Prognose"
      Und nennt die Herleitung nachts "A.2.3.4"
      Und gibt es eine Annahme mit "10 °C und 70 % Feuchte"
      Und gibt es eine Annahme mit "der Boden hart"
      Und gibt es eine Annahme mit "keine meteorologische Korrektur"
      Und gibt es eine Annahme mit "bei 500 Hz"

    Szenario: Die Rechnung in Oktaven trifft die Testaufgabe T02
      Angenommen er liegt bei 190 m Ost und 40 m Nord in 4 m Höhe
      Und sie steht bei 0 m Ost und 0 m Nord in 1 m Höhe
      Und sie hat von 63 Hz aufwärts die Oktavpegel 93; 93; 93; 93; 93; 93; 93; 93 dB
      Und die Luft hat 20 °C und 70 % Feuchte
      Und der Bodenfaktor ist 0,5
      Und der Standortfaktor für das Wetter beträgt 0 dB
      Dann beträgt der Pegel nachts 41,53 dB(A)
      Und gibt es keine Annahme mit "Feuchte"
      Und gibt es keine Annahme mit "lauteste Fall"
      Und gibt es keine Annahme mit "bei 500 Hz"

    Szenariogrundriss: Boden, Wetter, Abstrahlung und Wände gehen in den Pegel ein
      Angenommen <Umstand>
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Umstand                                                              | Pegel |
        | der Bodenfaktor ist 1                                                | 46,88 |
        | die Fläche (-9; -9) (109; -9) (109; 9) (-9; 9) hat den Bodenfaktor 1 | 46,88 |
        | der Standortfaktor für das Wetter beträgt 2 dB                       | 51,01 |
        | sie hat ein Raumwinkelmaß von 3 dB                                   | 54,81 |
        | sie hat ein Richtwirkungsmaß von -5 dB                               | 46,81 |
        | eine 1 m hohe Wand entlang (50; -500) (50; 500)                      | 51,81 |
        | eine 2,5 m hohe Wand entlang (50; -500) (50; 500)                    | 47,26 |
        | eine 8 m hohe Wand entlang (50; -500) (50; 500)                      | 40,23 |
        | eine 8 m hohe Wand entlang (50; -10) (50; 10)                        | 41,9  |
        | eine 40 m hohe Wand entlang (50; -500) (50; 500)                     | 31,84 |

    Szenariogrundriss: Über einen Kilometer dämpft die Luft je nach Klima (<Temperatur> °C, <Feuchte> %)
      Angenommen er liegt bei 1000 m Ost und 0 m Nord in 4 m Höhe
      Und die Luft hat <Temperatur> °C und <Feuchte> % Feuchte
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Temperatur | Feuchte | Pegel |
        | 10         | 70      | 32,56 |
        | 20         | 70      | 31,66 |
        | 30         | 70      | 31,36 |
        | 15         | 20      | 31,76 |
        | 15         | 50      | 32,26 |
        | 15         | 80      | 32,06 |

    Szenariogrundriss: Eine Wand reflektiert nur, wenn sie groß und hart genug ist (<Höhe> m, Absorption <Grad>)
      Angenommen eine <Höhe> m hohe Wand entlang (-50; 20) (150; 20)
      Und das Hindernis hat den Absorptionsgrad <Grad>
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Höhe | Grad | Pegel |
        | 20   | 0,2  | 54,08 |
        | 20   | 0,79 | 52,53 |
        | 20   | 0,8  | 51,81 |
        | 6,1  | 0,2  | 54,08 |
        | 6    | 0,2  | 51,81 |

    Szenario: Die eigene Fassade reflektiert nicht
      Angenommen ein 20 m hohes Gebäude auf (100,5; -20) (120; -20) (120; 20) (100,5; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Dann beträgt der Pegel nachts 51,81 dB(A)

    Szenario: Bewuchs und Bebauung dämpfen wie angegeben
      Angenommen Bewuchs dämpft ihren Schall um 1 dB
      Und Bebauung dämpft ihren Schall um 2 dB
      Dann beträgt der Pegel nachts 48,81 dB(A)
      Und gibt es eine Annahme mit "Bewuchs oder Bebauung"

  Regel: A.2.3.2 – Ohne Lage und Höhe bleibt die Prüfung offen, und unbrauchbare Angaben werden zurückgewiesen

    Grundlage:
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 100 dB(A)

    Szenario: Der Abstand allein genügt nicht
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Dann lautet das Ergebnis nachts "offen"
      Und gibt es eine Rückfrage mit "mit ihrer Höhe"

    Szenariogrundriss: Eine unbrauchbare Angabe wird zurückgewiesen (<Meldung>)
      Angenommen <Umstand>
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Umstand                                                 | Meldung               |
        | die Luft hat 12 °C und 70 % Feuchte                     | keine Luftabsorption  |
        | sie hat von 63 Hz aufwärts die Oktavpegel 93; 93; 93 dB | je einmal die Oktaven |
        | der Bodenfaktor ist Wiese                               | kein Bodenfaktor      |

  Regel: A.2.3.5 – Die Spitze einer Linie oder Fläche kommt vom ungünstigsten Punkt, ohne meteorologische Korrektur

    Szenario: Auf einer Fahrstrecke zählt die Spitze an der nächsten Stelle
      Angenommen eine Fahrstrecke entlang (0; 20) (200; 20) in 2 m Höhe mit 63 dB(A) je Meter und 4 Fahrten je Stunde
      Und sie hat eine höchste Schallleistung von 108 dB(A)
      Dann beträgt der Pegel nachts 52,31 dB(A)
      Und beträgt der Pegel für die Spitze nachts 73,9 dB(A)

    Szenario: Auf einer Fläche zählt die Spitze am nächsten Rand
      Angenommen eine Flächenquelle auf (110; -20) (150; -20) (150; 20) (110; 20) in 2 m Höhe mit 60 dB(A) je m²
      Und sie hat eine höchste Schallleistung von 108 dB(A)
      Dann beträgt der Pegel nachts 55,65 dB(A)
      Und beträgt der Pegel für die Spitze nachts 79,81 dB(A)
      Angenommen gerechnet wird nach "überschlägig"
      Dann beträgt der Pegel nachts 55,69 dB(A)

    Szenario: Die Spitze bleibt ohne Korrektur
      Angenommen eine Quelle "Tor" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie hat eine höchste Schallleistung von 100 dB(A)
      Und der Standortfaktor für das Wetter beträgt 2 dB
      Dann beträgt der Pegel für die Spitze nachts 51,81 dB(A)
