# language: de
Funktionalität: 18. BImSchV § 5 Abs. 6 und 7 – Fristen für angeordnete Maßnahmen
  Im allgemeinen Wohngebiet gelten tags 55 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 6 – Im Beitrittsgebiet kann die Frist bis zu zehn Jahre betragen

    Szenariogrundriss: <Pegel> dB(A) in <Land>, in der <Anlass>
      Angenommen es geht um eine <Anlass>
      Und der Fall spielt in "<Land>"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Hinweis> Hinweis mit "bis zu 10 Jahre"
      Und gibt es keinen Hinweis mit "angemessene Frist"

      Beispiele:
        | Pegel | Land    | Anlass      | Ergebnis      | Hinweis |
        | 55    | Sachsen | Überwachung | erfüllt       | keinen  |
        | 56    | Sachsen | Überwachung | nicht erfüllt | einen   |
        | 56    | Sachsen | Genehmigung | nicht erfüllt | keinen  |
        | 56    | Hessen  | Überwachung | nicht erfüllt | keinen  |

  Regel: Abs. 7 – Im übrigen Bundesgebiet bekommen Altanlagen eine angemessene Frist

    Grundlage:
      Angenommen die Anlage ist eine Altanlage

    Szenariogrundriss: <Pegel> dB(A) in <Land>
      Angenommen der Fall spielt in "<Land>"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann gibt es <angemessen> Hinweis mit "angemessene Frist"
      Und gibt es <zehn Jahre> Hinweis mit "bis zu 10 Jahre"

      Beispiele:
        | Pegel | Land      | angemessen | zehn Jahre |
        | 55    | Hessen    | keinen     | keinen     |
        | 56    | Hessen    | einen      | keinen     |
        | 56    | Thüringen | keinen     | einen      |
        | 56    | Berlin    | einen      | einen      |

    Szenario: Ohne das Land nennt das Ergebnis beide Fristen
      Angenommen ein Beurteilungspegel von 56 dB(A) tags
      Dann gibt es einen Hinweis mit "angemessene Frist"
      Und gibt es einen Hinweis mit "bis zu 10 Jahre"
