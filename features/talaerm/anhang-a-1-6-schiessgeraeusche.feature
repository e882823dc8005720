# language: de
Funktionalität: TA Lärm Anhang A.1.6 – Schießgeräusche

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist von der Art "Schießplatz"
    Und geschossen wird mit Kaliber 9 mm
    Und ein Immissionsort im Gebiet "MI"

  Regel: Der Beurteilungspegel wird nach VDI 3745 ermittelt und im Fall angegeben

    Szenario: Ein angegebener Pegel wird geprüft
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "erfüllt"

    Szenario: Die Rechnung aus Quellen genügt nicht
      Angenommen eine Quelle "Schießstand" mit 50 dB(A) am Immissionsort
      Und sie läuft werktags von 9 bis 12 Uhr
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "VDI 3745"
