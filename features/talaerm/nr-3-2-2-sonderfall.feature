# language: de
Funktionalität: TA Lärm Nr. 3.2.2 – Ergänzende Prüfung im Sonderfall

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "GE"
    Und keine Vorbelastung

  Regel: Besondere Umstände würdigt die Behörde, in beide Richtungen

    Szenariogrundriss: Die Sonderfallprüfung steht bei <Pegel> dB(A) noch aus
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Beurteilungspegel von 60 dB(A) tags
      Und dort gelten nachts die besonderen Umstände "Büro ohne Schlafräume"
      Dann lautet das Ergebnis nachts "Ermessen" nach "Nr. 3.2.2"
      Und nennt die Begründung nachts "Büro ohne Schlafräume"
      Und lautet das Ergebnis tags "erfüllt"

      Beispiele:
        | Pegel |
        | 50    |
        | 51    |

    Szenario: Ohne besondere Umstände bleibt es beim Regelfall
      Angenommen ein Beurteilungspegel von 51 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "Sonderfallprüfung"

  Regel: Hat die Behörde entschieden, folgt ihr das Ergebnis

    Szenariogrundriss: <Pegel> dB(A) sind <Entscheidung>
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und dort gelten nachts die besonderen Umstände "Eigenart des Geräuschs"
      Und die Behörde hält die Geräusche im Sonderfall für <Entscheidung>
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Pegel | Entscheidung   | Ergebnis        | Fundstelle |
        | 51    | zumutbar       | bedingt erfüllt | Nr. 3.2.2  |
        | 50    | zumutbar       | erfüllt         | Nr. 3.2.1  |
        | 50    | nicht zumutbar | nicht erfüllt   | Nr. 3.2.2  |
