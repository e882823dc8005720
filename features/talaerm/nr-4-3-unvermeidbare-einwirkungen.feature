# language: de
Funktionalität: TA Lärm Nr. 4.3 – Unvermeidbare schädliche Umwelteinwirkungen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Was der Stand der Technik nicht vermeidet, beschränkt die Behörde auf ein Mindestmaß

    Szenariogrundriss: <Pegel> dB(A) einer Anlage, die <Pflicht> ist
      Angenommen die Anlage ist <Pflicht>
      Und die Geräusche sind nach dem Stand der Technik unvermeidbar
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Pflicht                     | Pegel | Ergebnis      | Fundstelle |
        | nicht genehmigungsbedürftig | 40    | erfüllt       | Nr. 4.2    |
        | nicht genehmigungsbedürftig | 41    | Ermessen      | Nr. 4.3    |
        | genehmigungsbedürftig       | 41    | nicht erfüllt | Nr. 3.2.1  |

    Szenario: Eine vermeidbare Überschreitung ist zu verhindern
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und ein Beurteilungspegel von 41 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es einen Hinweis mit "Mindestmaß"
