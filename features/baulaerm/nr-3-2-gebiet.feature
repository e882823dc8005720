# language: de
Funktionalität: AVV Baulärm Nr. 3.2 – Zuordnung der Gebiete

  Regel: Was keinem Gebiet der Nr. 3.1.1 entspricht, ordnet die Behörde nach der Nutzung zu

    Szenario: Ein urbanes Gebiet hat erst mit der Zuordnung einen Richtwert
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "MU"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "Nr. 3.2"
      Angenommen die Behörde schützt ihn wie "MI"
      Dann beträgt der Richtwert tags 60 dB(A)

    Szenario: Ein festgelegter Richtwert ersetzt die Zuordnung nur für seine Zeit
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "MU"
      Und die Behörde legt dort tags 63 dB(A) fest, wegen "Verkehrslärm"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Und ein Beurteilungspegel von 40 dB(A) nachts
      Dann lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis nachts "offen" nach "Nr. 3.2"

  Regel: Ein Gebiet mit eigenem Richtwert behält ihn

    Szenariogrundriss: Im Gebiet <Gebiet> bleibt es trotz einer Zuordnung zu <Zuordnung> bei <Richtwert> dB(A)
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und ein Beurteilungspegel von 58 dB(A) tags
      Dann beträgt der Richtwert tags <Richtwert> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Gebiet | Zuordnung | Richtwert | Ergebnis      |
        | WA     | MI        | 55        | nicht erfüllt |
        | MI     | WA        | 60        | erfüllt       |
