# language: de
Funktionalität: Unwahrscheinliche Höhen
  Jede Schranke wird knapp jenseits von ihr und genau auf ihr geprüft.

  Regel: Eine Höhe, die über dem Meer gemeint oder vertippt sein kann, gibt einen Vorbehalt

    Szenariogrundriss: Anlage: <Was>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein}, prognose: {verfahren: iso-9613-2}"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 5]}]"
      Und in der Falldatei steht "quellen: [{id: Q, lwa: 60, lage: [50, 0, 1]}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Was                      | Vorbehalt | Text               | Angaben                                                                                                                                                                                                             |
        | Quelle                   | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 10], [99, -99, 10], [99, 99, 10], [-99, 99, 10]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 12.1]}]                                                                                  |
        | Quelle                   | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 10], [99, -99, 10], [99, 99, 10], [-99, 99, 10]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 12]}]                                                                                    |
        | Quelle, hohes Land       | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 99]}]                                                                                |
        | Quelle, hohes Land       | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 98.9]}]                                                                              |
        | Quelle, tiefes Land      | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 10], [99, -99, 10], [99, 99, 10], [-99, 99, 10]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 19.9]}]                                                                                  |
        | Quelle, tiefes Land      | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 10], [99, -99, 10], [99, 99, 10], [-99, 99, 10]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 20]}]                                                                                    |
        | Fläche                   | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, quellen: [{id: Q, lwa: 60, umriss: [[50, 0], [60, 0], [60, 9]], hoehe: 101}]                                                  |
        | Fläche                   | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, quellen: [{id: Q, lwa: 60, umriss: [[50, 0], [60, 0], [60, 9]], hoehe: 1}]                                                    |
        | Linie                    | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, quellen: [{id: Q, lwa: 60, linie: [[50, 0, 1], [60, 0, 101]]}]                                                                |
        | Linie                    | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, quellen: [{id: Q, lwa: 60, linie: [[50, 0, 1], [60, 0, 1]]}]                                                                  |
        | Ort                      | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 10], [99, -99, 10], [99, 99, 10], [-99, 99, 10]]}, immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 12.1]}]                                                    |
        | Ort                      | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 10], [99, -99, 10], [99, 99, 10], [-99, 99, 10]]}, immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 12]}]                                                      |
        | Wand                     | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 5], [99, -99, 5], [99, 99, 5], [-99, 99, 5]]}, hindernisse: [{id: H, linie: [[20, -9], [20, 9]], hoehe: 6.1}]                                                                        |
        | Wand                     | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 5], [99, -99, 5], [99, 99, 5], [-99, 99, 5]]}, hindernisse: [{id: H, linie: [[20, -9], [20, 9]], hoehe: 6}]                                                                          |
        | Gebäude                  | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 15], [99, -99, 15], [99, 99, 15], [-99, 99, 15]]}, hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], hoehe: 20.1}]                                                         |
        | Gebäude                  | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 15], [99, -99, 15], [99, 99, 15], [-99, 99, 15]]}, hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], hoehe: 20}]                                                           |
        | Quelle ohne Gelände      | einen     | über dem Meer      | quellen: [{id: Q, lwa: 60, lage: [50, 0, 60.1]}]                                                                                                                                                                    |
        | Quelle ohne Gelände      | keinen    | über dem Meer      | quellen: [{id: Q, lwa: 60, lage: [50, 0, 60]}]                                                                                                                                                                      |
        | Ort ohne Gelände         | einen     | über dem Meer      | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 60.1]}]                                                                                                                                      |
        | Ort ohne Gelände         | keinen    | über dem Meer      | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 60]}]                                                                                                                                        |
        | Oberkante ohne Gelände   | einen     | über dem Meer      | hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], oberkante: 20.1}]                                                                                                                                       |
        | Oberkante ohne Gelände   | keinen    | über dem Meer      | hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], oberkante: 20}]                                                                                                                                         |
        | Höhe einer Wand          | einen     | kaum eine Wand     | hindernisse: [{id: H, linie: [[20, -9], [20, 9]], hoehe: 12.1}]                                                                                                                                                     |
        | Höhe einer Wand          | keinen    | kaum eine Wand     | hindernisse: [{id: H, linie: [[20, -9], [20, 9]], hoehe: 12}]                                                                                                                                                       |
        | Oberkante einer Wand     | einen     | kaum eine Wand     | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, hindernisse: [{id: H, linie: [[20, -9], [20, 9]], oberkante: [104, 112.1]}]                                                   |
        | Oberkante einer Wand     | keinen    | kaum eine Wand     | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, hindernisse: [{id: H, linie: [[20, -9], [20, 9]], oberkante: [104, 112]}]                                                     |
        | Oberkante eines Gebäudes | einen     | kaum ein Gebäude   | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], oberkante: 200.1}]                                                |
        | Oberkante eines Gebäudes | keinen    | kaum ein Gebäude   | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]]}, hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], oberkante: 200}]                                                  |
        | Krone                    | einen     | Die Höhe 113       | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]], linien: [[[17, -60, 100], [33, -60, 100], [33, 60, 100], [17, 60, 100], [17, -60, 100]], [[25, -40, 113.1], [25, 40, 113.1]]]} |
        | Krone                    | keinen    | Die Höhe 113       | gelaende: {punkte: [[-99, -99, 100], [99, -99, 100], [99, 99, 100], [-99, 99, 100]], linien: [[[17, -60, 100], [33, -60, 100], [33, 60, 100], [17, 60, 100], [17, -60, 100]], [[25, -40, 113], [25, 40, 113]]]}     |
        | Hohe Quelle              | einen     | kaum eine Quelle   | gelaende: {punkte: [[-99, -99, 200], [99, -99, 200], [99, 99, 200], [-99, 99, 200]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 60.1]}] |
        | Hohe Quelle              | keinen    | kaum eine Quelle   | gelaende: {punkte: [[-99, -99, 200], [99, -99, 200], [99, 99, 200], [-99, 99, 200]]}, quellen: [{id: Q, lwa: 60, lage: [50, 0, 60]}] |
        | Hoher Ort                | einen     | Hochhaus           | gelaende: {punkte: [[-99, -99, 200], [99, -99, 200], [99, 99, 200], [-99, 99, 200]]}, immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 30.1]}] |
        | Hoher Ort                | keinen    | Hochhaus           | gelaende: {punkte: [[-99, -99, 200], [99, -99, 200], [99, 99, 200], [-99, 99, 200]]}, immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 30]}] |
        | Kuppe                    | einen     | überragt alle      | gelaende: {punkte: [[-99, -99, 200], [99, -99, 200], [99, 99, 200], [-99, 99, 200], [25, 0, 215.1]]} |
        | Kuppe                    | keinen    | überragt alle      | gelaende: {punkte: [[-99, -99, 200], [99, -99, 200], [99, 99, 200], [-99, 99, 200], [25, 0, 215]]} |

    Szenariogrundriss: Verkehr: <Was>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "16. BImSchV"
      Und in der Falldatei steht "stichtag: 02.03.2026, vorhaben: {verkehrsweg: strasse, art: neubau}, immissionsorte: [{id: A, gebiet: GE, lage: [0, 0, 5]}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Was                 | Vorbehalt | Text               | Angaben                                                                                                                                                                                      |
        | Straße              | einen     | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 5], [99, -99, 5], [99, 99, 5], [-99, 99, 5]]}, strassen: [{id: S, lw_strich: {tag: 60, nacht: 50}, fahrstreifen: [[[-50, 50, 6.1], [50, 50, 6.1]]]}]          |
        | Straße              | keinen    | Etwa so hoch liegt | gelaende: {punkte: [[-99, -99, 5], [99, -99, 5], [99, 99, 5], [-99, 99, 5]]}, strassen: [{id: S, lw_strich: {tag: 60, nacht: 50}, fahrstreifen: [[[-50, 50, 6], [50, 50, 6]]]}]              |
        | Straße ohne Gelände | einen     | über dem Meer      | strassen: [{id: S, lw_strich: {tag: 60, nacht: 50}, fahrstreifen: [[[-50, 50, 20.1], [50, 50, 20.1]]]}]                                                                                      |
        | Straße ohne Gelände | keinen    | über dem Meer      | strassen: [{id: S, lw_strich: {tag: 60, nacht: 50}, fahrstreifen: [[[-50, 50, 20], [50, 50, 20]]]}]                                                                                          |
        | ortshoehe           | einen     | über dem Meer      | stichtag: 02.03.2020, immissionsorte: [{id: A, gebiet: GE}], strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 500, abstand: 500, ortshoehe: 60.1}] |
        | ortshoehe           | keinen    | über dem Meer      | stichtag: 02.03.2020, immissionsorte: [{id: A, gebiet: GE}], strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 500, abstand: 500, ortshoehe: 60}]   |

    Szenario: Der hohe Ort besteht ohnehin nicht
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein}, quellen: [{id: Q, lwa: 110, lwa_max: keine, lage: [5, 0, 60]}]"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA, vorbelastung: keine, lage: [0, 0, 61]}, {id: B, gebiet: GI, vorbelastung: keine, lage: [900, 0, 5]}]"
      Dann lautet das Gesamtergebnis "nicht erfüllt"
      Und gibt es keinen Vorbehalt mit "über dem Meer"
