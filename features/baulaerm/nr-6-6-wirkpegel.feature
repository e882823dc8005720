# language: de
Funktionalität: AVV Baulärm Nr. 6.6 und Anhang 2 – Wirkpegel

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "GI"

  Regel: Nr. 6.5 – Gerechnet wird in ganzen dB

    Szenariogrundriss: <Pegel> dB(A) zählen als <gerundet> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann beträgt der gewertete Pegel tags <gerundet> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Pegel | gerundet | Ergebnis      |
        | 70,4  | 70       | erfüllt       |
        | 70,5  | 71       | nicht erfüllt |

  Regel: Nr. 6.6.1 und 6.6.2 – Gemittelt wird nach Tafel II, bei weniger als 10 dB Spanne auch arithmetisch

    Szenario: Das Beispiel des Anhangs 2
      Angenommen eine Maschine "Bagger" mit den Messwerten 62; 63; 65; 67; 64; 60; 58; 64; 65; 62 dB(A)
      Dann beträgt der Pegel tags 64 dB(A)
      Angenommen ihre Messwerte sollen arithmetisch gemittelt werden
      Dann beträgt der Pegel tags 63 dB(A)
      Und gibt es keinen Hinweis mit "zu weit für das arithmetische Mittel"

    Szenariogrundriss: Tafel II: Die Messwerte <Messwerte> ergeben <Pegel> dB(A)
      Der Bezugspegel ist 60 dB(A). Das Mittel der Zahlen k wird auf zwei Ziffern gerundet und in der Tafel aufgesucht.

      Angenommen eine Maschine "Bagger" mit den Messwerten <Messwerte> dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Messwerte  | Zahlen k      | Mittel | nächste Zahl | Pegel |
        | 60; 61; 63 | 1,0; 1,3; 2,0 | 1,4    | 1,3          | 61    |
        | 62; 66     | 1,6; 4,0      | 2,8    | 2,5          | 64    |
        | 63; 67     | 2,0; 5,0      | 3,5    | 3,2          | 65    |
        | 64; 68     | 2,5; 6,3      | 4,4    | 4,0          | 66    |
        | 60; 60; 65 | 1,0; 1,0; 3,2 | 1,7    | 1,6          | 62    |
        | 60; 69; 69 | 1,0; 7,9; 7,9 | 5,6    | 5,0          | 67    |

    Szenario: Bei 10 dB Spanne gilt Tafel II: (1 + 10) / 2 liegt am nächsten bei 5,0
      Angenommen eine Maschine "Bagger" mit den Messwerten 60; 70 dB(A)
      Und ihre Messwerte sollen arithmetisch gemittelt werden
      Dann beträgt der Pegel tags 67 dB(A)
      Und gibt es einen Hinweis mit "zu weit für das arithmetische Mittel"

  Regel: Nr. 6.6.3 – Für Töne kommen bis zu 5 dB hinzu

    Szenariogrundriss: Mit <Zuschlag> dB für Töne werden aus 60 dB(A) <Pegel> dB(A)
      Angenommen eine Maschine "Säge" mit den Messwerten 60; 60 dB(A)
      Und sie hat einen Lästigkeitszuschlag von <Zuschlag> dB
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "gekürzt"

      Beispiele:
        | Zuschlag | Pegel | Hinweis |
        | 1        | 61    | keinen  |
        | 5        | 65    | keinen  |
        | 6        | 65    | einen   |

  Regel: Nr. 6.6.3 – Die Herleitung nennt nur einen Zuschlag, der vergeben ist

    Szenario: Eine Maschine ohne hörbare Töne
      Angenommen eine Maschine "Säge" mit den Messwerten 60; 60 dB(A)
      Dann nennt die Herleitung tags nicht "bekommt für hörbare Töne"
