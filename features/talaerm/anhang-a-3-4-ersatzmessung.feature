# language: de
Funktionalität: TA Lärm Anhang A.3.4 – Ersatzmessungen
  Im Mischgebiet gelten nachts 45 dB(A), für Spitzen 65 dB(A). Eine Schallleistung von 90 dB(A) ergibt überschlägig
  62 dB(A) in 10 m und 42 dB(A) in 100 m Abstand.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und die Pegel stammen aus einer Messung
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung

  Regel: A.3.4.2 – Die Prognose überträgt die Messung vom Ersatzort auf den Immissionsort

    Grundlage:
      Angenommen eine Quelle "Kühler" mit einer Schallleistung von 90 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und ein Ersatzort "Zaun"
      Und bei der Ersatzmessung läuft "Kühler" in 10 m Abstand

    Szenariogrundriss: <gemessen> dB(A) am Ersatzort sind <Pegel> dB(A) am Immissionsort, in der <Anlass>
      Angenommen es geht um eine <Anlass>
      Und die Ersatzmessung ergibt <gemessen> dB(A)
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und beträgt der gewertete Pegel nachts <gewertet> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es einen Hinweis mit "nach der Prognose 62"
      Und gibt es eine Annahme mit "Ersatzort festgelegt"
      Und nennt die Herleitung nachts "Unterschied von Messung und Prognose"

      Beispiele:
        | gemessen | Anlass      | Pegel | gewertet | Ergebnis      |
        | 65       | Genehmigung | 45    | 45       | erfüllt       |
        | 66       | Genehmigung | 46    | 46       | nicht erfüllt |
        | 68       | Überwachung | 48    | 45       | erfüllt       |
        | 69       | Überwachung | 49    | 46       | nicht erfüllt |

    Szenario: Eine Quelle, die nicht mitgemessen ist, bleibt, wie sie ist, und bekommt keinen Messabschlag
      Angenommen es geht um eine Überwachung
      Und die Ersatzmessung ergibt 65 dB(A)
      Und eine Quelle "Pumpe" mit einer Schallleistung von 90 dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Dann beträgt der Pegel nachts 46,76 dB(A)
      Und beträgt der gewertete Pegel nachts 45 dB(A)

    Szenario: Von mehreren Ersatzorten zählt der ungünstigste
      Angenommen die Ersatzmessung ergibt 64 dB(A)
      Und ein Ersatzort "Tor"
      Und bei der Ersatzmessung läuft "Kühler" in 10 m Abstand
      Und die Ersatzmessung ergibt 60 dB(A)
      Dann beträgt der Pegel nachts 44 dB(A)
      Und gibt es einen Hinweis mit "um 2 dB"

    Szenario: Der Entwurf setzt die gemessene Schallleistung fest
      Angenommen die Ersatzmessung ergibt 60 dB(A)
      Dann nennt der Entwurf der Nebenbestimmungen "darf 88 dB(A) nicht"

    Szenario: Zu einem gemessenen Bauteil kommt kein Sicherheitszuschlag
      Angenommen in der Falldatei steht "quellen: [{id: Kühler, abstand: 100, tieffrequent: ja, bauteil: {innenpegel: 99, flaeche: 100, schalldaemmmass: 25}}]"
      Und die Ersatzmessung ergibt 63 dB(A)
      Dann beträgt der Pegel nachts 43 dB(A)
      Und gibt es einen Hinweis mit "um 1 dB"

    Szenario: Ein Vorschlag senkt den berichtigten Pegel
      Angenommen die Ersatzmessung ergibt 70 dB(A)
      Dann muss der Pegel nachts um 5 dB sinken

    Szenario: Eine Richtwirkung zählt nicht doppelt
      Angenommen die Ersatzmessung ergibt 56 dB(A)
      Und sie hat ein Richtwirkungsmaß von -10 dB
      Dann wird der Fall zurückgewiesen mit "Richtung zum Ersatzort"
      Angenommen auf ihrem Weg zum Ersatzort gilt "di" mit -10 dB
      Dann beträgt der Pegel nachts 36 dB(A)

    Szenario: Der gemessene Impulszuschlag wird übertragen
      Angenommen die Ersatzmessung ergibt 62 dB(A)
      Dann gibt es einen Vorbehalt mit "Impuls"
      Angenommen die Ersatzmessung ergibt für "lafteq" 64,5 dB(A)
      Dann beträgt der Pegel nachts 44,5 dB(A)
      Und nennt der Entwurf der Nebenbestimmungen "nicht lauter oder häufiger"

    Szenariogrundriss: Die gemessene Spitze von <gemessen> dB(A) wird übertragen, ohne Messabschlag
      Angenommen es geht um eine Überwachung
      Und die Ersatzmessung ergibt 60 dB(A)
      Und die Ersatzmessung ergibt für "lafmax" <gemessen> dB(A)
      Dann beträgt der Pegel für die Spitze nachts <Spitze> dB(A)
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"
      Angenommen ihre Schallleistung hat keine Spitzen
      Dann beträgt der Pegel für die Spitze nachts <Spitze> dB(A)

      Beispiele:
        | gemessen | Spitze | Ergebnis      |
        | 85       | 65     | erfüllt       |
        | 86       | 66     | nicht erfüllt |

    Szenariogrundriss: Die Spitze der Prognose von 62 dB(A) steigt mit der Messung, sinkt aber nicht
      Angenommen sie hat eine höchste Schallleistung von 110 dB(A)
      Und die Ersatzmessung ergibt <gemessen> dB(A)
      Dann beträgt der Pegel für die Spitze nachts <ohne Maximum> dB(A)
      Angenommen die Ersatzmessung ergibt für "lafmax" <Maximum> dB(A)
      Dann beträgt der Pegel für die Spitze nachts <Spitze> dB(A)

      Beispiele:
        | gemessen | ohne Maximum | Maximum | Spitze |
        | 60       | 62           | 70      | 62     |
        | 64       | 64           | 87      | 67     |

    Szenariogrundriss: Von 69 dB(A) geht ein Fremdgeräusch von <Fremd> dB(A) <wie> ab
      Angenommen die Ersatzmessung ergibt 69 dB(A)
      Und die Ersatzmessung ergibt für "fremdgeraeusch" <Fremd> dB(A)
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "Davon ist das Fremdgeräusch"

      Beispiele:
        | Fremd | wie        | Ergebnis      | Hinweis |
        | 66    | voll       | nicht erfüllt | einen   |
        | 66,1  | nicht voll | nicht erfüllt | keinen  |
        | 68    | nicht voll | offen         | keinen  |

    Szenariogrundriss: Eine Messung weit unter der Prognose könnte abgeschirmt sein (<Leistung> dB(A))
      Angenommen in der Falldatei steht "quellen: [{id: Kühler, lwa: <Leistung>, abstand: 100}]"
      Und die Ersatzmessung ergibt 60 dB(A)
      Dann beträgt der Pegel nachts 40 dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "Mikrofon könnte abgeschirmt"

      Beispiele:
        | Leistung | Vorbehalt |
        | 93       | keinen    |
        | 94       | einen     |

    Szenariogrundriss: Die Prognose allein bekäme auch keinen Messabschlag (<gemessen> statt 66 dB(A))
      Angenommen es geht um eine Überwachung
      Und in der Falldatei steht "quellen: [{id: Kühler, lwa: 94, abstand: 100}]"
      Und die Ersatzmessung ergibt <gemessen> dB(A)
      Dann gibt es <Vorbehalt> Vorbehalt mit "Mikrofon könnte abgeschirmt"

      Beispiele:
        | gemessen | Vorbehalt |
        | 63       | keinen    |
        | 62,9     | einen     |

    Szenariogrundriss: <gemessen> statt 62 dB(A) sehen nach einem Versehen aus, auch wenn die Prognose besteht
      Angenommen die Ersatzmessung ergibt <gemessen> dB(A)
      Dann gibt es <Vorbehalt> Vorbehalt mit "Stimmen Messwert, Lage und Abstand"

      Beispiele:
        | gemessen | Vorbehalt |
        | 52       | keinen    |
        | 51,9     | einen     |

    Szenario: Ein Fremdgeräusch weit über dem Messwert ist wohl mit ihm vertauscht
      Angenommen die Ersatzmessung ergibt 60 dB(A)
      Und die Ersatzmessung ergibt für "fremdgeraeusch" 63 dB(A)
      Dann beträgt der Pegel nachts 40 dB(A)
      Angenommen die Ersatzmessung ergibt für "fremdgeraeusch" 63,1 dB(A)
      Dann wird der Fall zurückgewiesen mit "vertauscht"

    Szenario: Zu Impulsen gehört der Taktmaximal-Mittelungspegel
      Angenommen die Ersatzmessung ergibt 60 dB(A)
      Und das Geräusch am Ersatzort ist impulshaltig
      Dann wird der Fall zurückgewiesen mit "fehlt „lafteq“"

    Szenariogrundriss: Fällt der Pegel von <laut> auf <leise> dB(A), kann die Quelle stillgestanden haben
      Angenommen am Ersatzort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 22:02 <laut> dB(A) mit Spitzen von 70 dB(A) und 70 dB(C)
      Und es zeigt vom 02.03.2026 22:02 bis zum 02.03.2026 22:10 <leise> dB(A) mit Spitzen von 70 dB(A) und 70 dB(C)
      Und das Geräusch am Ersatzort ist nicht impulshaltig
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "in den leisen Minuten"

      Beispiele:
        | laut | leise | Ergebnis | Rückfrage |
        | 66   | 61    | erfüllt  | keine     |
        | 66   | 60,9  | offen    | eine      |
        | 65   | 45    | erfüllt  | keine     |

    Szenario: Ohne Koordinaten kann jedes Hindernis im Weg stehen
      Angenommen die Ersatzmessung ergibt 60 dB(A)
      Und in der Falldatei steht "hindernisse: [{id: W, linie: [[5, -30], [5, 30]], hoehe: 6}]"
      Dann wird der Fall zurückgewiesen mit "das Hindernis „W“ die Quelle abschirmen"

    Szenario: Auch die überschlägige Prognose braucht den Bewuchs auf dem Weg zum Ersatzort
      Angenommen die Ersatzmessung ergibt 60 dB(A)
      Und in der Falldatei steht "quellen: [{id: Kühler, lwa: 90, abstand: 100, bewuchs: 3}]"
      Dann wird der Fall zurückgewiesen mit "„daempfung“"

    Szenario: Die Werte können aus der Datei des Messgeräts kommen
      Angenommen am Ersatzort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 22:10 61 dB(A) mit Spitzen von 64 dB(A) und 85 dB(C)
      Dann wird der Fall zurückgewiesen mit "impulshaltig"
      Angenommen das Geräusch am Ersatzort ist nicht impulshaltig
      Dann beträgt der Pegel nachts 41 dB(A)
      Und beträgt der Pegel für die Spitze nachts 44 dB(A)
      Und gibt es einen Vorbehalt mit "C-bewerteter Pegel"
      Angenommen das Geräusch am Ersatzort ist impulshaltig
      Dann beträgt der Pegel nachts 44 dB(A)

    Szenariogrundriss: Was sich nicht übertragen lässt, wird zurückgewiesen
      Angenommen die Ersatzmessung ergibt 60 dB(A)
      Und in der Falldatei steht "quellen: [{<Quelle>}]"
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Quelle                                                       | Meldung                |
        | id: Kuehler, lwa: 90, abstand: 100                           | Möglich sind           |
        | id: Kühler, laeq: 40                                         | keine Schallleistung   |
        | id: Kühler, lwa: {tag: 90, nacht: 80}, abstand: 100          | nur ein Zustand        |
        | id: Kühler, lwa_1h: 80, abstand: 100, betrieb: [{anzahl: 3}] | zählt Vorgänge         |
        | id: Kühler, lwa: 90, abstand: 100, lafmax: 50                | stattdessen „lwa_max“  |

  Regel: A.3.4.2 Abs. 1 – Das Geräusch am Ersatzort muss das am Immissionsort kennzeichnen

    Grundlage:
      Angenommen eine Quelle "Kühler" mit einer Schallleistung von 90 dB(A)
      Und sie steht 1000 m vom Immissionsort entfernt
      Und ein Ersatzort "Zaun"
      Und bei der Ersatzmessung läuft "Kühler" in 10 m Abstand
      Und bei der Ersatzmessung läuft "Pumpe" in 1000 m Abstand

    Szenariogrundriss: Die Messung sagt nichts über eine Pumpe, die am Ersatzort nicht zu hören ist (<Leistung> dB(A))
      Angenommen eine Quelle "Pumpe" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und die Ersatzmessung ergibt <gemessen> dB(A)
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "ungleich von der Prognose"

      Beispiele:
        | Leistung | gemessen | Vorbehalt |
        | 93       | 60       | keinen    |
        | 94       | 60       | einen     |
        | 86       | 63       | keinen    |
        | 87       | 63       | einen     |

    Szenariogrundriss: Auch der Messabschlag für diese Pumpe steht unter Vorbehalt (<Leistung> dB(A))
      Angenommen es geht um eine Überwachung
      Und eine Quelle "Pumpe" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und die Ersatzmessung ergibt 62 dB(A)
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "nicht wirklich gemessen"

      Beispiele:
        | Leistung | Vorbehalt |
        | 93       | keinen    |
        | 94       | einen     |

  Regel: A.3.4.2 Abs. 2 – Für den Ersatzort gilt dieselbe Prognose

    Grundlage:
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
      Und in der Falldatei steht "prognose: {verfahren: iso-9613-2}, hindernisse: [{id: Haus, umriss: [[0, 50], [10, 50], [10, 60], [0, 60]], hoehe: 8, absorption: 1}]"
      Und eine Quelle "Kühler" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 4 m Höhe
      Und ein Ersatzort "Zaun"
      Und bei der Ersatzmessung läuft "Kühler"
      Und die Ersatzmessung ergibt 64 dB(A)

    Szenario: Von 10 auf 100 m nimmt der Abstand 20 dB und die Luft 0,17 dB
      Angenommen der Ersatzort liegt bei 10 m Ost und 0 m Nord in 4 m Höhe
      Dann beträgt der Pegel nachts 43,83 dB(A)

    Szenario: Der Ersatzort braucht eine Lage im Freien
      Dann wird der Fall zurückgewiesen mit "Geben Sie beiden Koordinaten"
      Angenommen der Ersatzort liegt bei 5 m Ost und 55 m Nord in 4 m Höhe
      Dann wird der Fall zurückgewiesen mit "Der Ersatzort liegt im Gebäude"

    Szenario: Bewuchs zählt nicht doppelt
      Angenommen der Ersatzort liegt bei 10 m Ost und 0 m Nord in 4 m Höhe
      Und in der Falldatei steht "quellen: [{id: Kühler, lwa: 90, lage: [0, 0, 4], bewuchs: 3}]"
      Dann wird der Fall zurückgewiesen mit "Weg zum Ersatzort"
      Angenommen auf ihrem Weg zum Ersatzort gilt "daempfung" mit 1 dB
      Dann beträgt der Pegel nachts 41,83 dB(A)

  Regel: A.3.4.2 Abs. 2 – Eine Abschirmung, die die Prognose auslässt, macht keine Quelle leiser

    Grundlage:
      Angenommen er liegt bei -100 m Ost und 0 m Nord in 4 m Höhe
      Und eine Quelle "Kühler" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 4 m Höhe
      Und ein Ersatzort "Zaun"
      Und der Ersatzort liegt bei 10 m Ost und 0 m Nord in 4 m Höhe
      Und bei der Ersatzmessung läuft "Kühler"
      Und die Ersatzmessung ergibt 62 dB(A)

    Szenariogrundriss: Im Weg steht <Was>
      Angenommen in der Falldatei steht "<Angaben>"
      Dann wird der Fall zurückgewiesen mit "<Was> die Quelle abschirmen"

      Beispiele:
        | Was               | Angaben |
        | das Hindernis „W“ | hindernisse: [{id: W, linie: [[5, -30], [5, 30]], hoehe: 3.6}] |
        | das Hindernis „H“ | hindernisse: [{id: H, umriss: [[0, -5], [6, -5], [6, 5], [0, 5]], hoehe: 8}] |
        | das Hindernis „A“ | prognose: {verfahren: iso-9613-2}, hindernisse: [{id: A, linie: [[5, -30], [5, 30]], hoehe: 6, besteht: nur-vorher}] |
        | das Gelände       | gelaende: {punkte: [[-200, -200, 0], [-200, 200, 0], [200, -200, 0], [200, 200, 0], [0, 0, 0], [5, 0, 5], [10, 0, 0]]} |

    Szenariogrundriss: Die Sicht ist frei: <Was>
      Angenommen in der Falldatei steht "<Angaben>"
      Dann beträgt der Pegel nachts 42 dB(A)

      Beispiele:
        | Was            | Angaben |
        | niedrige Wand  | hindernisse: [{id: W, linie: [[5, -30], [5, 30]], hoehe: 3.5}] |
        | Wand daneben   | hindernisse: [{id: W, linie: [[5, 3], [5, 30]], hoehe: 6}] |
        | ebenes Gelände | gelaende: {punkte: [[-200, -200, 90], [-200, 200, 90], [200, -200, 90], [200, 200, 90]]} |

  Regel: A.3.4.3 und A.3.4.4 – Aus einer gemessenen Schallleistung wird wie in der Prognose gerechnet

    Szenariogrundriss: <Messung> ergibt <Leistung>
      Angenommen es geht um eine Überwachung
      Und in der Falldatei steht "quellen: [{id: Kühler, abstand: 100, lwa_messung: {<Messung>}}]"
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es einen Hinweis mit "Schallleistung von <Leistung>"
      Und gibt es eine Annahme mit "noch an einem Ersatzort"

      Beispiele:
        | Messung                           | Leistung | Pegel | Ergebnis      |
        | pegel: [76, 76], messflaeche: 100 | 96       | 48    | erfüllt       |
        | pegel: [70, 80], messflaeche: 100 | 97,4     | 49,4  | nicht erfüllt |
        | pegel: [60], radius: 10           | 88       | 39,98 | erfüllt       |

    Szenariogrundriss: Den Messabschlag gibt es nur, wenn die Messung die Immission ermitteln soll
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer <Ermittlung>
      Und in der Falldatei steht "quellen: [{id: Kühler, abstand: 100, <Angaben>}]"
      Dann beträgt der gewertete Pegel nachts <gewertet> dB(A)

      Beispiele:
        | Ermittlung | Angaben                                                      | gewertet |
        | Prognose   | lwa_messung: {pegel: [76], messflaeche: 100}                 | 48       |
        | Messung    | lwa_messung: {pegel: [76], messflaeche: 100}, gemessen: nein | 48       |
        | Messung    | lwa: 96                                                      | 48       |
        | Messung    | lwa: 96, gemessen: ja                                        | 45       |

    Szenario: Die 18. BImSchV kennt dieses Verfahren nicht
      Angenommen eine Prüfung nach "18. BImSchV"
      Und in der Falldatei steht "quellen: [{id: Kühler, abstand: 100, lwa_messung: {pegel: [76], radius: 4}}]"
      Dann wird der Fall zurückgewiesen mit "unter „lwa“"
