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
#   prognosejahr:             # das Jahr, für das der Verkehr gilt, etwa 2040
#   prognosejahr_vorher:      # bei einem Eingriff: das des Zustands ohne ihn; es muss dasselbe sein
#   schallschutz:             # bei einem Eingriff: abschirmung, belag, tempo, gleis oder keiner; er zählt im Vergleich nicht
#   ohne_erweiterung:         # ja, wenn zusätzliche Gleise oder Fahrstreifen eines Eingriffs nicht durchgehen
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
#     beurteilungspegel_ohne_schutz:
#       tag:                  # mit dem Eingriff, aber ohne den Schallschutz, der seinetwegen entsteht
#       nacht:
#     lage:                   # nur zum Rechnen: Ost, Nord und Höhe über Grund in Metern

## Ohne Gutachten rechnet das Programm aus dem Verkehr. Bei einem Eingriff beschreiben „strassen_vorher“,
## „parkplaetze_vorher“ und „gleise_vorher“ ebenso und mit denselben Namen den Zustand ohne ihn.
# strassen:
#   - id: Straße 1            # Name der Straße
#     gattung:                # autobahn, bundesstrasse, landesstrasse, kreisstrasse oder gemeindestrasse
#     dtv:                    # Kfz am Tag in beiden Richtungen
#     m:
#       tag:                  # stattdessen Kfz je Stunde
#       nacht:
#     p1:
#       tag:                  # Lkw ohne Anhänger, etwa 3 %; leer: nach der Gattung
#       nacht:
#     p2:
#       tag:                  # Lkw mit Anhänger, ebenso
#       nacht:
#     geschwindigkeit:        # zulässige Höchstgeschwindigkeit in km/h
#     geschwindigkeit_lkw:    # wenn sie für Lkw niedriger ist
#     geschwindigkeit_nacht:  # wenn von 22 bis 6 Uhr eine andere gilt
#     geschwindigkeit_lkw_nacht: # ebenso für Lkw
#     belag:                  # gussasphalt, asphaltbeton, sma-8, pa-8 …
#     steigung:               # in Richtung des ersten Fahrstreifens, etwa 0 %; leer: aus dem Gelände
#     fahrstreifen:           # eine Linie je Richtung, etwa [[[0, 0], [200, 0]], [[0, 4], [200, 4]]]
#     ampeln:                 # Punkte der Ampelkreuzungen, etwa [[100, 2]]
#     kreisverkehre:          # ebenso
# parkplaetze:
#   - id: Parkplatz 1         # Name des öffentlichen Parkplatzes
#     umriss: [[0, 20], [50, 20], [50, 50], [0, 50]] # seine Ecken, etwa [[0, 20], [50, 20], [50, 50], [0, 50]]
#     art:                    # pkw, motorrad, lkw oder bus; je Art ein eigener Eintrag
#     stellplaetze:           # ihre Zahl
#     bewegungen:
#       tag:                  # je Stellplatz und Stunde; An- und Abfahrt zählen einzeln
#       nacht:
#     typ:                    # stattdessen park-and-ride oder tank-und-rastanlage

## Für „verkehrsweg: schiene“ stehen statt der Straßen die Gleise. Löschen Sie hier beide ##.
## gleise:
##   - id: Gleis 1                      # Name des Gleises
##     linie: [[-1000, 0], [1000, 0]]   # die Gleisachse, etwa [[-1000, 0], [1000, 0]]
##     hoehe: 0.6                       # Schienenoberkante über dem Boden in Metern
##     fahrbahn: betonschwellen         # betonschwellen, holzschwellen, feste-fahrbahn, strassenbuendig, rasen-tief …
##     streckengeschwindigkeit: 120     # in km/h
##     anteil: 100                      # der Züge auf diesem Gleis, bei zweien je 50 %; die DB nennt beide Richtungen zusammen
##     massnahmen:                      # bueg, schienenstegdaempfer oder schienenstegabschirmung
##     freie_strecke:                   # ja, wenn es keine Brücke, keinen Übergang, keine enge Kurve und keinen Bahnhof hat
##     zuege:                           # oder die Tabelle der DB, etwa „zuege: strecke.xlsx“
##       - art:                         # etwa s-bahn oder gueterzug-e-lok; ohne Fahrzeuge gelten die üblichen
##         anzahl:
##           tag: 20                    # Züge von 6 bis 22 Uhr
##           nacht: 12                  # Züge von 22 bis 6 Uhr
##         geschwindigkeit: 100         # der Züge in km/h
##         fahrzeuge: {7-Z5_A4: 1, 10-Z5: 30, 10-Z18: 8} # nach der Schall 03, etwa 7-Z5_A4 oder 10-Z5
##     abschnitte:
##       - von: 400                     # in Metern ab dem ersten Punkt der Gleisachse
##         bis: 430
##         bruecke: massiv-schotter     # ihre Bauart, etwa massiv-schotter
##         bahnuebergang:               # strasse oder fussweg
##         bereich:                     # etwa haltepunkt
##         radius:                      # einer Kurve in Metern
##         streckengeschwindigkeit:     # wenn hier eine andere gilt
##         massnahmen:                  # wenn sie nur hier gelten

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
