# language: de
Funktionalität: DIN 45691 A.2 – Zusatzkontingente für Richtungssektoren

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Bezugspunkt der Sektoren liegt bei (50; 50)

  Regel: Ein Sektor reicht im Uhrzeigersinn von seinem Anfang bis vor sein Ende

    Szenariogrundriss: Das Zusatzkontingent gilt nur für Orte im Sektor (<Fall>)
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und der Sektor "A" von <von>° bis <bis>° mit 3 dB Zusatzkontingent nachts
      Und ein Immissionsort im Gebiet "WA" bei <Lage>
      Dann beträgt der Pegel für den Planwert nachts <Pegel> dB(A)
      Und gibt es <Grenze> Annahme mit "Sektorgrenze"
      Und gibt es eine Annahme mit "im Uhrzeigersinn"

      Beispiele:
        | Fall                | von | bis | Lage       | Pegel | Grenze |
        | im Sektor           | 80  | 100 | (300; 50)  | 34,16 | keine  |
        | in der Lücke        | 100 | 80  | (300; 50)  | 31,16 | keine  |
        | auf dem Anfang      | 45  | 90  | (300; 300) | 31,1  | eine   |
        | auf dem Ende        | 45  | 90  | (300; 50)  | 31,16 | eine   |
        | westlich von Norden | 350 | 10  | (40; 300)  | 34,16 | keine  |
        | östlich von Norden  | 350 | 10  | (60; 300)  | 34,16 | keine  |
        | Norden als Anfang   | 360 | 10  | (50; 300)  | 34,16 | eine   |
        | Norden als Ende     | 350 | 360 | (50; 300)  | 31,16 | eine   |
        | rundum              | 0   | 360 | (50; 300)  | 34,16 | keine  |

    Szenariogrundriss: Neben einem Sektor von 350° bis 10° wird einer von <von>° bis <bis>° zurückgewiesen
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Sektor "A" von 350° bis 10° mit 3 dB Zusatzkontingent nachts
      Und der Sektor "B" von <von>° bis <bis>° mit 3 dB Zusatzkontingent nachts
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | von | bis | Meldung              |
        | 9   | 90  | überschneidet sich   |
        | 300 | 351 | überschneidet sich   |
        | 90  | 90  | endet, wo er beginnt |

    Szenario: Ein Ort auf dem Bezugspunkt hat keine Richtung und wird zurückgewiesen
      Angenommen der Bezugspunkt der Sektoren liegt bei (300; 50)
      Und der Sektor "A" von 0° bis 90° mit 3 dB Zusatzkontingent nachts
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Dann wird der Fall zurückgewiesen mit "keine Richtung"

  Regel: Das Zusatzkontingent erhöht das Emissionskontingent für die Orte im Sektor

    Szenariogrundriss: Mit <Zusatz> dB Zusatzkontingent lautet das Ergebnis für den Plan „<Ergebnis>“
      Angenommen der Plan setzt nachts als Emissionskontingent 55 dB fest
      Und der Sektor "A" von 80° bis 100° mit <Zusatz> dB Zusatzkontingent nachts
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und nennt die Herleitung für den Planwert nachts "bei 90° im Sektor A"
      Und gibt es <krumm> Hinweis mit "abzurunden"

      Beispiele:
        | Zusatz | Ergebnis      | krumm  |
        | 3      | erfüllt       | keinen |
        | 3,8    | erfüllt       | einen  |
        | 4      | nicht erfüllt | keinen |

    Szenario: Ein Zusatzkontingent kann für einzelne Teilflächen gelten
      Angenommen die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
      Und der Plan setzt nachts als Emissionskontingent 50; 50 dB fest
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und das Vorhaben belegt die Teilfläche "TF 2"
      Und ein Beurteilungspegel von 38,5 dB(A) nachts
      Und der Sektor "A" von 80° bis 100° mit 3 dB Zusatzkontingent nachts
      Und dieser Eintrag gilt nur für "TF 1"
      Dann beträgt der Richtwert für das Kontingent nachts 38,07 dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "nicht erfüllt"
      Angenommen der Sektor "A" von 80° bis 100° mit 1 dB Zusatzkontingent nachts
      Und dieser Eintrag gilt nur für "TF 2"
      Dann beträgt der Richtwert für das Kontingent nachts 38,69 dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "erfüllt"

    Szenario: Ein Zusatzkontingent für eine unbekannte Teilfläche wird zurückgewiesen
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Sektor "A" von 80° bis 100° mit 3 dB Zusatzkontingent nachts
      Und dieser Eintrag gilt nur für "TF 2"
      Dann wird der Fall zurückgewiesen mit "Möglich sind: TF 1"

  Regel: Ein unbekanntes Zusatzkontingent ist nicht null

    Grundlage:
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und der Sektor "A" von 80° bis 100°
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)

    Szenario: Der Plan bleibt offen
      Dann lautet das Ergebnis für den Planwert nachts "offen"
      Und gibt es eine Rückfrage mit "Zusatzkontingent für den Sektor A nachts"

    Szenariogrundriss: Ein Vorhaben besteht nur, wenn es ohne das Zusatzkontingent auskommt (<Pegel> dB(A))
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis |
        | 31,2  | erfüllt  |
        | 31,3  | offen    |
