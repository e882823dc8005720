# language: de
Funktionalität: 18. BImSchV § 1 und § 8 – Anwendungsbereich und Inkrafttreten

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von 50 dB(A) tags

  Regel: § 1 Abs. 1 – Sie gilt für den Sport auf Anlagen ohne Genehmigungspflicht

    Szenario: Für eine genehmigungsbedürftige Anlage gilt die TA Lärm
      Angenommen die Anlage ist genehmigungsbedürftig
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Und gibt es einen Hinweis mit "TA Lärm"

    Szenario: Für ein Konzert im Stadion gilt die Verordnung nicht
      Angenommen die Anlage wird nicht zum Sport genutzt
      Dann lautet das Gesamtergebnis "nicht anwendbar"

  Regel: § 8 – Sie gilt seit dem 26. Oktober 1991

    Szenariogrundriss: Am <Stichtag> lautet das Ergebnis „<Ergebnis>“
      Angenommen der Stichtag ist der <Stichtag>
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Stichtag   | Ergebnis        |
        | 25.10.1991 | nicht anwendbar |
        | 26.10.1991 | erfüllt         |
