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
