# language: de
Funktionalität: Baumaschinen – Rechtsstand

  Regel: Die Regeln sind zuletzt am 21. Dezember 2026 mit dem Recht verglichen worden

    Szenario: Das Ergebnis nennt den Tag, wenn er lange zurückliegt
      Angenommen eine Prüfung nach "Baumaschinen"
      Und der Stichtag ist der 01.01.2040
      Und eine Maschine der Art "Bagger"
      Dann gibt es einen Hinweis mit "zuletzt am 21.12.2026 mit dem Recht verglichen"
