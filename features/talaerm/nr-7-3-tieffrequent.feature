# language: de
Funktionalität: TA Lärm Nr. 7.3 – Tieffrequente Geräusche

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und eine Quelle "Blockheizkraftwerk" mit 30 dB(A) am Immissionsort

  Regel: Abs. 1 – Mehr als 20 dB zwischen C- und A-Bewertung verlangen eine Beurteilung im Einzelfall

    Szenariogrundriss: Genau 20 dB sind noch kein Anzeichen (<Differenz> dB)
      Angenommen im Raum liegt der C-bewertete Pegel nachts <Differenz> dB über dem A-bewerteten
      Dann lautet das Ergebnis für tieffrequente Geräusche nachts "<Ergebnis>" nach "Nr. 7.3"
      Und lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Differenz | Ergebnis |
        | 20        | erfüllt  |
        | 20,1      | Ermessen |

    Szenario: Auch eine tieffrequente Quelle ohne Messung im Raum beurteilt die Behörde
      Angenommen sie ist tieffrequent
      Und sie läuft täglich von 22 bis 6 Uhr
      Dann lautet das Ergebnis für tieffrequente Geräusche nachts "Ermessen"
      Und nennt die Begründung für tieffrequente Geräusche nachts "DIN 45680"
      Und gibt es für tieffrequente Geräusche tags keine Prüfung

    Szenario: Das gilt auch, wenn der Pegel des Orts angegeben ist
      Angenommen sie ist tieffrequent
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann lautet das Ergebnis für "IO 2" für tieffrequente Geräusche nachts "Ermessen"

    Szenariogrundriss: Das Spektrum einer Quelle zeigt es: Mit <Oktave> dB bei 125 Hz beträgt die Differenz <Differenz> dB
      Angenommen eine Quelle "Kamin"
      Und sie hat von 63 Hz aufwärts die Oktavpegel 90; <Oktave>; 30; 30; 30; 30; 30; 30 dB
      Und sie steht 100 m vom Immissionsort entfernt
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "Nach ihrem Spektrum"

      Beispiele:
        | Oktave | Differenz | Ergebnis | Hinweis |
        | 86     | 19,98     | erfüllt  | keinen  |
        | 85     | 20,48     | Ermessen | einen   |

    Szenariogrundriss: Eine im Freien gemessene Differenz gibt einen Vorbehalt (30 dB(A) und <C> dB(C))
      Angenommen ein Immissionsort im Gebiet "WA"
      Und dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A) und <C> dB(C)
      Dann lautet das Ergebnis für "IO 2" nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Im Freien"

      Beispiele:
        | C  | Vorbehalt |
        | 50 | keinen    |
        | 51 | einen     |

  Regel: Abs. 2 – Hat die Behörde die Geräusche beurteilt, folgt ihr das Ergebnis

    Szenariogrundriss: Hält sie die Geräusche für <Befund>, lautet es „<Ergebnis>“
      Angenommen im Raum liegt der C-bewertete Pegel nachts 25 dB über dem A-bewerteten
      Und die Behörde hält die tieffrequenten Geräusche für <Befund>
      Dann lautet das Ergebnis für tieffrequente Geräusche nachts "<Ergebnis>"

      Beispiele:
        | Befund          | Ergebnis      |
        | nicht schädlich | erfüllt       |
        | schädlich       | nicht erfüllt |
