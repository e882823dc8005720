# language: de
Funktionalität: Woher die Werte des Katalogs stammen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung

  Regel: Ungeprüfte Einträge werden einmal genannt

    Szenario: Ein bestandener Fall bekommt einen Vorbehalt
      Angenommen eine Quelle "lkw-leerlauf" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 08:00 bis 09:00 Uhr
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es einen Vorbehalt mit "die der Prüfvermerk bei jeder Quelle nennt. Sind sie zu niedrig"
      Und gibt es keinen Hinweis mit "nicht mit dem Original verglichen"

    Szenario: Besteht keine Prüfung, ist es ein Hinweis
      Angenommen eine Quelle "lkw-kuehlaggregat" aus dem Katalog
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie läuft werktags von 23:00 bis 24:00 Uhr
      Dann lautet das Gesamtergebnis "nicht erfüllt"
      Und gibt es einen Hinweis mit "nicht mit dem Original verglichen"
      Und gibt es keinen Vorbehalt

  Regel: Was der Katalog nicht kennt, wird abgelehnt

    Szenariogrundriss: <Art> mit <Angaben>
      Angenommen eine Quelle "<Art>" aus dem Katalog mit "<Angaben>"
      Und sie steht 100 m vom Immissionsort entfernt
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Art           | Angaben                                                   | Meldung                                                      |
        | tenis         | plaetze: 1                                                | Meinten Sie „tennis“?                                        |
        | rollcontainer |                                                           | „rollcontainer-innenrampe“ oder „rollcontainer-ladebordwand“ |
        | parkplatz     | nutzung: supermarkt; stellplaetze: 9                      | Meinten Sie „verbrauchermarkt“?                              |
        | parkplatz     | stellplaetze: 9                                           | Die Angabe „nutzung“ fehlt                                   |
        | parkplatz     | nutzung: hotel                                            | „stellplaetze“ oder „betten“                                 |
        | parkplatz     | nutzung: hotel; verkaufsflaeche: 90                       | gibt es für „hotel“ nicht                                    |
        | parkplatz     | nutzung: hotel; betten: 9; stellplaetze: 9; bewegungen: 1 | könnten sich auf                                             |
        | tennis        | plaetze: 1; zuschauer: 50                                 | „zuschauer“ gibt es für „tennis“ nicht                       |
        | tennis        | plaetze: 1; belag: kies                                   | „belag“ gibt es für „tennis“ nicht                           |
        | gaeste        | sprechweise: normal                                       | Die Angabe „personen“ fehlt                                  |
