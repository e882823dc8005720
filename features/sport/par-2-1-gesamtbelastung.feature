# language: de
Funktionalität: 18. BImSchV § 2 Abs. 1 – Alle Sportanlagen zusammen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Der Richtwert darf auch mit anderen Sportanlagen nicht überschritten werden

    Szenariogrundriss: Ohne andere Anlagen ergeben <Pegel> dB(A) nach der Rundung „<Ergebnis>“
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "§ 2 Abs. 1"
      Und gibt es eine Annahme mit "keine anderen Sportanlagen"

      Beispiele:
        | Pegel | Ergebnis      |
        | 55,4  | erfüllt       |
        | 55,5  | nicht erfüllt |

    Szenariogrundriss: Auch ein kleiner Beitrag zählt
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Und eine Vorbelastung von 55 dB(A) tags
      Dann beträgt die Gesamtbelastung tags <Summe> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keine Annahme mit "keine anderen Sportanlagen"

      Beispiele:
        | Pegel | Summe | Ergebnis      |
        | 45    | 55,41 | erfüllt       |
        | 46    | 55,51 | nicht erfüllt |
