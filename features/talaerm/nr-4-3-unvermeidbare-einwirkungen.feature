# language: de
Funktionalität: TA Lärm Nr. 4.3 – Unvermeidbare schädliche Umwelteinwirkungen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Was der Stand der Technik nicht vermeidet, beschränkt die Behörde auf ein Mindestmaß

    Szenariogrundriss: Das gilt nur für Überschreitungen ohne Genehmigungspflicht (<Pegel> dB(A), <Pflicht>)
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

    Szenariogrundriss: Für ein seltenes Ereignis gilt zuerst Nr. 7.2; Nr. 4.3 bleibt unberührt (<Pegel> dB(A))
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und die Geräusche sind nach dem Stand der Technik unvermeidbar
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen" nach "<Fundstelle>"

      Beispiele:
        | Pegel | Fundstelle |
        | 55    | Nr. 7.2    |
        | 56    | Nr. 4.3    |

  Regel: Nr. 7.2 Abs. 3 – Scheitert die Ausnahme für ein seltenes Ereignis, bleibt es bei Nr. 4.3

    Szenario: Die Behörde lehnt die Ausnahme ab
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und die Geräusche sind nach dem Stand der Technik unvermeidbar
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis nicht zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen" nach "Nr. 4.3"

    Szenario: Der Höchstwert ist nur tags überschritten
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und die Geräusche sind nach dem Stand der Technik unvermeidbar
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 71 dB(A) tags
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen" nach "Nr. 7.2"
      Und lautet das Ergebnis für das seltene Ereignis tags "Ermessen" nach "Nr. 4.3"
