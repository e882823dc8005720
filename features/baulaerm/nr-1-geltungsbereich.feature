# language: de
Funktionalität: AVV Baulärm Nr. 1 und 2 – Geltungsbereich

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"
    Und ein Beurteilungspegel von 50 dB(A) tags

  Regel: Sie gilt für gewerbliche Bauarbeiten

    Szenario: Für private Eigenleistung gilt sie nicht
      Angenommen die Baustelle wird nicht gewerblich betrieben
      Dann lautet das Gesamtergebnis "nicht anwendbar"

    Szenario: Für eine Kiesgrube gilt sie nicht
      Angenommen dort werden Bodenschätze gewonnen
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Und gibt es einen Hinweis mit "TA Lärm"

    Szenariogrundriss: Sie gilt seit dem 19. August 1970: am <Stichtag> „<Ergebnis>“
      Angenommen der Stichtag ist der <Stichtag>
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Stichtag   | Ergebnis        |
        | 18.08.1970 | nicht anwendbar |
        | 19.08.1970 | erfüllt         |
