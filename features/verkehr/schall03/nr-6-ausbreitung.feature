# language: de
Funktionalität: Schall 03 Nr. 6 – Schallausbreitung
  Die Pegel stammen aus einer eigenen Rechnung nach dem Text der Verordnung. Sie zerlegt das Gleis in Stücke ab 0,25
  m. Am Tag fährt ein Zug je Stunde.

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Schiene"
    Und ein Immissionsort im Gebiet "WA"
    Und er liegt bei 0 m Ost und 25 m Nord in 3,5 m Höhe
    Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
    Und die Schienen liegen 0,6 m über dem Boden
    Und darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "1 × 7-Z5, 20 × 10-Z5, 4 × 10-Z18"

  Regel: Nr. 6.2 bis 6.4 – Abstand, Luft und Boden dämpfen, Wasser verstärkt

    Szenariogrundriss: <Abstand> m neben dem Gleis in <Höhe> m Höhe
      Angenommen er liegt bei 0 m Ost und <Abstand> m Nord in <Höhe> m Höhe
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Abstand | Höhe | Pegel |
        | 8       | 2    | 68,38 |
        | 25      | 20   | 62,35 |
        | 200     | 5    | 48,68 |
        | 1500    | 5    | 30,38 |

    Szenario: Über einen 100 m breiten Fluss
      Angenommen er liegt bei 0 m Ost und 200 m Nord in 5 m Höhe
      Und ein Gewässer auf (-600; 50) (600; 50) (600; 150) (-600; 150)
      Dann beträgt der Pegel tags etwa 50,18 dB(A)

    Szenario: Auf einer Hochebene ist es so laut wie in der Ebene
      Angenommen Höhenpunkte auf 300 m bei (-600; -50) (600; -50) (600; 50) (-600; 50)
      Dann beträgt der Pegel tags etwa 62,48 dB(A)

  Regel: Nr. 6.5 – Eine Wand schirmt mit C2 = 40 ab, eine Kante um höchstens 20 dB, mehrere um 25 dB

    Szenariogrundriss: Eine <Höhe> m hohe Wand
      Angenommen eine <Höhe> m hohe Wand entlang (-2000; 6) (2000; 6)
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Höhe | Pegel |
        | 1,5  | 58,47 |
        | 3    | 51,25 |
        | 6    | 44,34 |
        | 15   | 43,55 |

    Szenariogrundriss: Zwei <Höhe> m hohe Wände
      Angenommen eine <Höhe> m hohe Wand entlang (-2000; 6) (2000; 6)
      Und eine <Höhe> m hohe Wand entlang (-2000; 15) (2000; 15)
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Höhe | Pegel |
        | 4    | 45,27 |
        | 15   | 38,55 |

    Szenario: Um eine kurze Wand läuft der Schall herum
      Angenommen eine 8 m hohe Wand entlang (-40; 12) (40; 12)
      Dann beträgt der Pegel tags etwa 48,19 dB(A)

    Szenario: Eine Wand, die schmaler ist als die Wellenlänge, schirmt nicht ab
      Angenommen eine 8 m hohe Wand entlang (-1; 24) (1; 24)
      Dann beträgt der Pegel tags etwa 56,52 dB(A)

  Regel: Nr. 6.5 – Eine niedrige Wand dicht am Gleis zählt 30 % niedriger

    Grundlage:
      Angenommen er liegt bei 0 m Ost und 25 m Nord in 1,5 m Höhe

    Szenariogrundriss: <Abstand> m von der Achse und <Höhe> m über dem Boden
      Angenommen eine <Höhe> m hohe Wand entlang (-2000; <Abstand>) (2000; <Abstand>)
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Abstand | Höhe | Pegel |
        | 1,99    | 1,1  | 55,38 |
        | 1,99    | 1,11 | 56,84 |
        | 1,99    | 1,59 | 53,74 |
        | 1,99    | 1,6  | 51,88 |
        | 2       | 1,59 | 51,94 |

  Regel: Gl. 20 – Eine reflektierende Wand bis 5 m vom Gleis schirmt weniger ab

    Szenariogrundriss: <Abstand> m entfernt, <Verlust> dB Verlust, <Sockel> m Sockel
      Angenommen eine 4 m hohe Wand entlang (-2000; <Abstand>) (2000; <Abstand>)
      Und das Hindernis reflektiert mit <Verlust> dB Verlust
      Und die Wand hat einen absorbierenden Sockel von <Sockel> m
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Abstand | Verlust | Sockel | Pegel |
        | 5       | 0       | 0      | 50,72 |
        | 5,01    | 0       | 0      | 48,58 |
        | 5       | 3,9     | 0      | 50,72 |
        | 5       | 4       | 0      | 48,58 |
        | 5       | 0       | 1      | 50,00 |
        | 5       | 0       | 3,5    | 48,58 |

  Regel: Nr. 6.6 – Reflexionen zählen bis zur dritten Ordnung

    Szenariogrundriss: Eine Wand gegenüber mit <Verlust> dB Verlust
      Angenommen eine 10 m hohe Wand entlang (-2000; -8) (2000; -8)
      Und das Hindernis reflektiert mit <Verlust> dB Verlust
      Dann beträgt der Pegel tags etwa <Pegel> dB(A)

      Beispiele:
        | Verlust | Pegel |
        | 0       | 63,88 |
        | 4       | 63,09 |
        | 8       | 62,73 |
        | 8,1     | 62,48 |

    Szenario: Ein Gebäude schluckt ohne Angabe 1 dB
      Angenommen ein 10 m hohes Gebäude auf (-2000; -8) (2000; -8) (2000; -20) (-2000; -20)
      Dann beträgt der Pegel tags etwa 63,63 dB(A)
      Und gibt es eine Annahme mit "mit 1 dB Verlust, Wände aus Geodaten mit 0 dB"

    Szenario: Zwischen zwei harten Wänden; mit zwei Ordnungen wären es 66,06 dB(A)
      Angenommen eine 20 m hohe Wand entlang (-2000; -8) (2000; -8)
      Und das Hindernis reflektiert mit 0 dB Verlust
      Und eine 20 m hohe Wand entlang (-2000; 30) (2000; 30)
      Und das Hindernis reflektiert mit 0 dB Verlust
      Dann beträgt der Pegel tags etwa 66,37 dB(A)

    Szenario: Eine kleine Wand wirft nur die hohen Oktaven zurück
      Angenommen eine 1,8 m hohe Wand entlang (-2000; -8) (2000; -8)
      Und das Hindernis reflektiert mit 0 dB Verlust
      Dann beträgt der Pegel tags etwa 62,80 dB(A)

    Szenario: Eine Absorption je Oktave passt nicht zum Verfahren
      Angenommen eine 4 m hohe Wand entlang (-2000; -8) (2000; -8)
      Und das Hindernis hat von 63 Hz aufwärts die Absorptionsgrade 0,1; 0,2; 0,5; 0,9; 0,9; 0,5; 0,2; 0,1
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "einer Zahl für alle Oktaven"
