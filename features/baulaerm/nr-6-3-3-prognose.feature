# language: de
Funktionalität: AVV Baulärm Nr. 6.3.3 – Prognose
  Im Mischgebiet gelten tags 60 und nachts 45 dB(A); nachts darf kein Messwert über 65 dB(A) liegen. Eine Schallleistung ist
  in 10 m um 28 dB leiser, in 100 m nach Tafel I um weitere 20 dB. Alle Pegel stammen aus einer eigenen Rechnung.

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"

  Regel: Nr. 6.3.3 – Die Entfernung für Tafel I folgt aus den Koordinaten

    Grundlage:
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 2 m Höhe

    Szenariogrundriss: <Leistung> dB(A) in 100 m
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und nennt die Herleitung tags "Die Entfernung folgt aus den Koordinaten"
      Und gibt es keinen Hinweis mit "schirmen nicht ab"

      Beispiele:
        | Leistung | Pegel | Ergebnis      |
        | 108      | 60    | erfüllt       |
        | 109      | 61    | nicht erfüllt |

    Szenariogrundriss: Eine Messung in 15 m gilt ab dem Verhältnis 0,6 mit 5 dB Abzug
      Angenommen eine Maschine "Säge" mit den Messwerten 65 dB(A)
      Und sie wurde in 15 m Abstand gemessen
      Und sie steht bei <Ost> m Ost und 0 m Nord in 2 m Höhe
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es eine Annahme mit "Sicht frei"

      Beispiele:
        | Ost  | Pegel |
        | 75   | 60    |
        | 75,1 | 61    |

    # Über die Linie gemittelt ist 1/r² gleich arctan(1)/10000; das entspricht 112,8 m, also 21 dB.
    Szenario: Ein Fahrweg zählt wie ein Punkt, der ebenso laut ist
      Angenommen eine Maschine "Lkw" mit einer Schallleistung von 108 dB(A)
      Und sie fährt entlang (0; -100) (0; 100) in 2 m Höhe
      Dann beträgt der Pegel tags 59 dB(A)

    Szenario: Eine Wand schirmt nicht ab
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 108 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und eine 8 m hohe Wand entlang (50; -500) (50; 500)
      Dann beträgt der Pegel tags 60 dB(A)
      Und gibt es einen Hinweis mit "schirmen nicht ab"

    Szenario: Eine Wand hinter der Maschine wirft ihren Schall zurück, und ohne Absorptionsgrad könnte sie es
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 108 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und eine 20 m hohe Wand entlang (-1; -50) (-1; 50)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es einen Vorbehalt mit "Ohne Absorptionsgrad"
      Angenommen das Hindernis hat den Absorptionsgrad 0
      Dann beträgt der Pegel tags 63 dB(A)

    Szenariogrundriss: Ohne Umgebung könnte hinter der Maschine eine Wand stehen
      Angenommen eine Maschine "Bagger" mit einem Emissionspegel von <Emission> dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann gibt es <Vorbehalt> Vorbehalt mit "Eine Wand dahinter"
      Angenommen sie steht frei
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Emission | Vorbehalt |
        | 77       | keinen    |
        | 78       | einen     |

    Szenario: Eine Maschine ohne Koordinaten neben einer reflektierenden Wand
      Angenommen eine Maschine "Bagger" mit einem Emissionspegel von 78 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und eine 8 m hohe Wand entlang (-1; -50) (-1; 50)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Dann lautet das Ergebnis tags "offen"
      Und gibt es einen Hinweis mit "Ohne Koordinaten bleiben"
      Angenommen sie steht an einer Wand
      Dann beträgt der Pegel tags 61 dB(A)
      Und lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Ohne Messabstand lässt sich eine Messung nicht übertragen
      Angenommen eine Maschine "Säge" mit den Messwerten 40 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Messabstand"

    Szenario: Ohne Maschinen bleibt die Umgebung außer Betracht
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und eine 8 m hohe Wand entlang (50; -500) (50; 500)
      Dann gibt es einen Hinweis mit "Ohne Maschinen"

  # 100 dB(A) verlieren 51 dB durch den Abstand und 0,2 dB in der Luft; der harte Boden gibt 3 dB: 51,8 dB(A).
  Regel: Auf Wunsch läuft der Schall nach DIN ISO 9613-2 über die Baustelle

    Grundlage:
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe

    Szenariogrundriss: Boden und Wände gehen in den Pegel ein
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 100 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und <Umstand>
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und nennt die Herleitung tags "DIN ISO 9613-2"
      Und nennt die Herleitung tags nicht "Tafel I,"
      Und gibt es eine Annahme mit "bei 500 Hz"

      Beispiele:
        | Umstand                                           | Pegel |
        | sie steht frei                                    | 52    |
        | sie steht an einer Wand                           | 55    |
        | sie hat einen Impulszuschlag von 4 dB             | 56    |
        | sie arbeitet tags 8 Stunden                       | 47    |
        | ein Schirm macht sie dort um 5 dB leiser          | 47    |
        | der Bodenfaktor ist 1                             | 47    |
        | eine 2,5 m hohe Wand entlang (50; -500) (50; 500) | 47    |
        | eine 8 m hohe Wand entlang (50; -500) (50; 500)   | 40    |

    Szenariogrundriss: Ein Emissionspegel von <Emission> dB(A)
      Angenommen eine Maschine "Bagger" mit einem Emissionspegel von <Emission> dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es eine Annahme mit "10 °C und 70 %"
      Und gibt es eine Annahme mit "ist der Boden hart"

      Beispiele:
        | Emission | Ergebnis      |
        | 80       | erfüllt       |
        | 81       | nicht erfüllt |

    Szenario: Ein Wall im Gelände schirmt ab, und der Entwurf hält ihn fest
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 112 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Angenommen Höhenpunkte auf 100 m bei (-20; -80) (-20; 80) (150; -80) (150; 80)
      Und eine Höhenlinie auf 100 m entlang (40; -70) (40; 70)
      Und eine Höhenlinie auf 108 m entlang (50; -70) (50; 70)
      Und eine Höhenlinie auf 100 m entlang (60; -70) (60; 70)
      Dann beträgt der Pegel tags 52 dB(A)
      Und nennt der Entwurf der Nebenbestimmungen "setzt das Gelände in den geprüften Höhen voraus"

    Szenario: Wo Hindernisse zählen, bemisst der Fall selbst den Schirm
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 115 dB(A)
      Und sie ist von der Art "bagger"
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann gibt es einen Hinweis mit "unter „hindernisse“ eintragen"
      Und gibt es keinen Hinweis mit "Schirmwert"
      Und gibt es tags einen Vorschlag mit "„Bagger“ wird um 7 dB leiser"

    Szenario: Eine Abschirmung zählt nicht doppelt
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 100 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und ein Schirm macht sie dort um 5 dB leiser
      Und eine 8 m hohe Wand entlang (50; -500) (50; 500)
      Dann wird der Fall zurückgewiesen mit "zählte sonst doppelt"

  Regel: Nr. 6.3.1 – Der Ort liegt 0,5 m vor dem am stärksten betroffenen Fenster, sonst mindestens 1,20 m hoch

    Szenario: Jede Bauphase hat ihr eigenes Fenster
      Angenommen ein 6 m hohes Gebäude auf (0; -5) (20; -5) (20; 5) (0; 5)
      Und das Hindernis gehört zum Gebäude des Immissionsorts
      Und das Gebäude hat Fenster in 2 m Höhe
      Und eine Bauphase "West"
      Und eine Bauphase "Ost"
      Und eine Maschine "Bagger" mit einem Emissionspegel von 60 dB(A)
      Und sie steht bei -10,5 m Ost und 0 m Nord in 2 m Höhe
      Und sie läuft in der Bauphase "West"
      Und eine Maschine "Walze" mit einem Emissionspegel von 61 dB(A)
      Und sie steht bei 30,5 m Ost und 0 m Nord in 2 m Höhe
      Und sie läuft in der Bauphase "Ost"
      Und sie arbeitet nachts 1 Stunde
      Und sie hat eine höchste Schallleistung von 94 dB(A)
      Dann nennen die Bauphasen tags "„West“ 60 dB(A); „Ost“ 61 dB(A) (überschritten, maßgeblich)"
      Und nennt der lauteste Punkt tags "Ostfassade"
      Und nennt der lauteste Punkt für die Spitze nachts "bei 20,5 Ost"
      Und beträgt der Pegel für die Spitze nachts 66 dB(A)
      Und gibt es einen Hinweis mit "0,5 m vor dem geöffneten Fenster"

    Szenariogrundriss: Ein Ort in <Höhe> m Höhe
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und er liegt bei 100 m Ost und 0 m Nord in <Höhe> m Höhe
      Und eine Maschine "Bagger" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann gibt es <Vorbehalt> Vorbehalt mit "über dem Boden"

      Beispiele:
        | Höhe | Vorbehalt |
        | 1,2  | keinen    |
        | 1,19 | einen     |

    Szenario: Ohne die Lage des Orts bleibt die Prüfung offen
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "die Lage des Immissionsorts"

  Regel: Ein Wirkpegel kann für jeden Ort angegeben sein

    Szenario: Jeder Ort bekommt den seinen, und ein fehlender ist unbekannt
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von 65 dB(A) an diesem Immissionsort
      Und sie arbeitet tags 8 Stunden
      Dann beträgt der Pegel tags 60 dB(A)
      Und gibt es eine Annahme mit "an jedem Ort wie angegeben"
      Angenommen ein Immissionsort im Gebiet "WA"
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "der Wirkpegel der Maschine „Bagger“ am Immissionsort"
      Angenommen ihr Wirkpegel beträgt an diesem Immissionsort 60 dB(A)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es keinen Vorbehalt
      Und nennt der Entwurf der Nebenbestimmungen "darf 65 dB(A) an „"
      Angenommen ihr Wirkpegel beträgt an diesem Immissionsort 61 dB(A)
      Dann lautet das Gesamtergebnis "nicht erfüllt"

    Szenario: An einem Ort ist die Maschine nicht zu hören
      Angenommen in der Falldatei steht "immissionsorte: [{id: B, gebiet: WA}, {id: A, gebiet: WA}], quellen: [{id: M, wirkpegel: {A: 55, B: keine}, betriebsdauer: {tag: 8h, nacht: 0h}}]"
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es eine Annahme mit "„M“ ist dort laut Fall nicht zu hören"
      Und nennt der Entwurf der Nebenbestimmungen "darf 55 dB(A) an „A“ nicht"

    Szenario: Ein angegebener Pegel zählt auch dort
      Angenommen in der Falldatei steht "immissionsorte: [{id: B, gebiet: WA, beurteilungspegel: {tag: 56}}, {id: A, gebiet: WA}], quellen: [{id: M, wirkpegel: {A: 55, B: keine}, betriebsdauer: {tag: 8h, nacht: 0h}}]"
      Dann lautet das Gesamtergebnis "nicht erfüllt"

    Szenario: Irgendwo muss sie zu hören sein
      Angenommen in der Falldatei steht "quellen: [{id: M, wirkpegel: keine}]"
      Dann wird der Fall zurückgewiesen mit "„keine“ gilt nur für einzelne Immissionsorte"

    Szenario: Ihre Nachtspitze gehört an den Immissionsort
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von 40 dB(A) an diesem Immissionsort
      Und sie arbeitet nachts 2 Stunden
      Dann gibt es einen Hinweis mit "Nennen Sie am Immissionsort den „spitzenpegel“"

  Regel: Nr. 3.1.3 Satz 2 – Der höchste Messwert der Nacht folgt aus der höchsten Schallleistung

    Grundlage:
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 2 m Höhe
      Und eine Maschine "Bohrgerät" mit einer Schallleistung von 98 dB(A)
      Und sie hat einen Impulszuschlag von 0 dB
      Und sie hat einen Lästigkeitszuschlag von 0 dB
      Und sie arbeitet nachts 2 Stunden

    Szenariogrundriss: <Leistung> dB(A) in 100 m, ohne Zeitkorrektur und gleich für mehrere Maschinen
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Und von ihr gibt es 2 Stück
      Dann gibt es einen Vorbehalt mit "Der höchste Messwert von „Bohrgerät“"
      Angenommen sie hat eine höchste Schallleistung von <Leistung> dB(A)
      Dann beträgt der Pegel für die Spitze nachts <Pegel> dB(A)
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"
      Und gibt es keinen Vorbehalt
      Und gibt es eine Annahme mit "Als höchster Messwert gilt"
      Und gibt es keinen Hinweis mit "„lwa_max“ ist nicht geprüft"

      Beispiele:
        | Leistung | Pegel | Ergebnis      |
        | 113      | 65    | erfüllt       |
        | 114      | 66    | nicht erfüllt |

    Szenario: Ein Schirm und eine leisere Maschine senken auch die Spitze
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Und sie hat eine höchste Schallleistung von 120 dB(A)
      Und ein Schirm macht sie dort um 5 dB leiser
      Dann beträgt der Pegel für die Spitze nachts 67 dB(A)
      Und gibt es für die Spitze nachts einen Vorschlag mit "„Bohrgerät“ wird um 2 dB leiser"

    Szenario: Auf einer Fläche kommt sie vom nächsten Punkt
      Angenommen sie arbeitet auf der Fläche (-200; -50) (50; -50) (50; 50) (-200; 50) in 2 m Höhe
      Und sie hat eine höchste Schallleistung von 108 dB(A)
      Dann beträgt der Pegel für die Spitze nachts 66 dB(A)

    Szenario: Ohne Spitzen zählt der Pegel der Maschine an diesem Punkt
      Angenommen sie arbeitet auf der Fläche (-200; -50) (50; -50) (50; 50) (-200; 50) in 2 m Höhe
      Und ihre Schallleistung hat keine Spitzen
      Dann beträgt der Pegel für die Spitze nachts 56 dB(A)

    Szenario: Eine höchste Schallleistung unter dem Mittel klärt nichts
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Und sie hat einen Impulszuschlag von 3 dB
      Und sie hat eine höchste Schallleistung von 100 dB(A)
      Dann gibt es einen Vorbehalt mit "„lwa_max“ von „Bohrgerät“ ergibt weniger als den Wirkpegel"
      Und gibt es keinen Vorbehalt mit "nicht bekannt"
      Und gibt es einen Hinweis mit "in 10 m Abstand 72 dB(A), die Maschine hat dort mit ihren Impulsen aber schon im Mittel 73 dB(A)"
      Und gibt es keinen Hinweis mit "soweit der Fall Messwerte nennt"
      Und gibt es keine Annahme mit "Als höchster Messwert gilt"
      Und nennt der Entwurf der Nebenbestimmungen nicht "Geräuschspitzen der Quelle"

    Szenario: Eine höchste Schallleistung, die das Mittel erreicht, gilt
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Und sie hat einen Impulszuschlag von 3 dB
      Und sie hat eine höchste Schallleistung von 101 dB(A)
      Dann gibt es keinen Vorbehalt
      Und gibt es keinen Hinweis mit "„lwa_max“ ist nicht verwendet"
      Und nennt der Entwurf der Nebenbestimmungen "einen Schallleistungspegel von 101 dB(A)"

    Szenario: Tags zählt sie nicht
      Angenommen sie steht 100 m vom Immissionsort entfernt
      Und sie hat eine höchste Schallleistung von 140 dB(A)
      Und sie arbeitet nachts 0 Stunden
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es einen Hinweis mit "„lwa_max“ ist nicht geprüft"
      Und gibt es keine Annahme mit "Als höchster Messwert gilt"

  Regel: Was sich widerspricht oder nicht wirken kann, wird zurückgewiesen

    Szenariogrundriss: <Meldung>
      Angenommen in der Falldatei steht "immissionsorte: [{id: IO, gebiet: MI, lage: [0, 0, 4]}], <Angaben>"
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Meldung                         | Angaben                                                   |
        | folgt schon aus den Koordinaten | quellen: [{id: M, lwa: 99, lage: [9, 9], abstand: 50}]    |
        | Die Höhe gehört zu              | quellen: [{id: M, lwa: 99, hoehe: 2, abstand: 50}]        |
        | enthält den Weg dorthin schon   | quellen: [{id: M, wirkpegel: {IO: 60}, messabstand: 10}]  |
        | enthält die Abschirmung schon   | quellen: [{id: M, wirkpegel: 60, abschirmung: 5}]         |
        | enthält die Aufstellung schon   | quellen: [{id: M, wirkpegel: 60, aufstellung: wand}]      |
        | Ohne Abstand folgt              | quellen: [{id: M, wirkpegel: 60, lwa_max: 110}]           |
        | kann nicht unter                | quellen: [{id: M, lwa: 99, lwa_max: 98}]                  |
        | stecken sie schon               | quellen: [{id: M, emissionspegel: 70, ki: 3}]             |
        | vom Immissionsort „IO“ entfernt | quellen: [{id: M, lwa: 99, lage: [0, 0, 4]}]              |
        | keine meteorologische Korrektur | prognose: {verfahren: iso-9613-2, c0: 2}                  |
        | gehört zur 18. BImSchV          | prognose: {verfahren: vdi-2714}                           |

    Szenario: Eine Maschine steht nicht in einem Gebäude
      Angenommen ein 6 m hohes Gebäude auf (0; -5) (20; -5) (20; 5) (0; 5)
      Und eine Maschine "Bagger" mit einer Schallleistung von 100 dB(A)
      Und sie steht bei 10 m Ost und 0 m Nord in 2 m Höhe
      Dann wird der Fall zurückgewiesen mit "abgebrochen"

    Szenario: An einem Gebäude braucht jede Maschine Koordinaten, und nichts gilt für einen einzelnen Punkt
      Angenommen ein 6 m hohes Gebäude auf (0; -5) (20; -5) (20; 5) (0; 5)
      Und das Hindernis gehört zum Gebäude des Immissionsorts
      Und eine Maschine "Bagger" mit einer Schallleistung von 100 dB(A)
      Dann wird der Fall zurückgewiesen mit "braucht die Maschine Koordinaten"
      Angenommen sie steht bei 50 m Ost und 0 m Nord in 2 m Höhe
      Und ein Schirm macht sie dort um 5 dB leiser
      Dann wird der Fall zurückgewiesen mit "„abschirmung“ gilt für einen einzelnen Punkt"
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Dann wird der Fall zurückgewiesen mit "„beurteilungspegel“ gilt für einen einzelnen Punkt"
