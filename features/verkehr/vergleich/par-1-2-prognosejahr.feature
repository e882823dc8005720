# language: de
Funktionalität: 16. BImSchV § 1 Abs. 2 – Beide Zustände haben dasselbe Prognosejahr

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Verglichen wird nur der Verkehr desselben Jahres

    Szenariogrundriss: Von 62 dB(A) im Jahr <Jahr> auf <Pegel> dB(A) im Jahr 2040
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und der neue Zustand hat das Prognosejahr 2040
      Und der bisherige Zustand hat das Prognosejahr <Jahr>
      Und vor dem Eingriff waren es 62 dB(A) tags
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keinen Vorbehalt mit "Prognosejahr"
      Und gibt es <Folge>

      Beispiele:
        | Jahr | Pegel | Ergebnis        | Folge                                      |
        | 2040 | 63    | nicht anwendbar | eine Annahme mit "Prognosejahres 2040"     |
        | 2040 | 65    | nicht erfüllt   | keine Annahme mit "angenommen ist dasselbe" |
        | 2039 | 65    | offen           | eine Rückfrage mit "2040 ohne den Eingriff" |
        | 2041 | 63    | offen           | eine Rückfrage mit "2040 ohne den Eingriff" |

  Regel: Fehlt ein Jahr, steht ein Vorbehalt neben dem, was nur der Vergleich bestehen lässt

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und vor dem Eingriff waren es 58 dB(A) tags

    Szenariogrundriss: <Pegel> dB(A) bei einem Grenzwert von 59 dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Vorbehalt> Vorbehalt mit "Prognosejahr"
      Und gibt es eine Annahme mit "angenommen ist dasselbe"

      Beispiele:
        | Pegel | Ergebnis        | Vorbehalt |
        | 59    | nicht anwendbar | keinen    |
        | 59,1  | nicht anwendbar | einen     |
        | 61    | nicht erfüllt   | keinen    |

    Szenariogrundriss: Das Jahr für nur einen Zustand genügt nicht: der <Zustand>
      Angenommen ein Beurteilungspegel von 60 dB(A) tags
      Und der <Zustand> Zustand hat das Prognosejahr 2040
      Dann gibt es einen Vorbehalt mit "Prognosejahr"

      Beispiele:
        | Zustand   |
        | neue      |
        | bisherige |

    Szenario: Ein Ort ohne Zuordnung könnte jeden Grenzwert überschreiten
      Angenommen ein Beurteilungspegel von 58 dB(A) tags
      Und ein Immissionsort im Gebiet "SO"
      Und vor dem Eingriff waren es 58 dB(A) tags
      Und ein Beurteilungspegel von 58 dB(A) tags
      Dann gibt es einen Vorbehalt mit "Prognosejahr"

  Regel: Ein Neubau wird nicht verglichen

    Szenario: Sein Prognosejahr wird nur genannt
      Angenommen das Vorhaben "Neubau" an einer "Straße"
      Und der neue Zustand hat das Prognosejahr 2040
      Und der bisherige Zustand hat das Prognosejahr 2025
      Und ein Beurteilungspegel von 59 dB(A) tags
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es eine Annahme mit "Prognosejahres 2040"
      Und gibt es einen Hinweis mit "wird nichts verglichen"

  Regel: Der Titel einer Zugtabelle muss zum Jahr passen

    Grundlage:
      Angenommen er liegt bei 0 m Ost und 100 m Nord in 3,5 m Höhe

    Szenariogrundriss: Die Tabellen zweier Zustände: 2035 und <Jahr>
      Angenommen das Vorhaben "Eingriff" an einer "Schiene"
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und seine Züge stehen in dieser Tabelle:
        """
        Prognose 2035
        Zugart;Anzahl Tag;Anzahl Nacht;v_max;Fahrzeugkategorie;Anzahl
        RB-VT;100;0;100;6;1
        """
      Und bisher ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und seine Züge stehen in dieser Tabelle:
        """
        Zustand <Jahr>;;gültig ab 01/2015
        Zugart;Anzahl Tag;Anzahl Nacht;v_max;Fahrzeugkategorie;Anzahl
        RB-VT;100;0;100;6;1
        """
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Welche Züge sind 2035"

      Beispiele:
        | Jahr | Ergebnis        | Frage |
        | 2035 | nicht anwendbar | keine |
        | 2034 | offen           | eine  |

    Szenariogrundriss: Ein Neubau für 2035 mit einer Tabelle für <Jahr>
      Angenommen das Vorhaben "Neubau" an einer "Schiene"
      Und der neue Zustand hat das Prognosejahr 2035
      Und ein Gleis auf "Betonschwellen" entlang (-500; 0) (500; 0)
      Und seine Züge stehen in dieser Tabelle:
        """
        Prognose <Jahr>
        Zugart;Anzahl Tag;Anzahl Nacht;v_max;Fahrzeugkategorie;Anzahl
        RB-VT;100;0;100;6;1
        """
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Jahr | Ergebnis |
        | 2035 | erfüllt  |
        | 2030 | offen    |
