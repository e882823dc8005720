# language: de
Funktionalität: 18. BImSchV § 2 Abs. 4 – Geräuschspitzen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 4 – Außen sind tags 30 dB und nachts 20 dB mehr erlaubt, innen 10 dB

    Szenariogrundriss: Im allgemeinen Wohngebiet ergibt eine Spitze von <Spitze> dB(A) <Zeit> „<Ergebnis>“
      Angenommen ein Spitzenpegel von <Spitze> dB(A) <Zeit>
      Dann lautet das Ergebnis für die Spitze <Zeit> "<Ergebnis>" nach "§ 2 Abs. 4"

      Beispiele:
        | Zeit    | Spitze | Ergebnis      |
        | tags    | 85     | erfüllt       |
        | tags    | 86     | nicht erfüllt |
        | morgens | 80     | erfüllt       |
        | morgens | 81     | nicht erfüllt |
        | nachts  | 60     | erfüllt       |
        | nachts  | 61     | nicht erfüllt |

    Szenariogrundriss: Im Gebäude ergibt eine Spitze von <Spitze> dB(A) nachts „<Ergebnis>“
      Angenommen er liegt im Gebäude
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Spitze | Ergebnis      |
        | 35     | erfüllt       |
        | 36     | nicht erfüllt |

    Szenariogrundriss: Eine fehlende Spitze wird erfragt, wenn schon das Mittel zu laut ist (<Pegel> dB(A))
      Angenommen eine Quelle "Start" mit <Pegel> dB(A) am Immissionsort
      Und sie läuft samstags zwischen 10 und 12 Uhr für 1 Sekunden
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es einen Hinweis mit "soweit der Fall sie nennt"

      Beispiele:
        | Pegel | Ergebnis |
        | 85    | erfüllt  |
        | 86    | offen    |

    Szenariogrundriss: Eine fehlende Spitze wird nur erfragt, solange keine andere zu laut ist (<Pfiff> dB(A))
      Angenommen eine Quelle "Start" mit 86 dB(A) am Immissionsort
      Und sie läuft samstags zwischen 10 und 12 Uhr für 1 Sekunden
      Und eine Quelle "Pfiffe" mit 40 dB(A) am Immissionsort
      Und sie läuft samstags von 10 bis 12 Uhr
      Und sie hat einen Spitzenpegel von <Pfiff> dB(A)
      Dann lautet das Ergebnis für die Spitze tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Wie hoch ist der Spitzenpegel"

      Beispiele:
        | Pfiff | Ergebnis      | Frage |
        | 85    | offen         | eine  |
        | 86    | nicht erfüllt | keine |
