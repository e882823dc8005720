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

    Szenario: Jeder Ort hat seine eigene Zuordnung
      Angenommen ein Immissionsort im Gebiet "GE"
      Und die Behörde schützt ihn wie "MI"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "Altenheim"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann beträgt der Richtwert für "IO 1" tags 64 dB(A)
      Und beträgt der Richtwert für "IO 2" tags 57 dB(A)

    Szenario: Eine Zuordnung mit demselben Grenzwert ändert nichts
      Angenommen ein Immissionsort im Gebiet "MI"
      Und die Behörde schützt ihn wie "MD"
      Und ein Beurteilungspegel von 64 dB(A) tags
      Dann lautet das Ergebnis tags "erfüllt"
      Und nennt die Herleitung tags "gilt die Gebietsart"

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
