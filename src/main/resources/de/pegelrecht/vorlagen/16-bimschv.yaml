## Vorlage: Straßen und Schienenwege nach der 16. BImSchV. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „immissionsorte: orte.csv“.
## Alle Angaben erklärt das Handbuch unter „Straßen und Schienenwege“.
format: 1
regelwerk: 16-bimschv
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute

vorhaben:
  verkehrsweg: strasse        # strasse oder schiene
  art: neubau                 # neubau, erweiterung (durchgehende Fahrstreifen oder Gleise) oder eingriff
  verfahrensbeginn:           # Datum; es bestimmt das Rechenverfahren

immissionsorte:
  - id: IO 1                  # Name oder Anschrift
    gebiet: WR                # GI, GE, MU, MK, MD, MI, WA, WS, WR, kurgebiet, krankenhaus, aussenbereich …
    nutzung:                  # „tag“, wenn der Ort nachts nicht genutzt wird
    beurteilungspegel:
      tag:                    # mit dem Vorhaben, aus dem Gutachten
      nacht:
    beurteilungspegel_vorher:
      tag:                    # ohne das Vorhaben; nur bei „art: eingriff“
      nacht:
