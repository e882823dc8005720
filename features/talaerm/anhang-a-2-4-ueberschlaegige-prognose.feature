# language: de
Funktionalität: TA Lärm Anhang A.2.4 – Überschlägige Prognose

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"

  Regel: A.2.4.2 – Bauteile strahlen den Innenpegel ab, vermindert um ihre Dämmung

    Szenario: Eine Hallenwand strahlt 85 − 25 − 4 + 20 = 76 dB(A) ab, bei tieffrequentem Innenpegel 5 dB mehr
      Angenommen ein Bauteil "Hallenwand" von 100 m² mit 25 dB Schalldämmung vor einem Innenpegel von 85 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Dann beträgt der Pegel nachts 28 dB(A)
      Und gibt es eine Annahme mit "VDI 2571"
      Angenommen sie ist tieffrequent
      Dann beträgt der Pegel nachts 33 dB(A)

    Szenariogrundriss: Ohne Angabe zu tiefen Frequenzen könnten es <Pegel> + 5 dB(A) sein; der Richtwert ist 45 dB(A)
      Angenommen keine Vorbelastung
      Und ein Bauteil "Hallenwand" von 100 m² mit 25 dB Schalldämmung vor einem Innenpegel von <innen> dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "tiefe Frequenzen den Innenpegel"
      Angenommen sie ist nicht tieffrequent
      Dann gibt es keinen Vorbehalt mit "tiefe Frequenzen den Innenpegel"

      Beispiele:
        | innen | Pegel | Vorbehalt |
        | 97    | 40    | keinen    |
        | 98    | 41    | einen     |

  Regel: A.2.4.3 und A.2.4.4 – Der Pegel folgt aus Schallleistung, Richtwirkung, Raumwinkel und Abstand (Gleichung G4)

    Grundlage:
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 100 dB(A)

    Szenariogrundriss: Pegel und Spitze folgen derselben Gleichung (<Abstand> m, Richtwirkung <DI> dB)
      Angenommen sie steht <Abstand> m vom Immissionsort entfernt
      Und sie hat ein Richtwirkungsmaß von <DI> dB
      Und sie hat ein Raumwinkelmaß von <K0> dB
      Und sie hat eine höchste Schallleistung von 110 dB(A)
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und beträgt der Pegel für die Spitze nachts <Spitze> dB(A)
      Und gibt es <Annahme> Annahme mit "keine reflektierende Fläche"

      Beispiele:
        | Abstand | DI  | K0 | Pegel | Spitze | Annahme |
        | 100     | 0   | 0  | 49    | 59     | keine   |
        | 200     | 0   | 6  | 48,98 | 58,98  | keine   |
        | 100     | -9  | 3  | 43    | 53     | keine   |
        | 100     | -10 | 3  | 42    | 52     | eine    |

    Szenario: Der Abstand ist räumlich, hier 13 m; ohne Angabe gilt der Halbraum
      Angenommen sie steht bei 0 m Ost und 0 m Nord in 14 m Höhe
      Und er liegt bei 3 m Ost und 4 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts 69,72 dB(A)
      Und gibt es eine Annahme mit "Halbraum"

    Szenariogrundriss: Die meteorologische Korrektur wirkt erst jenseits der zehnfachen Höhen
      Angenommen der Standortfaktor für das Wetter beträgt 2 dB
      Und sie steht bei 0 m Ost und 0 m Nord in 5 m Höhe
      Und er liegt bei <Abstand> m Ost und 0 m Nord in 5 m Höhe
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Abstand | Pegel |
        | 100     | 52    |
        | 1000    | 30,2  |

  Regel: A.2.4.3 – Eine Reflexion, die das Raumwinkelmaß nicht enthält, kommt als Spiegelquelle hinzu

    Szenariogrundriss: Im doppelten Abstand bringt sie ein Viertel dessen, was die Wand zurückwirft (Absorptionsgrad <Grad>)
      Angenommen er liegt bei 10 m Ost und 0 m Nord in 2 m Höhe
      Und eine 8 m hohe Wand entlang (-5; -20) (-5; 20)
      Und das Hindernis hat den Absorptionsgrad <Grad>
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von 68 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Grad | Pegel |
        | 0,2  | 40,79 |
        | 0,6  | 40,41 |
        | 1    | 40    |

  Regel: Eine Quelle mit Nachtmodus hat tags und nachts ihre eigene Schallleistung

    Grundlage:
      Angenommen keine Vorbelastung
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von 98 dB(A) tags
      Und sie steht 100 m vom Immissionsort entfernt

    Szenario: Nachts ist sie 10 dB leiser
      Angenommen sie hat nachts eine Schallleistung von 88 dB(A)
      Dann beträgt der Pegel tags 50 dB(A)
      Und beträgt der Pegel nachts 40 dB(A)

    Szenario: Ein fehlender Nachtwert wird erfragt
      Dann lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis nachts "offen"

  Regel: Vorgänge und Fahrten zählen ganz und fallen dorthin, wo sie am meisten wiegen

    Szenariogrundriss: Ein Vorgang je Stunde ergibt 40 dB(A) (<Anzahl> zwischen <von> und <bis> Uhr)
      Angenommen eine Quelle "Hubwagen" mit einer Schallleistung von 88 dB(A) je Vorgang und Stunde
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen <von> und <bis> Uhr <Anzahl> Vorgänge
      Dann beträgt der Pegel <Zeit> <Pegel> dB(A)

      Beispiele:
        | von | bis | Anzahl | Zeit   | Pegel |
        | 6   | 22  | 16     | tags   | 40    |
        | 6   | 22  | 160    | tags   | 50    |
        | 22  | 6   | 1      | nachts | 40    |
        | 22  | 6   | 4      | nachts | 46,02 |

    Szenariogrundriss: Im Wohngebiet fallen sie in die Ruhezeit, wenn ihr Zeitfenster sie berührt (ab <von> Uhr)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und eine Quelle "Hubwagen" mit einer Schallleistung von 88 dB(A) je Vorgang und Stunde
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat werktags zwischen <von> und 20 Uhr 16 Vorgänge
      Dann beträgt der Pegel für "IO 2" tags <Pegel> dB(A)

      Beispiele:
        | von | Pegel |
        | 7   | 40    |
        | 6   | 46    |

    Szenariogrundriss: Eine Fahrt auf 10 m ergibt 25 dB(A); eine Viertelstunde mit <Fahrten> Fahrten je Stunde hat <ganze>
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 1 m Höhe
      Und eine Fahrstrecke entlang (0; -5) (0; 5) in 1 m Höhe mit 63 dB(A) je Meter und <Fahrten> Fahrten je Stunde
      Und sie läuft werktags von 5:45 bis 6 Uhr
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Fahrten | ganze | Pegel |
        | 1       | eine  | 25    |
        | 4       | eine  | 25    |
        | 5       | zwei  | 28,01 |

    Szenario: Zehn gezählte Fahrten bringen 10 dB mehr als eine
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 1 m Höhe
      Und eine Fahrstrecke entlang (0; -5) (0; 5) in 1 m Höhe mit 63 dB(A) je Meter
      Und sie hat werktags zwischen 4 und 6 Uhr 10 Fahrten
      Dann beträgt der Pegel nachts 35 dB(A)
