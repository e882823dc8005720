# language: de
Funktionalität: TA Lärm Nr. 1 – Anwendungsbereich

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von 50 dB(A) nachts

  Regel: Abs. 2 Buchst. a bis c – Manche Anlagen sind nur ohne Genehmigungspflicht ausgenommen

    Szenariogrundriss: Ohne Genehmigungspflicht gilt die TA Lärm nicht (<Art>)
      Angenommen die Anlage ist von der Art "<Art>"
      Und die Anlage ist nicht genehmigungsbedürftig
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Und gibt es einen Hinweis mit "<stattdessen>"

      Beispiele:
        | Art            | stattdessen             |
        | Sportanlage    | 18. BImSchV             |
        | Freizeitanlage | Freizeitlärm-Richtlinie |
        | Landwirtschaft | § 22 BImSchG            |

    Szenariogrundriss: Die Genehmigungspflicht wird erfragt; besteht sie, gilt die TA Lärm (<Art>)
      Angenommen die Anlage ist von der Art "<Art>"
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "§ 4 BImSchG"
      Angenommen die Anlage ist genehmigungsbedürftig
      Dann lautet das Ergebnis nachts "nicht erfüllt"

      Beispiele:
        | Art            |
        | Sportanlage    |
        | Freizeitanlage |
        | Landwirtschaft |

  Regel: Abs. 2 Buchst. d – Schießplätze sind ab Kaliber 20 mm ausgenommen

    Szenariogrundriss: Die TA Lärm gilt nur unterhalb der Kalibergrenze (<Kaliber> mm)
      Angenommen die Anlage ist von der Art "Schießplatz"
      Und geschossen wird mit Kaliber <Kaliber> mm
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Kaliber | Ergebnis        |
        | 19,9    | nicht erfüllt   |
        | 20      | nicht anwendbar |

    Szenario: Ein unbekanntes Kaliber wird erfragt
      Angenommen die Anlage ist von der Art "Schießplatz"
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "Kaliber"

  Regel: Abs. 2 – Andere Anlagen sind immer ausgenommen

    Szenariogrundriss: Auch mit Genehmigungspflicht gilt die TA Lärm nicht (<Art>)
      Angenommen die Anlage ist von der Art "<Art>"
      Und die Anlage ist genehmigungsbedürftig
      Dann lautet das Gesamtergebnis "nicht anwendbar"
      Und gibt es einen Hinweis mit "<stattdessen>"
      Und gibt es nachts keine Prüfung

      Beispiele:
        | Art                | stattdessen  |
        | Freiluftgaststätte | § 22 BImSchG |
        | Tagebau            | Bergrecht    |
        | Baustelle          | AVV Baulärm  |
        | Seehafenumschlag   | Einzelfall   |
        | Soziale Zwecke     | § 22 BImSchG |
        | Verkehrsweg        | 16. BImSchV  |
