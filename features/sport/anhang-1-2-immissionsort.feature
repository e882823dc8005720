# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 1.2 – der maßgebliche Immissionsort an einem Gebäude

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und ein 6 m hohes Gebäude auf (100,5; -5) (110; -5) (110; 5) (100,5; 5)
    Und das Hindernis gehört zum Gebäude des Immissionsorts
    Und das Gebäude hat Fenster in 1,5 m Höhe
    Und das Gebäude hat Fenster in 4 m Höhe

  Szenario: Der Ort liegt 0,5 m vor dem am stärksten betroffenen Fenster
    Angenommen eine Quelle "Zuschauer" mit einer Schallleistung von 100 dB(A)
    Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
    Dann beträgt der Pegel tags 48,21 dB(A)
    Und nennt der lauteste Punkt tags "Westfassade von „Hindernis 1“, 1. Obergeschoss, 4 m über dem Boden, bei 100 Ost"
    Und gibt es einen Hinweis mit "0,5 m vor der Mitte des geöffneten Fensters"

  Szenario: Die Dämpfung aus einem Gutachten gilt nur für einen Punkt
    Angenommen in der Falldatei steht "quellen: [{id: Zuschauer, lwa: 100, daempfung: 50}]"
    Dann wird der Fall zurückgewiesen mit "„daempfung“ gilt für einen einzelnen Punkt"
