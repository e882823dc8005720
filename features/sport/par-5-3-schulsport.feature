# language: de
Funktionalität: 18. BImSchV § 5 Abs. 3 – Schulsport

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und eine Quelle "Schule" mit 70 dB(A) am Immissionsort
    Und sie ist Schulsport

  Regel: Satz 1 – Für reinen Schulsport sollen keine Betriebszeiten festgesetzt werden

    Szenario: Nutzt niemand sonst die Anlage, entscheidet die Behörde nach Ermessen
      Dann lautet das Gesamtergebnis "Ermessen"

  Regel: Satz 2 – Der Schulsport bleibt außer Betracht und verkürzt die Beurteilungszeit

    Szenariogrundriss: Schulsport verkürzt die Beurteilungszeit nur an seinem Tag (Schule <Schultage>)
      Angenommen sie läuft <Schultage> von 8 bis 14 Uhr
      Und eine Quelle "Verein" mit 58 dB(A) am Immissionsort
      Und sie läuft dienstags von 17 bis 20 Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | Schultage | Pegel |
        | dienstags | 54,99 |
        | montags   | 51,98 |

    Szenario: Es zählt die tatsächliche Dauer des Schulsports
      Angenommen sie läuft dienstags zwischen 8 und 14 Uhr für 3 Stunden
      Und eine Quelle "Verein" mit 58 dB(A) am Immissionsort
      Und sie läuft dienstags von 17 bis 20 Uhr
      Dann beträgt der Pegel tags 53,23 dB(A)

    Szenario: Ohne seine Zeiten bleibt die Prüfung offen
      Angenommen eine Quelle "Verein" mit 50 dB(A) am Immissionsort
      Und sie läuft dienstags von 17 bis 20 Uhr
      Dann lautet das Ergebnis tags "offen"
