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
        | TA Lärm     | anlage: {erfahrungswerte: {vergleichbare_anlagen: keine bekannt}} |
        | TA Lärm     | anlage: {erfahrungswerte: {vergleichbare_anlagen: drei Zellen, abschirmung: unbekannt}} |
        | TA Lärm     | immissionsorte: [{id: A, gebiet: WA, zwischenwert: {nacht: 50}, zwischenwert_grund: entfällt}] |
        | TA Lärm     | immissionsorte: [{id: A, gebiet: WA, sonderfall: {umstaende: keine, zumutbar: ja}}] |
        | AVV Baulärm | immissionsorte: [{id: A, gebiet: WA, richtwert: {tag: 70}, richtwert_grund: nein}] |

    Szenario: Ein Satz darf mit einer Verneinung beginnen, und eine Abschirmung darf fehlen
      Angenommen eine Prüfung nach "TA Lärm"
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA}]"
      Und in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein, erfahrungswerte: {vergleichbare_anlagen: keine Beschwerden bei drei Zellen, abschirmung: keine}}"
      Dann gibt es keine Rückfrage mit "abgeschirmt"
      Und gibt es eine Rückfrage mit "Zu welchen Zeiten"
