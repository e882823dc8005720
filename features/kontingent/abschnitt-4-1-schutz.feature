# language: de
Funktionalität: DIN 45691 Abschnitt 4.1 – Orte mit besonderem Schutz
  Am Immissionsort kommt vom Emissionskontingent 18,84 dB weniger an.

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)

  Regel: Eine strengere Zuordnung geht vor

    Szenariogrundriss: Ein Wohngebiet, geschützt wie <Zuordnung>
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 58 dB fest
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Dann beträgt der Richtwert für den Planwert nachts <Planwert> dB(A)
      Und gibt es keine Rückfrage mit "mit eigenen Richtwerten"

      Beispiele:
        | Zuordnung     | Planwert |
        | Pflegeanstalt | 35       |
        | WS            | 40       |
        | MI            | 40       |

    Szenariogrundriss: Eine Zuordnung ohne Richtwerte, bei einem Kontingent von <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und die Behörde schützt ihn wie "Altenheim"
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"

      Beispiele:
        | Kontingent | Ergebnis |
        | 53         | erfüllt  |
        | 54         | offen    |

    Szenario: Solange die Zuordnung offen ist, wird kein Zusatzkontingent angeboten
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und die Behörde schützt ihn wie "Altenheim"
      Und der Plan setzt nachts als Emissionskontingent 54 dB fest
      Und keine Vorbelastung
      Dann nennt die Begründung für den Planwert nachts "Dann lautete das Ergebnis „nicht erfüllt“"
      Und gibt es keinen Hinweis mit "Raum für"

    Szenario: Ein leiser Plan verträgt neben dieser Zuordnung auch eine Vorbelastung
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und die Behörde schützt ihn wie "Altenheim"
      Und der Plan setzt nachts als Emissionskontingent 35 dB fest
      Dann lautet das Ergebnis für den Planwert nachts "erfüllt"
      Und gibt es keinen Vorbehalt

    Szenario: Die Relevanzgrenze läge für ein Kurgebiet bei 20 statt 25 dB(A); das Kontingent beträgt 21,16 dB(A)
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und die Behörde schützt ihn wie "Altenheim"
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Und der Plan schließt nichts aus
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 24 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "offen"

  Regel: An einem Ort, der nachts nicht genutzt wird, gelten auch nachts die Werte des Tages

    Szenario: Der Planwert
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und er wird nachts nicht genutzt
      Dann beträgt der Richtwert für den Planwert nachts 55 dB(A)
      Angenommen ein Gesamt-Immissionswert von 50 dB(A) tags
      Dann beträgt der Richtwert für den Planwert nachts 50 dB(A)

    Szenariogrundriss: Die Relevanzgrenze, aber nicht das Kontingent: <Pegel> dB(A)
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und er wird nachts nicht genutzt
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 40    | erfüllt       |
        | 40,1  | nicht erfüllt |

  Regel: Ein Kleingarten ist tags wie ein Mischgebiet geschützt und nachts nicht

    Szenario: Der Plan
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Dann beträgt der Richtwert für den Planwert tags 60 dB(A)
      Und lautet das Ergebnis für den Planwert nachts "nicht anwendbar"
      Und lautet das Gesamtergebnis "erfüllt"

    Szenariogrundriss: Ein Nachtwert der Gemeinde von <Wert> dB(A) geht nicht verloren
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und ein Gesamt-Immissionswert von <Wert> dB(A) nachts
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"

      Beispiele:
        | Wert | Ergebnis        |
        | 52   | nicht anwendbar |
        | 51   | offen           |

    Szenario: Bei der Suche begrenzt er nur den Tag
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und ein Immissionsort im Gebiet "GE" bei (50; 300)
      Wenn die Kontingente mit dem Ziel Summe gesucht werden
      Dann lauten die Kontingente tags 78 dB
      Und lauten die Kontingente nachts 68 dB
      Und ergibt die Gegenprobe "erfüllt"

    Szenariogrundriss: Geschützt wie <Zuordnung>
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Dann beträgt der Richtwert für den Planwert tags <Planwert> dB(A)
      Und gibt es <Annahme> Annahme mit "Der Kleingarten ist tags wie"

      Beispiele:
        | Zuordnung   | Planwert | Annahme |
        | Kleingarten | 60       | eine    |
        | WA          | 55       | keine   |

    Szenario: Wo ein Wert fehlt, wird er trotzdem erfragt: am Tag und am Ort daneben
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und die Behörde schützt ihn wie "Außenbereich"
      Und ein Immissionsort im Gebiet "SO" bei (50; 300)
      Und der Plan setzt tags als Emissionskontingent 60 dB fest
      Und der Plan setzt nachts als Emissionskontingent 50 dB fest
      Dann lautet das Ergebnis für "IO 1" für den Planwert tags "offen" nach "4.1"
      Und lautet das Ergebnis für "IO 2" für den Planwert nachts "offen" nach "4.1"

    Szenario: Für die Nacht ist nichts zur Vorbelastung anzunehmen
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 70 dB fest
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Und eine Vorbelastung von 40 dB(A) tags
      Und zur Vorbelastung nachts schweigt der Plan
      Dann gibt es keine Annahme mit "keine Vorbelastung"

    Szenario: Ein für die Nacht festgesetztes Immissionskontingent geht nicht verloren
      Angenommen ein Immissionsort im Gebiet "Kleingarten" bei (300; 50)
      Und der Plan setzt nachts für "IO 1" als Immissionskontingent 30 dB fest
      Und der Plan schließt die Relevanzgrenze aus
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 40 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "offen"
      Und gibt es eine Rückfrage mit "auch nachts zu schützen"

  Regel: Der Planwert liegt nie über dem Gesamt-Immissionswert

    Szenario: Eine leise Vorbelastung rundet ihn nicht auf
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 58 dB fest
      Und ein Gesamt-Immissionswert von 39,6 dB(A) nachts
      Und eine Vorbelastung von 10 dB(A) nachts
      Dann beträgt der Richtwert für den Planwert nachts 39,6 dB(A)
