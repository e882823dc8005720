# language: de
Funktionalität: 18. BImSchV § 5 Abs. 3 – Schulsport

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Satz 1 – Für reinen Schulsport sollen keine Betriebszeiten festgesetzt werden

    Szenario: Nutzt niemand sonst die Anlage, entscheidet die Behörde nach Ermessen
      Angenommen eine Quelle "Schule" mit 70 dB(A) am Immissionsort
      Und sie ist Schulsport
      Dann lautet das Gesamtergebnis "Ermessen"

  Regel: Satz 2 – Der Schulsport bleibt außer Betracht und verkürzt die Beurteilungszeit

    Grundlage:
      Angenommen eine Quelle "Schule" mit 70 dB(A) am Immissionsort
      Und sie ist Schulsport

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

    Szenariogrundriss: Es entfällt nur die Zeit, in der die Schule allein ist (Verein von <von> bis <bis> Uhr, <Rest> Stunden bleiben)
      Angenommen sie läuft dienstags von 8 bis 14 Uhr
      Und eine Quelle "Verein" mit 58 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 86 dB(A)
      Und sie läuft dienstags von <von> bis <bis> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis für die Spitze tags "nicht erfüllt"

      Beispiele:
        | von | bis | Rest | Pegel |
        | 14  | 18  | 6    | 56,24 |
        | 12  | 16  | 8    | 54,99 |
        | 9   | 13  | 10   | 54,02 |
        | 8   | 14  | 12   | 54,99 |

    Szenariogrundriss: Zwei Stunden des Vereins zwischen <von> und <bis> Uhr liegen, wo sie am meisten wiegen (<Rest> Stunden bleiben)
      Angenommen sie läuft dienstags von 8 bis 14 Uhr
      Und eine Quelle "Verein" mit 58 dB(A) am Immissionsort
      Und sie läuft dienstags zwischen <von> und <bis> Uhr für 2 Stunden
      Dann beträgt der Pegel tags <Pegel> dB(A)

      Beispiele:
        | von | bis | Rest | Pegel |
        | 8   | 20  | 6    | 53,23 |
        | 10  | 15  | 7    | 52,56 |
        | 8   | 14  | 8    | 51,98 |

    Szenario: Von drei beweglichen Stunden der Schule können nur zwei ohne den Verein sein
      Angenommen sie läuft dienstags zwischen 8 und 14 Uhr für 3 Stunden
      Und eine Quelle "Verein" mit 58 dB(A) am Immissionsort
      Und sie läuft dienstags von 8 bis 12 Uhr
      Dann beträgt der Pegel tags 54,02 dB(A)

  Regel: Satz 2 gilt auch für eine Aufzeichnung; ihre Betriebszeit ist die des allgemeinen Sports

    Grundlage:
      Angenommen eine Quelle "Schule"
      Und sie ist Schulsport
      Und sie läuft dienstags von 8 bis 14 Uhr
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 03.03.2026 08:00 bis zum 03.03.2026 20:00 30 dB(A)

    Szenario: Drei Stunden des Vereins werden wie bei Quellen über sechs gemittelt
      Angenommen es zeigt vom 03.03.2026 08:00 bis zum 03.03.2026 14:00 70 dB(A)
      Und es zeigt vom 03.03.2026 17:00 bis zum 03.03.2026 20:00 58 dB(A)
      Und während der Messung lief die Anlage dienstags von 17 bis 20 Uhr
      Dann beträgt der Pegel tags 54,99 dB(A)

    Szenariogrundriss: Ohne Betriebszeit gilt die Schule als allein; ihre <Schule> dB(A) könnten auch von anderen stammen
      Angenommen es zeigt vom 03.03.2026 08:00 bis zum 03.03.2026 14:00 <Schule> dB(A)
      Und es zeigt vom 03.03.2026 17:00 bis zum 03.03.2026 20:00 58 dB(A)
      Dann beträgt der Pegel tags 55 dB(A)
      Und lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "während des Schulsports"

      Beispiele:
        | Schule | Vorbehalt |
        | 55     | keinen    |
        | 56     | einen     |

    Szenariogrundriss: Schließt die Betriebszeit die Schulzeit ein, könnte die Schule doch allein sein (Verein mit <Verein> dB(A))
      Angenommen es zeigt vom 03.03.2026 08:00 bis zum 03.03.2026 14:00 40 dB(A)
      Und es zeigt vom 03.03.2026 17:00 bis zum 03.03.2026 20:00 <Verein> dB(A)
      Und während der Messung lief die Anlage dienstags von 8 bis 20 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Und das gemessene Geräusch ist nicht impulshaltig
      Und keine Vorbelastung
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "während des Schulsports"

      Beispiele:
        | Verein | Pegel | Vorbehalt |
        | 58     | 52,12 | keinen    |
        | 59     | 53,09 | einen     |

  Regel: Der Vorbehalt zur Schulzeit bleibt, wenn sonst alles angegeben ist

    Szenario: Sechs Stunden mit 64 dB(A) ergäben über zwölf Stunden und nach dem Messabschlag 58 dB(A)
      Angenommen keine Vorbelastung
      Und eine Quelle "Schule"
      Und sie ist Schulsport
      Und sie läuft dienstags von 8 bis 14 Uhr
      Und dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 03.03.2026 08:00 bis zum 03.03.2026 14:00 64 dB(A) mit Spitzen von 64 dB(A)
      Und es zeigt vom 03.03.2026 14:00 bis zum 03.03.2026 20:00 50 dB(A) mit Spitzen von 50 dB(A)
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Und das gemessene Geräusch ist nicht impulshaltig
      Dann gibt es einen Vorbehalt mit "während des Schulsports"
