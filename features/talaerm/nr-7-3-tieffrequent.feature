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

  Regel: Abs. 2 – Hat die Behörde die Geräusche beurteilt, folgt ihr das Ergebnis

    Szenariogrundriss: Hält sie die Geräusche für <Befund>, lautet es „<Ergebnis>“
      Angenommen im Raum liegt der C-bewertete Pegel nachts 25 dB über dem A-bewerteten
      Und die Behörde hält die tieffrequenten Geräusche für <Befund>
      Dann lautet das Ergebnis für tieffrequente Geräusche nachts "<Ergebnis>"

      Beispiele:
        | Befund          | Ergebnis      |
        | nicht schädlich | erfüllt       |
        | schädlich       | nicht erfüllt |
