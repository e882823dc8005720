# language: de
Funktionalität: Unwahrscheinliche Eingaben
  Jede Schranke wird zweimal geprüft: knapp jenseits von ihr und genau auf ihr.

  Regel: Eine Koordinate, deren Punkt wohl Tausender trennt, lässt den Fall offen

    Szenariogrundriss: Der Ort liegt bei <Ost>, die Quelle bei <Quelle>
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein, art: <Art>}"
      Und in der Falldatei steht "immissionsorte: [{id: Haus, gebiet: WA, vorbelastung: keine, lage: [<Ost>, 22, 5]}]"
      Und in der Falldatei steht "quellen: [{id: Q, lwa: 88, lwa_max: keine, lage: [<Quelle>, -6.5, 1]}]"
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "„1.200“ bei „Haus“ gemeint? Schreiben Sie 1200 für die große Zahl oder 1.2000"

      Beispiele:
        | Ost    | Quelle | Art      | Ergebnis        | Rückfrage |
        | 1.200  | 1164   | sonstige | offen           | eine      |
        | 1200   | 1164   | sonstige | nicht erfüllt   | keine     |
        | 1.2000 | 1164   | sonstige | erfüllt         | keine     |
        | 1.200  | 601    | sonstige | offen           | eine      |
        | 1.200  | 600    | sonstige | erfüllt         | keine     |
        | 1.200  | 1164   | tagebau  | nicht anwendbar | keine     |

  Regel: Der Vorbehalt nennt Wert, Eintrag und Versehen, und ändert das Ergebnis nicht

    Grundlage:
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung

    Szenario: 5,8 statt 58 dB(A)
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von 5,8 dB(A)
      Und sie steht 30 m vom Immissionsort entfernt
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es einen Vorbehalt mit "5,8 dB unter „Schallleistungspegel (LWA)“ bei „Lüfter“ ist ungewöhnlich niedrig. Ist das Komma"
      Und gibt es keinen Vorbehalt mit "Werte dieser Art"

    Szenario: Gleiche Versehen ergeben einen einzigen Vorbehalt
      Angenommen eine Quelle "Lüfter" mit 4,5 dB(A) am Immissionsort
      Und eine Quelle "Kühler" mit 3,5 dB(A) am Immissionsort
      Dann gibt es einen Vorbehalt mit "Das gilt für 2 Werte dieser Art."
      Und gibt es keinen Vorbehalt mit "3,5"

    Szenario: Besteht keine Prüfung, ist nichts zu günstig
      Angenommen eine Quelle "Lüfter" mit 4,5 dB(A) am Immissionsort
      Und eine Quelle "Presse" mit 95 dB(A) am Immissionsort
      Dann lautet das Gesamtergebnis "nicht erfüllt"
      Und gibt es keinen Vorbehalt mit "ungewöhnlich"

  Regel: Die Schranken

    Szenariogrundriss: TA Lärm: <Schlüssel>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein}, immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, lage: [0, 0, 5]}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Schlüssel          | Vorbehalt | Text            | Angaben                                                                                                                                            |
        | lwa                | einen     | Der Wert 29,9   | quellen: [{id: Q, lwa: 29.9, abstand: 500}]                                                                                                        |
        | lwa                | keinen    | Der Wert 30     | quellen: [{id: Q, lwa: 30, abstand: 500}]                                                                                                          |
        | lwa_1h             | einen     | Der Wert 19,9   | quellen: [{id: Q, lwa_1h: 19.9, abstand: 500, betrieb: [{von: '08:00', bis: '18:00', anzahl: 4}]}]                                                 |
        | lwa_1h             | keinen    | Der Wert 20     | quellen: [{id: Q, lwa_1h: 20, abstand: 500, betrieb: [{von: '08:00', bis: '18:00', anzahl: 4}]}]                                                   |
        | lwa_max            | einen     | Der Wert 29,9   | quellen: [{id: Q, lwa: 20, lwa_max: 29.9, abstand: 500}]                                                                                           |
        | lwa_max            | keinen    | Der Wert 30     | quellen: [{id: Q, lwa: 20, lwa_max: 30, abstand: 500}]                                                                                             |
        | lwa_je_m           | einen     | Der Wert 19,9   | quellen: [{id: Q, lwa_je_m: 19.9, fahrten_je_stunde: 1, linie: [[0, 50], [50, 50]], hoehe: 1}]                                                     |
        | lwa_je_m           | keinen    | Der Wert 20     | quellen: [{id: Q, lwa_je_m: 20, fahrten_je_stunde: 1, linie: [[0, 50], [50, 50]], hoehe: 1}]                                                       |
        | lwa_je_m2          | einen     | Der Wert 14,9   | quellen: [{id: Q, lwa_je_m2: 14.9, umriss: [[0, 50], [50, 50], [50, 90]], hoehe: 1}]                                                               |
        | lwa_je_m2          | keinen    | Der Wert 15     | quellen: [{id: Q, lwa_je_m2: 15, umriss: [[0, 50], [50, 50], [50, 90]], hoehe: 1}]                                                                 |
        | innenpegel         | einen     | Der Wert 29,9   | quellen: [{id: Q, bauteil: {innenpegel: 29.9, flaeche: 10, schalldaemmmass: 10}, abstand: 500}]                                                    |
        | innenpegel         | keinen    | Der Wert 30     | quellen: [{id: Q, bauteil: {innenpegel: 30, flaeche: 10, schalldaemmmass: 10}, abstand: 500}]                                                      |
        | schalldaemmmass    | einen     | Der Wert 75,1   | quellen: [{id: Q, bauteil: {innenpegel: 90, flaeche: 10, schalldaemmmass: 75.1}, abstand: 500}]                                                    |
        | schalldaemmmass    | keinen    | Der Wert 75     | quellen: [{id: Q, bauteil: {innenpegel: 90, flaeche: 10, schalldaemmmass: 75}, abstand: 500}]                                                      |
        | schalldaemmmass_oktav | einen     | Der Wert 85,1   | quellen: [{id: Q, bauteil: {flaeche: 10, innenpegel_oktav: {63: 90, 125: 90, 250: 90, 500: 90, 1000: 90, 2000: 90, 4000: 90}, schalldaemmmass_oktav: {63: 85.1, 125: 20, 250: 20, 500: 20, 1000: 20, 2000: 20, 4000: 20}}, abstand: 500}] |
        | schalldaemmmass_oktav | keinen    | Der Wert 85     | quellen: [{id: Q, bauteil: {flaeche: 10, innenpegel_oktav: {63: 90, 125: 90, 250: 90, 500: 90, 1000: 90, 2000: 90, 4000: 90}, schalldaemmmass_oktav: {63: 85, 125: 20, 250: 20, 500: 20, 1000: 20, 2000: 20, 4000: 20}}, abstand: 500}] |
        | lwa_messung.pegel  | einen     | Der Wert 29,9   | quellen: [{id: Q, lwa_messung: {pegel: [70, 29.9], radius: 5}, abstand: 500}] |
        | lwa_messung.pegel  | keinen    | Der Wert 30     | quellen: [{id: Q, lwa_messung: {pegel: [70, 30], radius: 5}, abstand: 500}] |
        | messflaeche        | einen     | Der Wert 5,9    | quellen: [{id: Q, lwa_messung: {pegel: [70], messflaeche: 5.9}, abstand: 500}] |
        | messflaeche        | keinen    | Der Wert 6      | quellen: [{id: Q, lwa_messung: {pegel: [70], messflaeche: 6}, abstand: 500}] |
        | radius             | einen     | Der Wert 0,9    | quellen: [{id: Q, lwa_messung: {pegel: [70], radius: 0.9}, abstand: 500}] |
        | radius             | keinen    | Der Wert 1      | quellen: [{id: Q, lwa_messung: {pegel: [70], radius: 1}, abstand: 500}] |
        | quellen.laeq       | einen     | Der Wert 9,9    | quellen: [{id: Q, laeq: 9.9}]                                                                                                                      |
        | quellen.laeq       | keinen    | Der Wert 10     | quellen: [{id: Q, laeq: 10}]                                                                                                                       |
        | lafmax             | einen     | Der Wert 9,9    | quellen: [{id: Q, laeq: 5, lafmax: 9.9}]                                                                                                           |
        | lafmax             | keinen    | Der Wert 10     | quellen: [{id: Q, laeq: 5, lafmax: 10}]                                                                                                            |
        | beurteilungspegel  | einen     | Der Wert 9,9    | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: 9.9, nacht: keine}}]                                            |
        | beurteilungspegel  | keinen    | Der Wert 10     | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: 10, nacht: keine}}]                                             |
        | spitzenpegel       | einen     | Der Wert 9,9    | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: 5, nacht: keine}, spitzenpegel: {tag: 9.9}}]                    |
        | spitzenpegel       | keinen    | Der Wert 10     | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, beurteilungspegel: {tag: 5, nacht: keine}, spitzenpegel: {tag: 10}}]                     |
        | vorbelastung       | einen     | Der Wert 9,9    | immissionsorte: [{id: A, gebiet: GI, vorbelastung: {tag: 9.9}, beurteilungspegel: {tag: 50, nacht: keine}}]                                        |
        | vorbelastung       | keinen    | Der Wert 10     | immissionsorte: [{id: A, gebiet: GI, vorbelastung: {tag: 10}, beurteilungspegel: {tag: 50, nacht: keine}}]                                         |
        | fremdgeraeusch_l95 | einen     | Der Wert 80,1   | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, fremdgeraeusch_l95: {tag: 80.1}, beurteilungspegel: {tag: 50, nacht: keine}}]            |
        | fremdgeraeusch_l95 | keinen    | Der Wert 80     | immissionsorte: [{id: A, gebiet: GI, vorbelastung: keine, fremdgeraeusch_l95: {tag: 80}, beurteilungspegel: {tag: 50, nacht: keine}}]              |
        | quellen.abstand    | einen     | Der Wert 5000,1 | quellen: [{id: Q, lwa: 80, abstand: 5000.1}]                                                                                                       |
        | quellen.abstand    | keinen    | Der Wert 5000   | quellen: [{id: Q, lwa: 80, abstand: 5000}]                                                                                                         |
        | lage               | einen     | Der Wert 5001   | quellen: [{id: Q, lwa: 80, lage: [5001, 0, 1]}]                                                                                                    |
        | lage               | keinen    | Der Wert 5000   | quellen: [{id: Q, lwa: 80, lage: [5000, 0, 1]}]                                                                                                    |
        | di                 | einen     | Der Wert -25,1  | quellen: [{id: Q, lwa: 80, abstand: 500, di: -25.1}]                                                                                               |
        | di                 | keinen    | Der Wert -25    | quellen: [{id: Q, lwa: 80, abstand: 500, di: -25}]                                                                                                 |
        | cmet               | einen     | Der Wert 4,1    | quellen: [{id: Q, laeq: 30, cmet: 4.1}]                                                                                                            |
        | cmet               | keinen    | Der Wert 4      | quellen: [{id: Q, laeq: 30, cmet: 4}]                                                                                                              |
        | c0                 | einen     | Der Wert 5,1    | quellen: [{id: Q, lwa: 60, lage: [50, 0, 1]}], prognose: {verfahren: iso-9613-2, c0: 5.1}                                                          |
        | c0                 | keinen    | Der Wert 5      | quellen: [{id: Q, lwa: 60, lage: [50, 0, 1]}], prognose: {verfahren: iso-9613-2, c0: 5}                                                            |
        | hindernisse.hoehe  | einen     | Der Wert 100,1  | quellen: [{id: Q, lwa: 60, lage: [50, 0, 1]}], prognose: {verfahren: iso-9613-2}, hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], hoehe: 100.1}] |
        | hindernisse.hoehe  | keinen    | Der Wert 100    | quellen: [{id: Q, lwa: 60, lage: [50, 0, 1]}], prognose: {verfahren: iso-9613-2}, hindernisse: [{id: H, umriss: [[20, -9], [20, 9], [25, 0]], hoehe: 100}]   |
        | betrieb.dauer      | einen     | Der Wert 59,9   | quellen: [{id: Q, laeq: 30, betrieb: [{dauer: 59.9s}]}]                                                                                            |
        | betrieb.dauer      | keinen    | Der Wert 60     | quellen: [{id: Q, laeq: 30, betrieb: [{dauer: 60s}]}]                                                                                              |
        | betrieb.dauer      | keinen    | Der Wert 5      | quellen: [{id: Q, laeq: 30, betrieb: [{von: '08:00', bis: '18:00', anzahl: 4, dauer: 5s}]}]                                                        |

    Szenariogrundriss: 18. BImSchV: <Schlüssel>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "18. BImSchV"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: GE, lage: [0, 0, 5]}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Schlüssel      | Vorbehalt | Text           | Angaben                                                                    |
        | laeq_messungen | einen     | Der Wert 9,9   | quellen: [{id: Q, laeq_messungen: [9.9, 9.9, 9.9], schwankung_gering: ja}] |
        | laeq_messungen | keinen    | Der Wert 10    | quellen: [{id: Q, laeq_messungen: [10, 10, 10], schwankung_gering: ja}]    |
        | impulspegel    | einen     | Der Wert 9,9   | quellen: [{id: Q, laeq: 5, impulse_je_minute: 1, impulspegel: 9.9}]        |
        | impulspegel    | keinen    | Der Wert 10    | quellen: [{id: Q, laeq: 5, impulse_je_minute: 1, impulspegel: 10}]         |
        | daempfung      | einen     | Der Wert 110,1 | quellen: [{id: Q, lwa: 90, daempfung: 110.1}]                              |
        | daempfung      | keinen    | Der Wert 110   | quellen: [{id: Q, lwa: 90, daempfung: 110}]                                |

    Szenariogrundriss: AVV Baulärm: <Schlüssel>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: GI}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Schlüssel           | Vorbehalt | Text          | Angaben                                                                               |
        | quellen.lwa         | einen     | Der Wert 59,9 | quellen: [{id: Q, lwa: 59.9, abstand: 500, betriebsdauer: {tag: 1h, nacht: 0}}]       |
        | quellen.lwa         | keinen    | Der Wert 60   | quellen: [{id: Q, lwa: 60, abstand: 500, betriebsdauer: {tag: 1h, nacht: 0}}]         |
        | messwerte           | einen     | Der Wert 19,9 | quellen: [{id: Q, messwerte: [19.9, 19.9, 19.9], betriebsdauer: {tag: 1h, nacht: 0}}] |
        | messwerte           | keinen    | Der Wert 20   | quellen: [{id: Q, messwerte: [20, 20, 20], betriebsdauer: {tag: 1h, nacht: 0}}]       |
        | wirkpegel           | einen     | Der Wert 19,9 | quellen: [{id: Q, wirkpegel: 19.9, betriebsdauer: {tag: 1h, nacht: 0}}]               |
        | wirkpegel           | keinen    | Der Wert 20   | quellen: [{id: Q, wirkpegel: 20, betriebsdauer: {tag: 1h, nacht: 0}}]                 |
        | betriebsdauer.tag   | einen     | Der Wert 59,9 | quellen: [{id: Q, wirkpegel: 40, betriebsdauer: {tag: 59.9s, nacht: 0}}]              |
        | betriebsdauer.tag   | keinen    | Der Wert 60   | quellen: [{id: Q, wirkpegel: 40, betriebsdauer: {tag: 60s, nacht: 0}}]                |
        | betriebsdauer.nacht | einen     | Der Wert 59,9 | quellen: [{id: Q, wirkpegel: 40, betriebsdauer: {tag: 1h, nacht: 59.9s}}]             |
        | betriebsdauer.nacht | keinen    | Der Wert 60   | quellen: [{id: Q, wirkpegel: 40, betriebsdauer: {tag: 1h, nacht: 60s}}]               |

    Szenariogrundriss: Baumaschinen: <Schlüssel>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "Baumaschinen"
      Und in der Falldatei steht "stichtag: 01.06.1978, maschine: {art: Radlader, leistung_kw: 100, inbetriebnahme: 01.01.1978}"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Schlüssel      | Vorbehalt | Text          | Angaben                                                                                                                                                       |
        | emissionspegel | einen     | Der Wert 39,9 | vorgaenge: [{art: Standlauf, emissionspegel: 39.9}]                                                                                                           |
        | emissionspegel | keinen    | Der Wert 40   | vorgaenge: [{art: Standlauf, emissionspegel: 40}]                                                                                                             |
        | messpunkte     | einen     | Der Wert 39,9 | vorgaenge: [{art: Standlauf, emissionspegel: 80}, {art: Arbeitszyklus, messpunkte: [[39.9], [70], [70], [70], [70], [70], [70], [70]], umfang_messlinie: 63}] |
        | messpunkte     | keinen    | Der Wert 40   | vorgaenge: [{art: Standlauf, emissionspegel: 80}, {art: Arbeitszyklus, messpunkte: [[40], [70], [70], [70], [70], [70], [70], [70]], umfang_messlinie: 63}]   |

    Szenariogrundriss: 16. BImSchV: <Schlüssel>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "16. BImSchV"
      Und in der Falldatei steht "stichtag: 02.03.2020, vorhaben: {verkehrsweg: strasse, art: neubau}, immissionsorte: [{id: A, gebiet: GE, lage: [0, 0, 5]}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Schlüssel                    | Vorbehalt | Text            | Angaben                                                                                                                                                                                                          |
        | strassen.abstand             | einen     | Der Wert 3000,1 | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 500, abstand: 3000.1, ortshoehe: 5}]                                                                                  |
        | strassen.abstand             | keinen    | Der Wert 3000   | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 500, abstand: 3000, ortshoehe: 5}]                                                                                    |
        | gleise.abstand               | einen     | Der Wert 3000,1 | gleise: [{id: G, fahrbahn: rasen, abstand: 3000.1, ortshoehe: 5, zuege: [{art: s-bahn, anzahl: {tag: 10, nacht: 2}, geschwindigkeit: 80}]}], vorhaben: {verkehrsweg: schiene, art: neubau}, stichtag: 02.03.2010 |
        | gleise.abstand               | keinen    | Der Wert 3000   | gleise: [{id: G, fahrbahn: rasen, abstand: 3000, ortshoehe: 5, zuege: [{art: s-bahn, anzahl: {tag: 10, nacht: 2}, geschwindigkeit: 80}]}], vorhaben: {verkehrsweg: schiene, art: neubau}, stichtag: 02.03.2010   |
        | pegelaenderung               | einen     | Der Wert -25,1  | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 500, abstand: 500, ortshoehe: 5, pegelaenderung: -25.1}]                                                              |
        | pegelaenderung               | keinen    | Der Wert -25    | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 500, abstand: 500, ortshoehe: 5, pegelaenderung: -25}]                                                                |
        | strassen.dtv                 | einen     | Der Wert 49,9   | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 49.9, abstand: 500, ortshoehe: 5}]                                                                                    |
        | strassen.dtv                 | keinen    | Der Wert 50     | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 30, belag: gussasphalt, dtv: 50, abstand: 500, ortshoehe: 5}]                                                                                      |
        | strassen.lw_strich           | einen     | Der Wert 29,9   | strassen: [{id: S, lw_strich: {tag: 29.9, nacht: 40}, fahrstreifen: [[[0, 500], [100, 500]]]}], vorhaben: {verkehrsweg: strasse, art: neubau}, stichtag: 02.03.2026                                              |
        | strassen.lw_strich           | keinen    | Der Wert 30     | strassen: [{id: S, lw_strich: {tag: 30, nacht: 40}, fahrstreifen: [[[0, 500], [100, 500]]]}], vorhaben: {verkehrsweg: strasse, art: neubau}, stichtag: 02.03.2026                                                |
        | strassen.geschwindigkeit     | einen     | Der Wert 9,9    | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 9.9, belag: gussasphalt, dtv: 500, abstand: 500, ortshoehe: 5}]                                                                                    |
        | strassen.geschwindigkeit     | keinen    | Der Wert 10     | strassen: [{id: S, gattung: gemeindestrasse, geschwindigkeit: 10, belag: gussasphalt, dtv: 500, abstand: 500, ortshoehe: 5}]                                                                                     |
        | gleise.zuege.geschwindigkeit | einen     | Der Wert 19,9   | gleise: [{id: G, fahrbahn: rasen, abstand: 500, ortshoehe: 5, zuege: [{art: s-bahn, anzahl: {tag: 10, nacht: 2}, geschwindigkeit: 19.9}]}], vorhaben: {verkehrsweg: schiene, art: neubau}, stichtag: 02.03.2010  |
        | gleise.zuege.geschwindigkeit | keinen    | Der Wert 20     | gleise: [{id: G, fahrbahn: rasen, abstand: 500, ortshoehe: 5, zuege: [{art: s-bahn, anzahl: {tag: 10, nacht: 2}, geschwindigkeit: 20}]}], vorhaben: {verkehrsweg: schiene, art: neubau}, stichtag: 02.03.2010    |

    Szenariogrundriss: DIN 45691: <Schlüssel>, <Vorbehalt> Vorbehalt
      Angenommen eine Prüfung nach "DIN 45691"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: GI, lage: [0, 0]}]"
      Und in der Falldatei steht "<Angaben>"
      Dann gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Schlüssel             | Vorbehalt | Text          | Angaben                                                                                                                                                                                       |
        | lek                   | einen     | Der Wert 19,9 | teilflaechen: [{id: F, umriss: [[0, 50], [50, 50], [50, 90]], lek: {tag: 19.9, nacht: 40}}]                                                                                                   |
        | lek                   | keinen    | Der Wert 20   | teilflaechen: [{id: F, umriss: [[0, 50], [50, 50], [50, 90]], lek: {tag: 20, nacht: 40}}]                                                                                                     |
        | teilflaechen.umriss   | einen     | Der Wert 9,9  | teilflaechen: [{id: F, umriss: [[0, 50], [9.9, 50], [9.9, 51], [0, 51]], lek: {tag: 50, nacht: 40}}]                                                                                          |
        | teilflaechen.umriss   | keinen    | Der Wert 10   | teilflaechen: [{id: F, umriss: [[0, 50], [10, 50], [10, 51], [0, 51]], lek: {tag: 50, nacht: 40}}]                                                                                            |
        | zusatzkontingent      | einen     | Der Wert 30,1 | teilflaechen: [{id: F, umriss: [[0, 500], [50, 500], [50, 540]], lek: {tag: 30, nacht: 40}}], immissionsorte: [{id: A, gebiet: GI, lage: [0, 0], zusatzkontingent: {tag: 30.1, nacht: 0}}]    |
        | zusatzkontingent      | keinen    | Der Wert 30   | teilflaechen: [{id: F, umriss: [[0, 500], [50, 500], [50, 540]], lek: {tag: 30, nacht: 40}}], immissionsorte: [{id: A, gebiet: GI, lage: [0, 0], zusatzkontingent: {tag: 30, nacht: 0}}]      |
        | gesamt_immissionswert | einen     | Der Wert 70,1 | teilflaechen: [{id: F, umriss: [[0, 50], [50, 50], [50, 90]], lek: {tag: 50, nacht: 40}}], immissionsorte: [{id: A, gebiet: GI, lage: [0, 0], gesamt_immissionswert: {tag: 70.1, nacht: 50}}] |
        | gesamt_immissionswert | keinen    | Der Wert 70   | teilflaechen: [{id: F, umriss: [[0, 50], [50, 50], [50, 90]], lek: {tag: 50, nacht: 40}}], immissionsorte: [{id: A, gebiet: GI, lage: [0, 0], gesamt_immissionswert: {tag: 70, nacht: 50}}]   |
