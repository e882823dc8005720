# language: de
Funktionalität: DIN 45691 Anhang C – Die Beispiele der Norm
  Die Norm unterscheidet hier nicht nach Tag und Nacht; ihre Werte passen zur Nacht. Sie druckt eine Nachkommastelle
  und zerlegt die Flächen in Elemente. Ihre Einzelwerte weichen deshalb bis zu 0,12 dB vom genauen Integral ab.

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (1100; 1100) (1200; 1100) (1200; 1200) (1100; 1200)
    Und die Teilfläche "TF 2" mit dem Umriss (1220; 1100) (1300; 1100) (1320; 1200) (1220; 1200)
    Und die Teilfläche "TF 3" mit dem Umriss (1220; 1220) (1320; 1220) (1340; 1300) (1220; 1300)
    Und die Teilfläche "TF 4" mit dem Umriss (1100; 1220) (1200; 1220) (1200; 1300) (1100; 1300)

  Regel: C.2 und C.3.1 – Emissionskontingente

    Szenariogrundriss: Tabelle C.3, <Ort>
      Angenommen der Plan setzt nachts als Emissionskontingent 60; 60; 60; 60 dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Dann liegen die Immissionskontingente für den Planwert nachts um <ΔL> dB unter 60 dB, auf 0,12 dB genau

      Beispiele:
        | Ort  | Gebiet | Lage         | ΔL                     |
        | IO 1 | WA     | (1334; 1154) | 16,1; 7,1; 13,1; 18,4  |
        | IO 2 | WA     | (1355; 1255) | 18,1; 13,6; 7,9; 18,1  |
        | IO 3 | WA     | (1280; 1324) | 17,6; 16,0; 7,1; 14,8  |
        | IO 4 | WA     | (975; 1255)  | 17,0; 21,2; 21,0; 16,6 |
        | IO 5 | MI     | (1075; 1150) | 7,3; 16,9; 18,6; 14,2  |

    Szenariogrundriss: Tabelle C.4, <Ort>
      Angenommen der Plan setzt nachts als Emissionskontingent 48; 45; 45; 47 dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Dann betragen die Immissionskontingente für den Planwert nachts <Kontingente> dB, auf 0,12 dB genau
      Und beträgt ihre Summe für den Planwert nachts <Summe> dB, auf 0,1 dB genau
      Und lautet das Ergebnis für den Planwert nachts "erfüllt"

      Beispiele:
        | Ort  | Gebiet | Lage         | Kontingente            | Summe |
        | IO 1 | WA     | (1334; 1154) | 31,9; 37,9; 31,9; 28,6 | 40,0  |
        | IO 2 | WA     | (1355; 1255) | 29,9; 31,4; 37,1; 28,9 | 39,2  |
        | IO 3 | WA     | (1280; 1324) | 30,4; 29,0; 37,9; 32,2 | 39,8  |
        | IO 4 | WA     | (975; 1255)  | 31,0; 23,8; 24,0; 30,4 | 34,6  |
        | IO 5 | MI     | (1075; 1150) | 40,7; 28,1; 26,4; 32,8 | 41,7  |

  Regel: C.3.2 – Ein Betrieb auf Teilen zweier Teilflächen

    Szenariogrundriss: Tabellen C.5 und C.6, <Ort>
      Angenommen der Plan setzt nachts als Emissionskontingent 48; 45; 45; 47 dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Und das Vorhaben belegt die Fläche (1150; 1100) (1200; 1100) (1200; 1200) (1150; 1200)
      Und das Vorhaben belegt die Fläche (1220; 1100) (1270; 1100) (1270; 1150) (1220; 1150)
      Und ein Beurteilungspegel von 27 dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts <Kontingent> dB, auf 0,1 dB genau
      Und lautet das Ergebnis für das Kontingent nachts "erfüllt"
      Und gibt es eine Auflage mit "Baulast"

      Beispiele:
        | Ort  | Gebiet | Lage         | Kontingent |
        | IO 1 | WA     | (1334; 1154) | 32,4       |
        | IO 2 | WA     | (1355; 1255) | 29,1       |
        | IO 3 | WA     | (1280; 1324) | 29         |
        | IO 4 | WA     | (975; 1255)  | 27,6       |
        | IO 5 | MI     | (1075; 1150) | 34,3       |

  Regel: C.3.3 und C.3.4 – Zusatzkontingente

    Szenariogrundriss: Sektoren, <Ort>
      Angenommen der Plan setzt nachts als Emissionskontingent 48; 45; 45; 47 dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Und der Bezugspunkt der Sektoren liegt bei (1300; 1205)
      Und der Sektor "A" von 270° bis 289° mit 5 dB Zusatzkontingent nachts
      Und der Sektor "B" von 240° bis 270° mit 3 dB Zusatzkontingent nachts
      Dann beträgt ihre Summe für den Planwert nachts <Summe> dB, auf 0,1 dB genau
      Und lautet das Ergebnis für den Planwert nachts "erfüllt"

      Beispiele:
        | Ort  | Gebiet | Lage         | Summe |
        | IO 1 | WA     | (1334; 1154) | 40,0  |
        | IO 4 | WA     | (975; 1255)  | 39,6  |
        | IO 5 | MI     | (1075; 1150) | 44,7  |

    Szenariogrundriss: Einzelne Orte, <Ort>
      Angenommen der Plan setzt nachts als Emissionskontingent 48; 45; 45; 47 dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Dann gibt es einen Hinweis mit "Raum für <Zusatz> dB"
      Angenommen für ihn gilt ein Zusatzkontingent von <Zusatz> dB nachts
      Dann beträgt ihre Summe für den Planwert nachts <Summe> dB, auf 0,1 dB genau
      Und lautet das Ergebnis für den Planwert nachts "erfüllt"

      Beispiele:
        | Ort  | Gebiet | Lage         | Zusatz | Summe |
        | IO 4 | WA     | (975; 1255)  | 5      | 39,6  |
        | IO 5 | MI     | (1075; 1150) | 3      | 44,7  |

  Regel: C.3.5 – Kontingente je Gebiet; Tabelle C.7 druckt für TF 3 und WA West 50 statt 60

    Szenariogrundriss: Tabellen C.7 und C.8, <Ort>
      Angenommen der Plan setzt nachts für das Gebiet "WA Ost" als Emissionskontingent 48; 45; 45; 47 dB fest
      Und der Plan setzt nachts für das Gebiet "WA West" als Emissionskontingent 45; 50; 60; 45 dB fest
      Und der Plan setzt nachts für das Gebiet "MI West" als Emissionskontingent 45; 51; 62; 45 dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Und er gehört zum Gebiet "<Name>"
      Dann betragen die Immissionskontingente für den Planwert nachts <Kontingente> dB, auf 0,12 dB genau
      Und beträgt ihre Summe für den Planwert nachts <Summe> dB, auf 0,1 dB genau
      Und lautet das Ergebnis für den Planwert nachts "erfüllt"

      Beispiele:
        | Ort  | Gebiet | Lage         | Name    | Kontingente            | Summe |
        | IO 1 | WA     | (1334; 1154) | WA Ost  | 31,9; 37,9; 31,9; 28,6 | 40,0  |
        | IO 2 | WA     | (1355; 1255) | WA Ost  | 29,9; 31,3; 37,1; 29,1 | 39,2  |
        | IO 3 | WA     | (1280; 1324) | WA Ost  | 30,4; 29,0; 37,9; 32,2 | 39,9  |
        | IO 4 | WA     | (975; 1255)  | WA West | 28,0; 28,8; 39,0; 28,4 | 40,0  |
        | IO 5 | MI     | (1075; 1150) | MI West | 37,7; 34,1; 43,4; 30,8 | 45,0  |

  Regel: C.3.6 – Immissionskontingente; an zwei Orten liegt die gedruckte Summe 0,1 dB über dem Planwert

    Szenariogrundriss: Tabelle C.9, <Ort>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Und der Plan setzt nachts für "IO 1" als Immissionskontingent <Kontingente> dB fest
      Dann beträgt der gewertete Pegel für den Planwert nachts <Summe> dB
      Und lautet das Ergebnis für den Planwert nachts "<Ergebnis>"

      Beispiele:
        | Ort  | Gebiet | Lage         | Kontingente    | Summe | Ergebnis      |
        | IO 1 | WA     | (1334; 1154) | 32; 38; 32; 29 | 40,1  | nicht erfüllt |
        | IO 2 | WA     | (1355; 1255) | 31; 32; 38; 30 | 40,1  | nicht erfüllt |
        | IO 3 | WA     | (1280; 1324) | 31; 29; 38; 32 | 40,0  | erfüllt       |
        | IO 4 | WA     | (975; 1255)  | 37; 29; 30; 35 | 40,0  | erfüllt       |
        | IO 5 | MI     | (1075; 1150) | 44; 34; 32; 34 | 45,0  | erfüllt       |

    Szenariogrundriss: Tabelle C.10 ergibt Tabelle C.9, <Ort>
      Angenommen der Plan setzt nachts als Emissionskontingent <Emission> dB fest
      Und ein Immissionsort im Gebiet "<Gebiet>" bei <Lage>
      Dann betragen die Immissionskontingente für den Planwert nachts <Immission> dB, auf 0,12 dB genau

      Beispiele:
        | Ort  | Gebiet | Lage         | Emission               | Immission      |
        | IO 1 | WA     | (1334; 1154) | 48,1; 45,1; 45,1; 47,4 | 32; 38; 32; 29 |
        | IO 2 | WA     | (1355; 1255) | 49,1; 45,7; 45,9; 47,9 | 31; 32; 38; 30 |
        | IO 3 | WA     | (1280; 1324) | 48,6; 45,0; 45,1; 46,8 | 31; 29; 38; 32 |
        | IO 4 | WA     | (975; 1255)  | 54,0; 50,2; 51,0; 51,6 | 37; 29; 30; 35 |
        | IO 5 | MI     | (1075; 1150) | 51,3; 50,9; 50,6; 48,2 | 44; 34; 32; 34 |
