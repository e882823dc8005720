# language: de
Funktionalität: TA Lärm Nr. 2.3 und Anhang A.1.3 – der maßgebliche Immissionsort an einem Gebäude
  Die erwarteten Pegel sind getrennt nach Gleichung G4 berechnet, für jeden Zentimeter der Fassaden.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und ein 8 m hohes Gebäude auf (10; -5) (20; -5) (20; 5) (10; 5)
    Und das Hindernis gehört zum Gebäude des Immissionsorts

  Regel: Der Ort liegt 0,5 m vor dem am stärksten betroffenen Fenster

    Szenariogrundriss: Eine Quelle 10 m vor der Fassade
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht bei 0 m Ost und 1,3 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"
      Und nennt der lauteste Punkt nachts "Westfassade von „Hindernis 1“, Erdgeschoss, 2 m über dem Boden, bei 9,5 Ost"
      Und gibt es einen Hinweis mit "0,5 m vor der Mitte des geöffneten Fensters"

      Beispiele:
        | Leistung | Pegel | Ergebnis      |
        | 73       | 45,45 | erfüllt       |
        | 73,1     | 45,55 | nicht erfüllt |

  Regel: Jede Prüfung hat ihren eigenen Punkt

    Grundlage:
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 70 dB(A)
      Und sie steht bei 0 m Ost und 1,3 m Nord in 2 m Höhe

    Szenario: Tag und Nacht
      Angenommen eine Quelle "Säge" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 40 m Ost und 0 m Nord in 4,8 m Höhe
      Und sie läuft täglich von 06:00 bis 22:00 Uhr
      Dann beträgt der Pegel tags 56,24 dB(A)
      Und nennt der lauteste Punkt tags "Ostfassade von „Hindernis 1“, 1. Obergeschoss"
      Und beträgt der Pegel nachts 42,45 dB(A)
      Und nennt der lauteste Punkt nachts "Westfassade"

    Szenario: Die Spitze
      Angenommen eine Quelle "Ventil" mit einer Schallleistung von 30 dB(A)
      Und sie steht bei 15 m Ost und 30 m Nord in 7,6 m Höhe
      Und sie hat eine höchste Schallleistung von 95 dB(A)
      Dann beträgt der Pegel für die Spitze nachts 59,22 dB(A)
      Und nennt der lauteste Punkt für die Spitze nachts "Nordfassade von „Hindernis 1“, 2. Obergeschoss"
      Und nennt der lauteste Punkt nachts "Westfassade"

    Szenario: Eine unbekannte Spitze wird dort vermutet, wo ihre Quelle am lautesten ist
      Angenommen eine Quelle "Ventil" mit einer Schallleistung von 30 dB(A)
      Und sie steht bei 40 m Ost und 0 m Nord in 2 m Höhe
      Und sie hat eine höchste Schallleistung von 60 dB(A)
      Und eine Quelle "Presse" mit einer Schallleistung von 96 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie läuft täglich zwischen 22 und 23 Uhr für 5 Sekunden
      Dann lautet das Ergebnis für die Spitze nachts "offen"
      Und nennt die Begründung für die Spitze nachts "mindestens 68,4 dB(A)"

    Szenario: Das seltene Ereignis
      Angenommen eine Quelle "Fest" mit einer Schallleistung von 85 dB(A)
      Und sie steht bei 15 m Ost und -20 m Nord in 2 m Höhe
      Und sie gehört zu einem seltenen Ereignis
      Dann beträgt der Pegel für das seltene Ereignis nachts 53,88 dB(A)
      Und nennt der lauteste Punkt für das seltene Ereignis nachts "Südfassade"
      Und beträgt der Pegel nachts 42,45 dB(A)

  Regel: Nr. 2.3 Abs. 2 – Auch der Punkt mit der höchsten Gesamtbelastung zählt

    Grundlage:
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 70 dB(A)
      Und sie steht bei 0 m Ost und 1,3 m Nord in 2 m Höhe

    Szenario: Die Vorbelastung trifft dieselbe Fassade an einer anderen Stelle
      Angenommen eine Quelle "Nachbar" mit einer Schallleistung von 60 dB(A)
      Und sie steht bei 7,5 m Ost und -4 m Nord in 2 m Höhe
      Und sie ist Verkehr der Art "betriebsfremd"
      Dann beträgt der Pegel nachts 42,45 dB(A)
      Und beträgt die Gesamtbelastung nachts 47,25 dB(A)
      Und gibt es einen Hinweis mit "Die höchste Gesamtbelastung ergibt sich für"

    Szenario: Wo die Anlage nicht relevant beiträgt, zählt die Gesamtbelastung nicht
      Angenommen eine Quelle "Nachbar" mit einer Schallleistung von 75 dB(A)
      Und sie steht bei 30 m Ost und 0 m Nord in 2 m Höhe
      Und sie ist Verkehr der Art "betriebsfremd"
      Dann beträgt die Gesamtbelastung nachts 44,69 dB(A)
      Und lautet das Ergebnis nachts "erfüllt"

  Regel: Ein Vorschlag muss an allen Fassaden genügen

    Szenariogrundriss: Hinter dem Haus steht eine zweite Quelle
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 76 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und eine Quelle "Kühler" mit einer Schallleistung von <Kühler> dB(A)
      Und sie steht bei 30 m Ost und 0 m Nord in 2 m Höhe
      Dann nennt der lauteste Punkt nachts "Westfassade"
      Und gibt es nachts <einen> Vorschlag mit "„Lüfter“ wird um <Minderung>"

      Beispiele:
        | Kühler | einen  | Minderung |
        | 71     | einen  | 4 dB      |
        | 74     | keinen |           |
