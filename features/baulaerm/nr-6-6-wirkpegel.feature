# language: de
Funktionalität: AVV Baulärm Nr. 6.6 und Anhang 2 – Wirkpegel

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "GI"

  Regel: Nr. 6.6.1 und 6.6.2 – Gemittelt wird nach Tafel II, bei weniger als 10 dB Spanne auch arithmetisch

    Szenario: Das Beispiel des Anhangs 2
      Angenommen eine Maschine "Bagger" mit den Messwerten 62; 63; 65; 67; 64; 60; 58; 64; 65; 62 dB(A)
      Dann beträgt der Pegel tags 64 dB(A)
      Angenommen ihre Messwerte sollen arithmetisch gemittelt werden
      Dann beträgt der Pegel tags 63 dB(A)

    Szenario: Bei 10 dB Spanne gilt Tafel II: (1 + 10) / 2 liegt am nächsten bei 5,0
      Angenommen eine Maschine "Bagger" mit den Messwerten 60; 70 dB(A)
      Und ihre Messwerte sollen arithmetisch gemittelt werden
      Dann beträgt der Pegel tags 67 dB(A)
      Und gibt es einen Hinweis mit "zu weit für das arithmetische Mittel"

  Regel: Nr. 6.6.3 – Für Töne kommen bis zu 5 dB hinzu

    Szenariogrundriss: <Zuschlag> dB
      Angenommen eine Maschine "Säge" mit den Messwerten 60; 60 dB(A)
      Und sie hat einen Lästigkeitszuschlag von <Zuschlag> dB
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "gekürzt"

      Beispiele:
        | Zuschlag | Pegel | Hinweis |
        | 1        | 61    | keinen  |
        | 5        | 65    | keinen  |
        | 6        | 65    | einen   |
