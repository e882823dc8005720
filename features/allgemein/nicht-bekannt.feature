# language: de
Funktionalität: Was nicht bekannt ist, steht neben einem Bestehen
  Alle Fälle spielen im allgemeinen Wohngebiet: Richtwert nachts 40 dB(A), im Gebäude 25 dB(A).

  Regel: Eine unbekannte Vorbelastung wird auch zusammen mit unbekannten Zuschlägen versucht

    Szenariogrundriss: Mit 3 dB für Töne liegen <Pegel> dB(A) noch 6 dB unter dem Richtwert oder nicht
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist nicht genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und eine Quelle "Lüfter" mit <Pegel> dB(A) am Immissionsort
      Und sie hat einen Impulszuschlag von 0 dB
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <zusammen> Vorbehalt mit "Zuschlag von 3 dB erfordern. Auch die Vorbelastung"
      Und gibt es <einzeln> Vorbehalt mit "Zur Vorbelastung"
      Angenommen keine Vorbelastung
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | zusammen | einzeln |
        | 31,4  | keinen   | keinen  |
        | 31,5  | einen    | keinen  |
        | 34,4  | einen    | keinen  |
        | 34,5  | keinen   | einen   |

    Szenariogrundriss: Sport: Mit 3 dB für Töne heben <Pegel> dB(A) die Summe über 55 dB(A) oder nicht
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Immissionsort im Gebiet "WA"
      Und eine Quelle "Training" mit <Pegel> dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr
      Und sie hat einen Impulszuschlag von 0 dB
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <zusammen> Vorbehalt mit "Zuschlag von 3 dB erfordern. Auch die Vorbelastung"

      Beispiele:
        | Pegel | zusammen |
        | 42,8  | keinen   |
        | 42,9  | einen    |

  Regel: Ist die Aufstellung ausdrücklich nicht bekannt, wird eine Ecke versucht

    Szenariogrundriss: Frei ergeben <Leistung> dB(A) in 10 m 28 dB weniger, in der Ecke 22 dB weniger (<unbekannt>)
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und in der Falldatei steht "quellen: [{id: Gerät, lwa: <Leistung>, abstand: 10, kt: 0, ki: 0, lwa_max: keine}]"
      Und in der Falldatei steht "nicht_bekannt: {aufstellung: <unbekannt>}"
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Ecke> Vorbehalt mit "Eine Ecke brächte 6 dB"
      Und gibt es <Wand> Vorbehalt mit "Eine Wand"

      Beispiele:
        | Leistung | unbekannt | Ecke   | Wand   |
        | 62.4     | ja        | keinen | keinen |
        | 62.6     | ja        | einen  | keinen |
        | 62.6     | nein      | keinen | keinen |
        | 66       | ja        | einen  | keinen |
        | 66       | nein      | keinen | einen  |

  Regel: Ein Bescheid und tiefe Frequenzen, die nicht bekannt sind, geben jedem Bestehen einen Vorbehalt

    Grundlage:
      Angenommen eine Prüfung nach "TA Lärm"
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung

    Szenariogrundriss: <Angabe> ist <unbekannt> bei <Pegel> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und in der Falldatei steht "nicht_bekannt: {<Angabe>: <unbekannt>}"
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es <Vorbehalt> Vorbehalt mit "<Text>"

      Beispiele:
        | Angabe       | unbekannt | Pegel | Ergebnis      | Vorbehalt | Text             |
        | bescheid     | ja        | 40    | erfüllt       | einen     | Ob ein Bescheid  |
        | bescheid     | nein      | 40    | erfüllt       | keinen    | Ob ein Bescheid  |
        | bescheid     | ja        | 41    | nicht erfüllt | keinen    | Ob ein Bescheid  |
        | tieffrequent | ja        | 40    | erfüllt       | einen     | Tiefe Frequenzen |
        | tieffrequent | nein      | 40    | erfüllt       | keinen    | Tiefe Frequenzen |
        | tieffrequent | ja        | 41    | nicht erfüllt | keinen    | Tiefe Frequenzen |

    Szenario: Mit den Antworten entfallen beide
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und in der Falldatei steht "nicht_bekannt: {bescheid: ja, tieffrequent: ja}"
      Und sie ist nicht tieffrequent
      Und der Bescheid erlaubt dort 37 dB(A) nachts
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es keinen Vorbehalt

    Szenariogrundriss: Im Raum fehlt der C-bewertete Pegel (<Ermittlung>)
      Angenommen er liegt im Gebäude
      Und in der Falldatei steht "ermittlung: <Ermittlung>"
      Und ein Beurteilungspegel von 20 dB(A) nachts
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Tiefe Frequenzen sind nicht geprüft"
      Angenommen im Raum liegt der C-bewertete Pegel nachts 15 dB über dem A-bewerteten
      Dann gibt es keinen Vorbehalt mit "Tiefe Frequenzen"

      Beispiele:
        | Ermittlung | Vorbehalt |
        | messung    | einen     |
        | prognose   | keinen    |
