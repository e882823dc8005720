# language: de
Funktionalität: 16. BImSchV § 2 – Immissionsgrenzwerte

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Straße"

  Regel: Abs. 1 – Der aufgerundete Pegel darf den Grenzwert nicht überschreiten

    Szenariogrundriss: <Pegel> dB(A) bei einem Grenzwert von 59 dB(A)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "§ 2 Abs. 1"
      Und nennt die Begründung tags "<Zahl>"
      Und gibt es <Anspruch> Hinweis mit "§ 42 BImSchG"
      Und gibt es <Annahme> Annahme mit "vor dem Aufrunden"

      Beispiele:
        | Pegel | Ergebnis      | Zahl       | Anspruch | Annahme |
        | 59    | erfüllt       | 59 dB(A)   | keinen   | keine   |
        | 59,04 | erfüllt       | 59 dB(A)   | keinen   | eine    |
        | 59,05 | nicht erfüllt | um 0,05 dB | einen    | keine   |
        | 63,4  | nicht erfüllt | um 4,4 dB  | einen    | keine   |

    Szenario: Das Industriegebiet hat keinen Grenzwert
      Angenommen ein Immissionsort im Gebiet "GI"
      Und ein Beurteilungspegel von 80 dB(A) tags
      Dann lautet das Ergebnis tags "nicht anwendbar"

  Regel: Abs. 2 – Andere Flächen ordnet die Behörde zu, den Außenbereich nicht wie ein Wohngebiet

    Szenariogrundriss: <Gebiet> wie <Zuordnung>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "§ 2 Abs. 2"
      Angenommen die Behörde schützt ihn wie "<Zuordnung>"
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Gebiet       | Zuordnung | Ergebnis      |
        | Außenbereich | MI        | erfüllt       |
        | Außenbereich | Altenheim | nicht erfüllt |
        | Außenbereich | WA        | offen         |
        | Sondergebiet | WA        | nicht erfüllt |

  Regel: Abs. 3 – Es gilt nur der Grenzwert der Zeit, in der ein Ort genutzt wird

    Szenariogrundriss: Nutzung nur <Nutzung>
      Angenommen ein Immissionsort im Gebiet "WA"
      Und er wird nur <Nutzung> genutzt
      Und ein Beurteilungspegel von 45 dB(A) <Nutzung>
      Und ein Beurteilungspegel von 70 dB(A) <sonst>
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <sonst> keine Prüfung

      Beispiele:
        | Nutzung | sonst  |
        | tags    | nachts |
        | nachts  | tags   |
