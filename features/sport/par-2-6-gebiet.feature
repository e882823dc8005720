# language: de
Funktionalität: 18. BImSchV § 2 Abs. 6 – Zuordnung des Gebiets

  Regel: Satz 1 – Ein Gebiet mit eigenem Richtwert behält ihn

    Szenario: Ein allgemeines Wohngebiet lässt sich nicht wie ein Gewerbegebiet behandeln
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "GE"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann beträgt der Richtwert tags 55 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"

    Szenariogrundriss: Ob eine Zuordnung Richtwerte hat, sagt nur § 2 Abs. 2 (<Zuordnung>)
      Angenommen eine Prüfung nach "18. BImSchV"
      Und der Stichtag ist der 01.06.2020
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von 50 dB(A) tags
      Und ein Spitzenpegel von 60 dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und nennt die Begründung tags "<Richtwert> dB(A)"

      Beispiele:
        | Zuordnung | Ergebnis | Richtwert |
        | MU        | erfüllt  | 55        |
        | Altenheim | offen    | 45        |

  Regel: Satz 2 – Andere Orte ordnet die Behörde nach ihrer Schutzbedürftigkeit zu

    Szenariogrundriss: Im <Gebiet> bleibt die Prüfung bis zur Zuordnung offen
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von 40 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "§ 2 Abs. 6"
      Angenommen die Behörde schützt ihn wie "GE"
      Dann beträgt der Richtwert tags 65 dB(A)

      Beispiele:
        | Gebiet          |
        | Industriegebiet |
        | Außenbereich    |

  Regel: Eine strengere Zuordnung geht dem Gebiet vor

    Grundlage:
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "WA"

    Szenariogrundriss: Ein Pflegeheim im Wohngebiet mit <Pegel> dB(A), auch neben einer Altanlage
      Angenommen die Behörde schützt ihn wie "Pflegeanstalt"
      Und die Anlage ist eine Altanlage
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann beträgt der Richtwert tags 45 dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 45    | erfüllt       |
        | 46    | nicht erfüllt |

    Szenariogrundriss: Eine Zuordnung ohne Richtwerte könnte den Schutz eines Kurgebiets meinen (<Pegel> dB(A))
      Angenommen die Behörde schützt ihn wie "Außenbereich"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "mit eigenen Richtwerten"

      Beispiele:
        | Pegel | Ergebnis      | Frage |
        | 45    | erfüllt       | keine |
        | 46    | offen         | eine  |
        | 56    | nicht erfüllt | keine |

  Regel: Ein Kleingarten ist tags wie ein Mischgebiet geschützt und nachts nicht

    Grundlage:
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "Kleingarten"

    Szenariogrundriss: <Pegel> dB(A) <Zeit> ergeben „<Ergebnis>“
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"
      Und gibt es eine Annahme mit "Der Kleingarten ist tags wie"

      Beispiele:
        | Zeit    | Pegel | Ergebnis        |
        | tags    | 60    | erfüllt         |
        | tags    | 61    | nicht erfüllt   |
        | morgens | 55    | erfüllt         |
        | morgens | 56    | nicht erfüllt   |
        | nachts  | 70    | nicht anwendbar |

    Szenario: Schützt die Behörde ihn wie ein Wohngebiet, gilt das auch nachts
      Angenommen die Behörde schützt ihn wie "WA"
      Und ein Beurteilungspegel von 41 dB(A) nachts
      Dann beträgt der Richtwert nachts 40 dB(A)
      Und lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Das Wohnhaus daneben behält seine Nachtwerte, außen und innen
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 20 dB(A) nachts
      Dann beträgt der Richtwert für "IO 2" nachts 40 dB(A)
      Angenommen er liegt im Gebäude
      Dann beträgt der Richtwert für "IO 2" nachts 25 dB(A)

    Szenario: In der Laube gelten tags 35 dB(A)
      Angenommen er liegt im Gebäude
      Und ein Beurteilungspegel von 30 dB(A) tags
      Dann beträgt der Richtwert tags 35 dB(A)
