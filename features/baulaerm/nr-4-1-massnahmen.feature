# language: de
Funktionalität: AVV Baulärm Nr. 4.1 – Maßnahmen zur Minderung

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"

  Regel: Abs. 1 – Bei mehr als 5 dB darüber sollen Maßnahmen angeordnet werden; in der Planung gilt der Richtwert

    Szenariogrundriss: Bei einem Richtwert von 60 dB(A) ergeben <Pegel> dB(A) in der <Anlass> „<Ergebnis>“
      Angenommen es geht um eine <Anlass>
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Anlass      | Pegel | Ergebnis      |
        | Überwachung | 60    | erfüllt       |
        | Überwachung | 61    | Ermessen      |
        | Überwachung | 65    | Ermessen      |
        | Überwachung | 66    | nicht erfüllt |
        | Planung     | 60    | erfüllt       |
        | Planung     | 61    | nicht erfüllt |

  Regel: Abs. 3 – Neben dauernden Fremdgeräuschen kann die Behörde davon absehen

    Szenariogrundriss: <Pegel> dB(A) an einer lauten Straße
      Angenommen es geht um eine Überwachung
      Und dauernde Fremdgeräusche verdecken dort die Baustelle
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Pegel | Ergebnis | Fundstelle     |
        | 60    | erfüllt  | Nr. 3.1.3      |
        | 66    | Ermessen | Nr. 4.1 Abs. 3 |

  Regel: Abs. 3 gilt nur in der Überwachung

    Szenario: In der Planung sagt das Ergebnis, dass die Fremdgeräusche nicht zählen
      Angenommen es geht um eine Planung
      Und dauernde Fremdgeräusche verdecken dort die Baustelle
      Und ein Beurteilungspegel von 80 dB(A) tags
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es einen Hinweis mit "ist nicht berücksichtigt"
