# language: de
Funktionalität: TA Lärm Nr. 7.1 – Notsituationen

  Regel: Zur Abwehr einer Gefahr oder eines Notstands dürfen die Richtwerte überschritten werden

    Szenariogrundriss: Das gilt für den Pegel wie für die Spitze (<Pegel> und <Spitze> dB(A) nachts)
      Angenommen eine Prüfung nach "TA Lärm"
      Und es geht um eine Überwachung
      Und die Anlage ist genehmigungsbedürftig
      Und die Behörde hat eine Notsituation festgestellt
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es <Auflage> Auflage mit "nur so weit und so lange"

      Beispiele:
        | Pegel | Spitze | Ergebnis        | Auflage |
        | 40    | 60     | erfüllt         | keine   |
        | 41    | 60     | bedingt erfüllt | eine    |
        | 40    | 61     | bedingt erfüllt | eine    |
