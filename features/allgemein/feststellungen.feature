# language: de
Funktionalität: Feststellungen der Behörde
  Ein Text, der eine Ausnahme trägt, darf keine Verneinung und kein Platzhalter sein.

  Regel: Was nichts feststellt, wird zurückgewiesen

    Szenariogrundriss: <Angaben>
      Angenommen eine Prüfung nach "<Regelwerk>"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA}]"
      Und in der Falldatei steht "<Angaben>"
      Dann wird der Fall zurückgewiesen mit "ist keine Feststellung"

      Beispiele:
        | Regelwerk   | Angaben |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: nein} |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: keine} |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: '-'} |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: false} |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: k. A.} |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: liegt nicht vor} |
        | TA Lärm     | anlage: {mehr_seltene_tage_grund: wird nachgereicht} |
        | TA Lärm     | anlage: {erfahrungswerte: {vergleichbare_anlagen: keine bekannt}} |
        | TA Lärm     | anlage: {erfahrungswerte: {vergleichbare_anlagen: drei Zellen, abschirmung: unbekannt}} |

    Szenario: Ein Satz darf mit einer Verneinung beginnen, und eine Abschirmung darf fehlen
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA}]"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein, erfahrungswerte: {vergleichbare_anlagen: keine Beschwerden bei drei Zellen, abschirmung: keine}}"
      Dann gibt es keine Rückfrage mit "abgeschirmt"
      Und gibt es eine Rückfrage mit "Zu welchen Zeiten"

    Szenario: Eine Zeitspanne ist eine Angabe
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA}]"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein, erfahrungswerte: {vergleichbare_anlagen: drei Zellen, betriebszeiten: 0-24}}"
      Dann gibt es keine Rückfrage mit "Zu welchen Zeiten"

  Regel: Ein Zwischenwert über dem des Mischgebiets braucht eine Begründung, die etwas sagt

    Szenariogrundriss: <Grund>
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein}"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA, beurteilungspegel: {tag: 40, nacht: 48}, zwischenwert: {nacht: 50}, zwischenwert_grund: <Grund>}]"
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Grund                    | Ergebnis |
        | entfällt                 | Ermessen |
        | Werk seit 1900 nebenan   | erfüllt  |
