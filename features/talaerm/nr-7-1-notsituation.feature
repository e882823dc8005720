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

  Regel: Das gilt nur, soweit die Abwehr es erfordert; der übrige Betrieb muss für sich bestehen

    Grundlage:
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und die Behörde hat eine Notsituation festgestellt
      Und ein Immissionsort im Gebiet "WA"
      Und eine Quelle "Notstrom" mit 60 dB(A) am Immissionsort

    Szenariogrundriss: Neben der Notquelle läuft ein Lüfter mit <Lüfter> dB(A); der Richtwert ist 40 dB(A)
      Angenommen sie läuft nur in der Notsituation
      Und keine Vorbelastung
      Und eine Quelle "Lüfter" mit <Lüfter> dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "nicht den übrigen Betrieb"
      Und gibt es keinen Vorbehalt mit "trennt die Notsituation nicht"

      Beispiele:
        | Lüfter | Ergebnis        | Hinweis |
        | 40     | bedingt erfüllt | keinen  |
        | 41     | nicht erfüllt   | einen   |

    Szenario: Ist alles angegeben, wird nichts erfragt
      Angenommen sie läuft nur in der Notsituation
      Und sie hat einen Spitzenpegel von 65 dB(A)
      Und keine Vorbelastung
      Und eine Quelle "Lüfter" mit 35 dB(A) am Immissionsort
      Dann lautet das Gesamtergebnis "bedingt erfüllt"
      Und gibt es keine Rückfrage mit ""

    Szenariogrundriss: Braucht der übrige Betrieb die Vorbelastung, bleibt die Prüfung offen (<Lüfter> dB(A))
      Angenommen sie läuft nur in der Notsituation
      Und eine Quelle "Lüfter" mit <Lüfter> dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "<Ergebnis>" nach "Nr. 7.1"
      Und gibt es <Rückfrage> Rückfrage mit "Vorbelastung"

      Beispiele:
        | Lüfter | Ergebnis        | Rückfrage |
        | 34     | bedingt erfüllt | keine     |
        | 35     | offen           | eine      |

    Szenario: Steht der übrige Betrieb im Ermessen, bleibt es dabei
      Angenommen sie läuft nur in der Notsituation
      Und es geht um eine Überwachung
      Und eine Vorbelastung von 44 dB(A) nachts
      Und eine Quelle "Lüfter" mit 39 dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "Ermessen" nach "Nr. 7.1"

    Szenario: Eine einzige Quelle gilt als die der Notsituation, unter Vorbehalt
      Dann lautet das Ergebnis nachts "bedingt erfüllt" nach "Nr. 7.1"
      Und gibt es einen Vorbehalt mit "trennt die Notsituation nicht"

    Szenario: Unter mehreren Quellen wird die Notquelle erfragt
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "offen" nach "Nr. 7.1"
      Und gibt es eine Rückfrage mit "nur wegen der Notsituation"

    Szenariogrundriss: Gibt es ein seltenes Ereignis, deckt die Notsituation nur dieses (Lüfter mit <Lüfter> dB(A))
      Angenommen sie gehört zu einem seltenen Ereignis
      Und keine Vorbelastung
      Und eine Quelle "Lüfter" mit <Lüfter> dB(A) am Immissionsort
      Dann lautet das Ergebnis für das seltene Ereignis nachts "bedingt erfüllt" nach "Nr. 7.1"
      Und lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Lüfter | Ergebnis      |
        | 40     | erfüllt       |
        | 41     | nicht erfüllt |

    Szenario: Der Vorbehalt gilt auch, wenn sie nur nachts läuft
      Angenommen sie läuft täglich von 22 bis 6 Uhr
      Dann gibt es einen Vorbehalt mit "trennt die Notsituation nicht"

    Szenario: Ein Ort ohne Richtwert bleibt auch in der Notsituation offen
      Angenommen ein Immissionsort im Gebiet "Sondergebiet"
      Und ein Beurteilungspegel von 60 dB(A) nachts
      Dann lautet das Ergebnis für "IO 2" nachts "offen" nach "Nr. 6.6"

  Regel: Der übrige Betrieb wird für sich beurteilt und begrenzt

    Grundlage:
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und eine Quelle "Aggregat" mit 58 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 62 dB(A)
      Und sie läuft nur in der Notsituation

    Szenariogrundriss: Ein Gutachten nennt für ihn <Angabe> dB(A)
      Angenommen eine Quelle "Kühler" mit 33 dB(A) am Immissionsort
      Und ein Beurteilungspegel von <Angabe> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Angabe | Ergebnis        |
        | 40     | bedingt erfüllt |
        | 41     | offen           |
        | 57,5   | offen           |
        | 57,6   | bedingt erfüllt |

    Szenario: Die Auflagen nennen seine Pegel
      Angenommen eine Quelle "Kühler" mit 33 dB(A) am Immissionsort
      Dann gibt es eine Auflage mit "die geprüften 33,0 dB(A)"
      Und gibt es eine Auflage mit "Geräuschspitzen 60 dB(A)"

    Szenario: Ist er zu laut, nennt die Begründung seinen Pegel
      Angenommen eine Quelle "Kühler" mit 43 dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "nicht erfüllt" nach "Nr. 7.1"
      Und nennt die Begründung nachts "43 dB(A)"

    Szenariogrundriss: Begrenzt wird er zur Zeit der Notsituation, wenn er über 0 dB(A) liegt (<Pegel> dB(A))
      Angenommen sie läuft täglich von 22 bis 6 Uhr
      Und eine Quelle "Kühler" mit <Pegel> dB(A) am Immissionsort
      Dann gibt es <Auflage> Auflage mit "die geprüften <Pegel>,0 dB(A)"

      Beispiele:
        | Pegel | Auflage |
        | 33    | eine    |
        | 1     | eine    |
        | 0     | keine   |

  Regel: Trägt schon die Zulassung als seltenes Ereignis, wird die Notquelle nicht erfragt

    Szenariogrundriss: Zwei Quellen mit zusammen 53 dB(A), <Entscheidung>, neben <Vorbelastung> dB(A)
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und die Behörde hat eine Notsituation festgestellt
      Und ein Immissionsort im Gebiet "WA"
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Und eine Quelle "Pumpe" mit 50 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von 22 bis 23 Uhr
      Und eine Quelle "Aggregat" mit 50 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von 22 bis 23 Uhr
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis <Entscheidung>
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Entscheidung     | Vorbelastung | Ergebnis        | Fundstelle |
        | zugelassen       | 30           | bedingt erfüllt | Nr. 7.2    |
        | zugelassen       | 54           | offen           | Nr. 7.1    |
        | nicht zugelassen | 30           | offen           | Nr. 7.1    |
