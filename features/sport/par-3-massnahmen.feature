# language: de
Funktionalität: 18. BImSchV § 3 und § 5 Abs. 2 – Maßnahmen und Betriebszeiten

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Bei einer Überschreitung nennt das Ergebnis die Mittel der Behörde

    Szenariogrundriss: Maßnahmen und Betriebszeiten kommen erst über dem Richtwert in Betracht (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann gibt es <Hinweis> Hinweis mit "Ballfangzäune"
      Und gibt es <Hinweis> Hinweis mit "kann Betriebszeiten festsetzen"

      Beispiele:
        | Pegel | Hinweis |
        | 55    | keinen  |
        | 56    | einen   |

    Szenario: Ein Freibad bleibt tagsüber geöffnet
      Angenommen die Anlage ist ein Freibad
      Und ein Beurteilungspegel von 56 dB(A) tags
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es einen Hinweis mit "von 7 bis 22 Uhr nicht"
      Und gibt es keinen Hinweis mit "kann Betriebszeiten festsetzen"
