# language: de
Funktionalität: TA Lärm Anhang A.2.6 – Bericht über eine Prognose

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung

  Regel: Der Bericht nennt Beteiligte, Verfahren, Quellen, Orte und Pegel. Was der Fall nicht liefert, ist benannt

    Szenario: Ein Fall, der nur den Pegel eines Gutachtens nennt, lässt fast alles offen
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Und der Fall nennt für den Bericht unter "antragsteller" den Text "Betreiberin der Anlage"
      Dann verlangt "TA Lärm Anhang A.2.6" vom Bericht:
        | Bezeichnung der Anlage        | nicht angegeben |
        | Antragsteller                 | vorhanden       |
        | Auftraggeber                  | nicht angegeben |
        | verantwortliche Person        | nicht angegeben |
        | Aufgabenstellung              | nicht angegeben |
        | Verfahren                     | nicht angegeben |
        | Betriebsablauf                | nicht angegeben |
        | Lageplan                      | nicht angegeben |
        | Quellen mit technischen Daten | nicht angegeben |
        | Schallschutz                  | nicht angegeben |
        | Lage und Höhe                 | nicht angegeben |
        | Mittelungspegel der Quellen   | nicht angegeben |
        | Beurteilungspegel             | vorhanden       |
        | Geräuschspitzen               | nicht angegeben |
        | Qualität                      | nicht angegeben |

    Szenario: Eine Messung ist keine Prognose
      Angenommen die Pegel stammen aus einer Messung
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann verlangt "TA Lärm Anhang A.2.6" nichts vom Bericht

  Regel: Nur die detaillierte Prognose nennt auch Hindernisse und die Ausbreitungsdämpfung

    Grundlage:
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
      Und eine Quelle "Lüfter" mit einer Schallleistung von 85 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 5 m Höhe
      Und sie läuft ständig

    Szenario: Überschlägige Prognose
      Dann verlangt "TA Lärm Anhang A.2.6" vom Bericht:
        | Bezeichnung der Anlage        | nicht angegeben |
        | Antragsteller                 | nicht angegeben |
        | Auftraggeber                  | nicht angegeben |
        | verantwortliche Person        | nicht angegeben |
        | Aufgabenstellung              | nicht angegeben |
        | Verfahren                     | vorhanden       |
        | Betriebsablauf                | unvollständig   |
        | Lageplan                      | vorhanden       |
        | Quellen mit technischen Daten | vorhanden       |
        | Schallschutz                  | nicht angegeben |
        | Lage und Höhe                 | vorhanden       |
        | Mittelungspegel der Quellen   | vorhanden       |
        | Beurteilungspegel             | vorhanden       |
        | Geräuschspitzen               | nicht angegeben |
        | Qualität                      | nicht angegeben |

    Szenario: Detaillierte Prognose
      Angenommen gerechnet wird nach "ISO 9613-2"
      Dann verlangt "TA Lärm Anhang A.2.6" vom Bericht:
        | Bezeichnung der Anlage        | nicht angegeben |
        | Antragsteller                 | nicht angegeben |
        | Auftraggeber                  | nicht angegeben |
        | verantwortliche Person        | nicht angegeben |
        | Aufgabenstellung              | nicht angegeben |
        | Verfahren                     | vorhanden       |
        | Betriebsablauf                | unvollständig   |
        | Lageplan                      | vorhanden       |
        | Quellen mit technischen Daten | vorhanden       |
        | Schallschutz                  | nicht angegeben |
        | Hindernisse                   | nicht angegeben |
        | Lage und Höhe                 | vorhanden       |
        | Mittelungspegel der Quellen   | vorhanden       |
        | Ausbreitungsdämpfung          | vorhanden       |
        | Beurteilungspegel             | vorhanden       |
        | Geräuschspitzen               | nicht angegeben |
        | Qualität                      | nicht angegeben |
