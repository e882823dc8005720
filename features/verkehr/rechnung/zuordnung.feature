# language: de
Funktionalität: 16. BImSchV – eine strengere Zuordnung zählt immer

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Straße"

  Regel: Es gilt der niedrigere Grenzwert

    Szenariogrundriss: <Gebiet>, geschützt wie <Zuordnung>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann beträgt der Richtwert tags <Grenzwert> dB(A)

      Beispiele:
        | Gebiet | Zuordnung | Grenzwert |
        | GE     | MI        | 64        |
        | MI     | MD        | 64        |
        | WA     | Altenheim | 57        |
        | WA     | GE        | 59        |

  Regel: Hat die Zuordnung keinen Grenzwert, muss der niedrigste eingehalten sein

    Szenariogrundriss: <Pegel> dB(A) im Wohngebiet, geschützt wie <Zuordnung>
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Zuordnung | Pegel | Ergebnis      |
        | Kurgebiet | 57    | erfüllt       |
        | Kurgebiet | 57,1  | offen         |
        | Kurgebiet | 59,1  | nicht erfüllt |
        | GI        | 59    | erfüllt       |
