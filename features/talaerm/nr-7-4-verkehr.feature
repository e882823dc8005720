# language: de
Funktionalität: TA Lärm Nr. 7.4 – Verkehrsgeräusche

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort

  Regel: Abs. 1 – Betriebsverkehr zählt zur Anlage, anderer Verkehr auf dem Grundstück zur Vorbelastung

    Szenariogrundriss: Verkehr der Art <Art>
      Angenommen eine Quelle "Lkw" mit 40 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "<Art>"
      Dann beträgt der Pegel nachts <Anlage> dB(A)
      Und beträgt die Gesamtbelastung nachts <Summe> dB(A)
      Und nennt die Herleitung nachts "Nr. 7.4 Abs. 1"

      Beispiele:
        | Art                | Anlage | Summe |
        | Betriebsgrundstück | 43,01  | 43,01 |
        | Ein-/Ausfahrt      | 43,01  | 43,01 |
        | betriebsfremd      | 40     | 43,01 |
        | öffentlich         | 40     | 40    |

    Szenario: Betriebsfremder Verkehr mit unbekanntem Pegel
      Angenommen eine Quelle "Lkw"
      Und sie ist Verkehr der Art "betriebsfremd"
      Dann lautet das Ergebnis nachts "offen"
