# language: de
Funktionalität: 18. BImSchV § 5 Abs. 1 – Ständig vorherrschende Fremdgeräusche

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 – Von Anordnungen wird abgesehen, wenn ständige Fremdgeräusche die Anlage samt Impulszuschlag übertreffen

    Szenariogrundriss: <Fremd> dB(A) gegen 57 dB(A) und 3 dB für Impulse ergeben „<Ergebnis>“
      Angenommen eine Quelle "Tennis" mit 57 dB(A) am Immissionsort
      Und sie hat einen Impulszuschlag von 3 dB
      Und sie läuft werktags von 8 bis 20 Uhr
      Und ständige Fremdgeräusche von <Fremd> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Fremd | Ergebnis        |
        | 60,1  | bedingt erfüllt |
        | 60    | nicht erfüllt   |

    Szenario: Ein angegebener Beurteilungspegel genügt dafür nicht
      Angenommen ein Beurteilungspegel von 58 dB(A) tags
      Und ständige Fremdgeräusche von 62 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "§ 5 Abs. 1"
      Angenommen die Anlage hat dort im Betrieb einen Mittelungspegel von 59 dB(A) tags
      Und der Beurteilungspegel enthält 0 dB für Impulse und 0 dB für Töne
      Dann lautet das Ergebnis tags "bedingt erfüllt" nach "§ 5 Abs. 1"

    Szenario: Die Begründung nennt den Richtwert, der trotz der Fremdgeräusche überschritten bleibt
      Angenommen eine Quelle "Tennis" mit 57 dB(A) am Immissionsort
      Und sie läuft werktags von 8 bis 20 Uhr
      Und ständige Fremdgeräusche von 62 dB(A) tags
      Dann lautet das Ergebnis tags "bedingt erfüllt" nach "§ 5 Abs. 1"
      Und nennt die Begründung tags "Der Richtwert von 55"

    Szenario: Solange ein Ort keinen Richtwert hat, kommt es dort auf Fremdgeräusche nicht an
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Und ein Immissionsort im Gebiet "Außenbereich"
      Und ein Beurteilungspegel von 58 dB(A) tags
      Und ständige Fremdgeräusche von 62 dB(A) tags
      Dann lautet das Ergebnis für "IO 2" tags "offen" nach "§ 2 Abs. 6"
      Und gibt es keine Rückfrage mit "Mittelungspegel während der Nutzung"
