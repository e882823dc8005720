# language: de
Funktionalität: DIN 45691 – Rechtsstand

  Regel: Die Regeln sind zuletzt am 21. Dezember 2026 mit dem Recht verglichen worden

    Szenario: Das Ergebnis nennt den Tag, wenn er lange zurückliegt
      Angenommen eine Prüfung nach "DIN 45691"
      Und der Stichtag ist der 01.01.2040
      Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Dann gibt es einen Hinweis mit "zuletzt am 21.12.2026 mit dem Recht verglichen"
