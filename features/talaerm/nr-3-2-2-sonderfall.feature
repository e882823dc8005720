# language: de
Funktionalität: TA Lärm Nr. 3.2.2 – Ergänzende Prüfung im Sonderfall

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "GE"
    Und keine Vorbelastung

  Regel: Besondere Umstände würdigt die Behörde, in beide Richtungen

    Szenariogrundriss: Bis zu ihrer Entscheidung steht das Ergebnis im Ermessen (<Pegel> dB(A))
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

    Szenario: Die Begründung nennt, was der Regelfall zu derselben Zeit ergibt
      Angenommen ein Beurteilungspegel von 51 dB(A) nachts
      Und ein Beurteilungspegel von 60 dB(A) tags
      Und dort gelten nachts die besonderen Umstände "Büro ohne Schlafräume"
      Dann nennt die Begründung nachts "Der Regelfall ergibt „nicht erfüllt“"

  Regel: Hat die Behörde entschieden, folgt ihr das Ergebnis

    Szenariogrundriss: Hält sie <Pegel> dB(A) für <Entscheidung>, lautet es „<Ergebnis>“
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und dort gelten nachts die besonderen Umstände "Eigenart des Geräuschs"
      Und die Behörde hält die Geräusche im Sonderfall für <Entscheidung>
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Pegel | Entscheidung   | Ergebnis        | Fundstelle |
        | 51    | zumutbar       | bedingt erfüllt | Nr. 3.2.2  |
        | 50    | zumutbar       | erfüllt         | Nr. 3.2.1  |
        | 50    | nicht zumutbar | nicht erfüllt   | Nr. 3.2.2  |

    Szenario: Nach ihrer Entscheidung wird sie nicht mehr an die Sonderfallprüfung erinnert
      Angenommen ein Beurteilungspegel von 51 dB(A) nachts
      Und dort gelten nachts die besonderen Umstände "Eigenart des Geräuschs"
      Und die Behörde hält die Geräusche im Sonderfall für nicht zumutbar
      Dann lautet das Ergebnis nachts "nicht erfüllt" nach "Nr. 3.2.2"
      Und gibt es keinen Hinweis mit "Geprüft ist der Regelfall"

    Szenario: Was sie für zumutbar hält, besteht auch bei unbekannter Vorbelastung
      Angenommen ein Beurteilungspegel von 48 dB(A) nachts
      Und die Vorbelastung nachts ist unbekannt
      Dann lautet das Ergebnis nachts "offen"
      Angenommen dort gelten nachts die besonderen Umstände "Eigenart des Geräuschs"
      Und die Behörde hält die Geräusche im Sonderfall für zumutbar
      Dann lautet das Ergebnis nachts "bedingt erfüllt" nach "Nr. 3.2.2"
