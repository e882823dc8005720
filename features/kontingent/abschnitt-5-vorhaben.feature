# language: de
Funktionalität: DIN 45691 Abschnitt 5 – Das Kontingent eines Vorhabens

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Gl. 6 – Der Beurteilungspegel darf das Immissionskontingent der Teilfläche nicht überschreiten

    Szenariogrundriss: <Pegel> dB(A) ergeben bei einem Kontingent von 41,16 dB(A) „<Ergebnis>“
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts 41,16 dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "<Ergebnis>" nach "Abschnitt 5"
      Und gibt es <Rundung> Hinweis mit "hängt an der Rundung"
      Und gibt es keine Rückfrage mit "TF 2"
      Und gibt es einen Hinweis mit "Prüfung nach der TA Lärm"

      Beispiele:
        | Pegel | Ergebnis      | Rundung |
        | 41,1  | erfüllt       | keinen  |
        | 41,24 | erfüllt       | einen   |
        | 41,25 | nicht erfüllt | keinen  |

    Szenario: Lässt der Plan tags kein Geräusch zu, verstößt jeder Pegel gegen ihn
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 41 dB(A) tags
      Dann lautet das Ergebnis für das Kontingent tags "nicht erfüllt"
      Und nennt die Begründung für das Kontingent tags "kein Geräusch"

    Szenariogrundriss: Ein Pegel aus einer <Ermittlung> wird ohne Abschlag verglichen
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 42 dB(A) nachts
      Und es geht um eine Überwachung
      Und die Pegel stammen aus einer <Ermittlung>
      Dann lautet das Ergebnis für das Kontingent nachts "nicht erfüllt"
      Und gibt es <Hinweis> Hinweis mit "ohne Messabschlag"

      Beispiele:
        | Ermittlung | Hinweis |
        | Prognose   | keinen  |
        | Messung    | einen   |

  Regel: Von einer Teilfläche zählt nur, was das Vorhaben belegt

    Szenariogrundriss: Dem Vorhaben stehen <Kontingent> dB(A) zu (<Fall>)
      Angenommen der Plan setzt nachts als Emissionskontingent 60; 60 dB fest
      Und das Vorhaben belegt die Fläche <Umriss>
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts <Kontingent> dB(A)
      Und gibt es <Überstand> Hinweis mit "2500 m² in keiner Teilfläche"
      Und gibt es <Baulast> Auflage mit "Baulast"

      Beispiele:
        | Fall             | Umriss                                   | Kontingent | Überstand | Baulast |
        | ferne Hälfte     | (0; 0) (50; 0) (50; 100) (0; 100)        | 37,2       | keinen    | keine   |
        | nahe Hälfte      | (50; 0) (100; 0) (100; 100) (50; 100)    | 38,94      | keinen    | keine   |
        | ragt hinaus      | (-25; 0) (50; 0) (50; 100) (-25; 100)    | 37,2       | einen     | keine   |
        | über die Grenze  | (50; 0) (150; 0) (150; 100) (50; 100)    | 43,17      | keinen    | eine    |
        | Splitter nebenan | (50; 0) (100,01; 0) (100; 100) (50; 100) | 38,94      | keinen    | keine   |

    Szenariogrundriss: Auf jeden Überstand wird hingewiesen, und nur auf ihn: <Fall>
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Fläche <Umriss>
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "in keiner Teilfläche"

      Beispiele:
        | Fall                  | Umriss                           | Hinweis |
        | bis an die Grenze     | (0; 50) (50; 0) (50; 100)        | keinen  |
        | eine Ecke von 0,09 m² | (-0,3; 50) (49,7; 0) (49,7; 100) | einen   |

    Szenario: Was zweimal genannt ist, zählt einmal
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Und das Vorhaben belegt die Fläche (0; 0) (50; 0) (50; 100) (0; 100)
      Und das Vorhaben belegt die Fläche (25; 0) (75; 0) (75; 100) (25; 100)
      Dann beträgt der Richtwert für das Kontingent nachts 39,41 dB(A)
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Dann beträgt der Richtwert für das Kontingent nachts 41,16 dB(A)

    Szenario: Ein Vorhaben neben dem Plangebiet wird zurückgewiesen
      Angenommen das Vorhaben belegt die Fläche (0; 100) (50; 100) (50; 150)
      Dann wird der Fall zurückgewiesen mit "außerhalb aller Teilflächen"

    Szenario: Ein Vorhaben auf einer unbekannten Teilfläche wird zurückgewiesen
      Angenommen das Vorhaben belegt die Teilfläche "TF 3"
      Dann wird der Fall zurückgewiesen mit "Möglich sind: TF 1, TF 2"

  Regel: Was fehlt, wird erfragt, wenn es darauf ankommt

    Szenario: Ohne Beurteilungspegel bleibt die Prüfung offen
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Dann lautet das Ergebnis für das Kontingent nachts "offen"
      Und gibt es eine Rückfrage mit "Beurteilungspegel für IO 1 nachts"

    Szenario: Ohne Kontingent bleibt die Prüfung offen
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "offen"
      Und gibt es eine Rückfrage mit "Emissionskontingent von TF 1 nachts"

    Szenariogrundriss: Das zweite Kontingent wird nur erfragt, wenn das erste nicht reicht (<Pegel> dB(A))
      Angenommen der Plan setzt nachts als Emissionskontingent 60 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und das Vorhaben belegt die Teilfläche "TF 2"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Emissionskontingent von TF 2 nachts"

      Beispiele:
        | Pegel | Ergebnis | Frage |
        | 41,2  | erfüllt  | keine |
        | 41,3  | offen    | eine  |
