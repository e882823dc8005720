# language: de
Funktionalität: 18. BImSchV § 2 Abs. 4 – Geräuschspitzen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Außen sind tags 30 dB und nachts 20 dB mehr erlaubt, innen 10 dB

    Szenariogrundriss: <Spitze> dB(A) <Zeit>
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

    Szenariogrundriss: <Spitze> dB(A) nachts im Gebäude
      Angenommen er liegt im Gebäude
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Spitze | Ergebnis      |
        | 35     | erfüllt       |
        | 36     | nicht erfüllt |

    Szenariogrundriss: Ein Startschuss von <Pegel> dB(A) ohne Spitzenpegel
      Angenommen eine Quelle "Start" mit <Pegel> dB(A) am Immissionsort
      Und sie läuft samstags zwischen 10 und 12 Uhr für 1 Sekunden
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es einen Hinweis mit "soweit der Fall sie nennt"

      Beispiele:
        | Pegel | Ergebnis |
        | 85    | erfüllt  |
        | 86    | offen    |
