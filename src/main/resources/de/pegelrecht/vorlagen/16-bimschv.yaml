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
#   aendert_gelaende:         # ja oder nein: baut oder beseitigt es einen Wall, Damm oder Einschnitt?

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
#     lage:                   # nur zum Rechnen: Ost, Nord und Höhe über Grund in Metern

## Ohne Gutachten rechnet das Programm aus dem Verkehr.
# strassen:
#   - id: Straße 1            # Name der Straße
#     gattung:                # autobahn, bundesstrasse, landesstrasse, kreisstrasse oder gemeindestrasse
#     dtv:                    # Kfz am Tag in beiden Richtungen
#     geschwindigkeit:        # zulässige Höchstgeschwindigkeit in km/h
#     belag:                  # gussasphalt, asphaltbeton …
#     fahrstreifen:           # eine Linie je Richtung, etwa [[[0, 0], [200, 0]], [[0, 4], [200, 4]]]
# strassen_vorher:
#   - id: Straße 1            # derselbe Name; der Zustand ohne das Vorhaben, nur bei „art: eingriff“
#     gattung:                # autobahn, bundesstrasse, landesstrasse, kreisstrasse oder gemeindestrasse
#     dtv:                    # Kfz am Tag in beiden Richtungen
#     geschwindigkeit:        # zulässige Höchstgeschwindigkeit in km/h
#     belag:                  # gussasphalt, asphaltbeton …
#     fahrstreifen:           # eine Linie je Richtung, etwa [[[0, 0], [200, 0]], [[0, 4], [200, 4]]]

## Für „verkehrsweg: schiene“ stehen statt der Straßen die Gleise, und ebenso „gleise_vorher“. Löschen Sie hier beide ##.
## gleise:
##   - id: Gleis 1
##     linie: [[-1000, 0], [1000, 0]]   # die Gleisachse
##     hoehe: 0.6                       # Schienenoberkante über dem Boden in Metern
##     fahrbahn: betonschwellen         # holzschwellen, feste-fahrbahn, strassenbuendig, rasen-tief …
##     streckengeschwindigkeit: 120     # in km/h
##     anteil: 50                       # Prozent der Züge auf diesem Gleis; die DB nennt beide Richtungen zusammen
##     zuege:                           # oder die Tabelle der DB, etwa „zuege: strecke.xlsx“
##       - {anzahl: {tag: 20, nacht: 12}, geschwindigkeit: 100, fahrzeuge: {7-Z5_A4: 1, 10-Z5: 30, 10-Z18: 8}}
##     abschnitte:                      # in Metern ab dem ersten Punkt; gibt es keine: „freie_strecke: ja“
##       - {von: 400, bis: 430, bruecke: massiv-schotter}
##       - {von: 900, bis: 1100, bereich: haltepunkt}

## Ohne Gelände ist der Boden eben. Es muss alles umschließen; ein Geländemodell des Landes nennen Sie unter „datei“.
# gelaende:
#   datei:                    # Kacheln als GeoTIFF, ESRI ASCII oder XYZ
#   punkte: [[-500, -500, 100], [500, -500, 100], [500, 500, 100], [-500, 500, 100]] # Ost, Nord und Höhe über dem Meer
#   linien:                   # Höhenlinien und Bruchkanten, als Liste von Linien aus solchen Punkten

## Wände und Gebäude. Ein Eintrag darf auch eine Datei mit Geodaten sein, etwa „- haeuser.gml“.
# hindernisse:
#   - id: Wand 1              # Name der Wand oder des Gebäudes
#     linie: [[0, 10], [40, 10]] # Wand: Ost und Nord ihrer Punkte, etwa [[0, 10], [40, 10]]
#     umriss:                 # Gebäude: seine Ecken, ebenso
#     hoehe: 3                # über dem Boden in Metern
#     oberkante:              # stattdessen über dem Meer: eine Zahl oder eine je Punkt der Wand, etwa [104, 106.5]
#     absorption:             # von 0 bis 1, oder für alle acht Oktaven {63: 0.1, 125: 0.2, …}; leer: keine Reflexion
#     reflexionsverlust:      # stattdessen in dB
#     reflexionsseite:        # links oder rechts, vom ersten Punkt der Wand aus gesehen; leer: beide
#     besteht:                # nur-vorher oder nur-nachher, wenn das Vorhaben es beseitigt oder baut
