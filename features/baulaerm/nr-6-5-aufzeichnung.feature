# language: de
Funktionalität: AVV Baulärm Nr. 6.5 bis 6.7 – Messwerte aus der Datei eines Messgeräts

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"

  Regel: Am Immissionsort zählen die Taktmaximalwerte der Betriebszeit, mit der Zeitkorrektur

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 21:00 60 dB(A) mit Spitzen von 66 dB(A)

    Szenariogrundriss: Betrieb von 7 bis <Ende> Uhr
      Angenommen während der Messung lief die Anlage werktags von 7 bis <Ende> Uhr
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es nachts keine Prüfung
      Und gibt es für die Spitze tags keine Prüfung

      Beispiele:
        | Ende | Pegel |
        | 9:30 | 56    |
        | 9:31 | 61    |
        | 20   | 66    |

    Szenario: Ohne Betriebszeit gilt die Baustelle als durchgehend betrieben
      Dann beträgt der Pegel tags 66 dB(A)
      Und gibt es eine Annahme mit "rund um die Uhr"
      Angenommen während der Messung lief die Anlage werktags von 7 bis 17 Uhr
      Dann gibt es keine Annahme mit "rund um die Uhr"

    Szenario: Nach 20 Uhr ist Nacht
      Angenommen während der Messung lief die Anlage werktags von 7 bis 21 Uhr
      Und das gemessene Geräusch bekommt 6 dB für Töne
      Dann beträgt der Pegel nachts 61 dB(A)
      Und beträgt der Pegel für die Spitze nachts 66 dB(A)

  Regel: Die Takte einer kurzen Messung sind die Messwerte einer Maschine

    Szenario: Fünf Minuten am Immissionsort
      Angenommen eine Quelle "Bagger"
      Und sie arbeitet tags 8 Stunden
      Und für die Quelle zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 10:05 60 dB(A) mit Spitzen von 66 dB(A)
      Dann beträgt der Pegel tags 61 dB(A)

  Regel: Bleibt die Messung nach der Betriebszeit laut, kann die Zeitkorrektur kleiner sein

    Szenariogrundriss: Nach acht Stunden mit 60 dB(A) folgen <Pegel> dB(A)
      Angenommen die Behörde schützt ihn wie "WA"
      Und dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 15:00 60 dB(A) mit Spitzen von 60 dB(A)
      Und es zeigt vom 02.03.2026 15:00 bis zum 02.03.2026 18:00 <Pegel> dB(A) mit Spitzen von <Pegel> dB(A)
      Und während der Messung lief die Anlage werktags von 7 bis 15 Uhr
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "länger laut"

      Beispiele:
        | Pegel | Vorbehalt |
        | 60    | einen     |
        | 50,5  | einen     |
        | 49,5  | keinen    |
