# language: de
Funktionalität: AVV Baulärm Nr. 3.2 – Zuordnung der Gebiete

  Regel: Was keinem Gebiet der Nr. 3.1.1 entspricht, ordnet die Behörde nach der Nutzung zu

    Szenario: Urbanes Gebiet
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "MU"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "Nr. 3.2"
      Angenommen die Behörde schützt ihn wie "MI"
      Dann beträgt der Richtwert tags 60 dB(A)
