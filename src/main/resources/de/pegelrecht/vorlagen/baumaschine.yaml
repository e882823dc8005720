## Vorlage: Emissionsrichtwerte für Baumaschinen. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „vorgaenge: messung.csv“.
## Alle Angaben erklärt das Handbuch unter „Baustellen und Baumaschinen“.
format: 1
regelwerk: baumaschine
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute

maschine:
  art: radlader               # radlader, kompressor, betonpumpe, planierraupe, kettenlader, bagger, betonmischer, transportbetonmischer
  leistung_kw:                # Motorleistung in kW
  liefermenge:                # nur bei Kompressoren, in m³/min
  laenge:                     # in Metern
  inbetriebnahme:             # Datum

## Ein Eintrag für jeden gemessenen Vorgang.
vorgaenge:
  - art: standlauf            # standlauf, vorbeifahrt, arbeitszyklus, leerlauf, nennlast, mischen oder betrieb
    emissionspegel:           # oder stattdessen „messpunkte“
#     messpunkte:             # die Messwerte je Messpunkt, etwa [[78, 79], [80, 80]]
#     umfang_messlinie:       # in Metern
