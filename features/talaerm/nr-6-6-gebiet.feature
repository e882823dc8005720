# language: de
Funktionalität: TA Lärm Nr. 6.6 – Zuordnung des Immissionsorts

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig

  Regel: Satz 1 – Es gilt die festgesetzte Gebietsart

    Szenario: Eine mildere Zuordnung verdrängt kein Gebiet mit eigenem Richtwert
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "MI"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann beträgt der Richtwert nachts 40 dB(A)
      Und gibt es einen Hinweis mit "nicht angewandt"

    Szenariogrundriss: Eine Zuordnung ohne Richtwerte könnte auch im Gebiet <Gebiet> die 35 dB(A) eines Kurgebiets meinen
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und die Behörde schützt ihn wie "Altenheim"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von 36 dB(A) nachts
      Und ein Spitzenpegel von 40 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen"
      Und nennt die Begründung nachts "Dann lautete das Ergebnis „nicht erfüllt“"

      Beispiele:
        | Gebiet |
        | WA     |
        | GI     |

  Regel: Satz 2 – Andere Flächen ordnet die Behörde nach ihrer Schutzbedürftigkeit zu

    Szenariogrundriss: Ohne eigenen Richtwert wird die Zuordnung erfragt und dann angewandt (<Gebiet>)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von 20 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen" nach "Nr. 6.6"
      Und gibt es eine Rückfrage mit "zu schützen"
      Angenommen die Behörde schützt ihn wie "WR"
      Dann beträgt der Richtwert nachts 35 dB(A)

      Beispiele:
        | Gebiet                |
        | Besonderes Wohngebiet |
        | Dörfliches Wohngebiet |
        | Sondergebiet          |
        | Schule                |
        | Altenheim             |

    Szenario: Die Zuordnung muss ein Gebiet mit Richtwert nennen
      Angenommen ein Immissionsort im Gebiet "SO"
      Und die Behörde schützt ihn wie "WB"
      Und ein Beurteilungspegel von 20 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen"

    Szenario: Der Außenbereich wird wie ein Mischgebiet geschützt, wenn die Behörde nichts anderes bestimmt
      Angenommen ein Immissionsort im Gebiet "Außenbereich"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann beträgt der Richtwert nachts 45 dB(A)
      Und gibt es eine Annahme mit "Außenbereich"
      Angenommen die Behörde schützt ihn wie "WA"
      Dann beträgt der Richtwert nachts 40 dB(A)

    Szenario: Im Gebäude wird die Zuordnung nur für den Ruhezeitenzuschlag gebraucht
      Angenommen ein Immissionsort im Gebiet "SO"
      Und er liegt im Gebäude
      Und eine Quelle "Pumpe" mit 15 dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "erfüllt"
      Und lautet das Ergebnis tags "offen"

    Szenario: Ist der Ort im Gebäude zugeordnet, lässt sich auch der Tag beurteilen
      Angenommen ein Immissionsort im Gebiet "SO"
      Und er liegt im Gebäude
      Und die Behörde schützt ihn wie "WA"
      Und eine Quelle "Pumpe" mit 15 dB(A) am Immissionsort
      Dann beträgt der Pegel tags 18,63 dB(A)
      Und lautet das Ergebnis tags "erfüllt"

    Szenario: Sieht die Behörde vom Ruhezeitenzuschlag ab, braucht der Ort im Gebäude keine Zuordnung
      Angenommen ein Immissionsort im Gebiet "SO"
      Und er liegt im Gebäude
      Und die Behörde sieht dort vom Ruhezeitenzuschlag ab
      Und eine Quelle "Pumpe" mit 15 dB(A) am Immissionsort
      Dann lautet das Ergebnis tags "erfüllt"

    Szenariogrundriss: Eine strengere Zuordnung geht dem festgesetzten Gebiet vor (<Pegel> dB(A))
      Angenommen ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und die Behörde schützt ihn wie "Pflegeanstalt"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und beträgt der Richtwert tags 45 dB(A)
      Und gibt es keinen Hinweis mit "nicht angewandt"

      Beispiele:
        | Pegel | Ergebnis      |
        | 45    | erfüllt       |
        | 46    | nicht erfüllt |

    Szenario: Eine Zuordnung ohne Richtwerte bleibt auch in einem festgesetzten Gebiet nicht unbeachtet
      Angenommen ein Immissionsort im Gebiet "MI"
      Und keine Vorbelastung
      Und die Behörde schützt ihn wie "Schule"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "offen"

    Szenario: Ein Kleingarten ist tags wie ein Mischgebiet geschützt, wenn die Behörde nichts anderes bestimmt
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und ein Beurteilungspegel von 45 dB(A) tags
      Dann beträgt der Richtwert tags 60 dB(A)
      Und gibt es eine Annahme mit "Der Kleingarten ist tags wie"
      Angenommen die Behörde schützt ihn wie "WA"
      Dann beträgt der Richtwert tags 55 dB(A)

    Szenario: Haben weder Gebiet noch Zuordnung Richtwerte, wird kein Kurgebiet versucht
      Angenommen ein Immissionsort im Gebiet "Sondergebiet"
      Und die Behörde schützt ihn wie "Altenheim"
      Und ein Beurteilungspegel von 50 dB(A) nachts
      Dann lautet das Ergebnis nachts "offen" nach "Nr. 6.6"
      Und gibt es keine Rückfrage mit "Gebiet mit eigenen Richtwerten"
