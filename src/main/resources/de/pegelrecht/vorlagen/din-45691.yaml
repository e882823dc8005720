## Vorlage: Geräuschkontingente nach der DIN 45691. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „immissionsorte: orte.csv“.
## Alle Angaben erklärt das Handbuch unter „Geräuschkontingente“.
format: 1
regelwerk: din-45691
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute
baugebiet:                    # etwa GE oder GI
kontingentiert:               # „nacht“, wenn der Plan nur für die Nacht Kontingente festsetzt

## Aus dem GIS: „teilflaechen: flaechen.geojson“. Freie Kontingente sucht „pegelrecht kontingentieren“.
teilflaechen:
  - id: TF 1                  # Name im Bebauungsplan
    umriss: [[0, 0], [100, 0], [100, 100], [0, 100]] # Eckpunkte als [Ost, Nord] in Metern
    lek:
      tag:                    # Emissionskontingent
      nacht:

immissionsorte:
  - id: IO 1                  # Name oder Anschrift
    gebiet: WR                # GI, GE, MU, MK, MD, MI, WA, WS, WR, kurgebiet, krankenhaus, aussenbereich …
    nutzung:                  # „tag“, wenn der Ort nachts nicht genutzt wird
    lage: [300, 50]           # Ost und Nord in Metern, im selben System wie die Umrisse; für Quellen auch die Höhe
    vorbelastung:
      tag:                    # Gewerbe außerhalb des Plans; „keine“, wenn es das nicht gibt
      nacht:
#     beurteilungspegel:
#       tag:                  # nur mit Vorhaben: sein Pegel nach der TA Lärm, aus dem Gutachten
#       nacht:

## Mit „vorhaben“ wird ein Betrieb am Plan gemessen, nicht der Plan selbst.
# ausgeschlossen:             # was der Plan ausschließt: [summation, relevanzgrenze], eines davon oder [nichts]
# vorhaben:
#   flaechen:
#     - teilflaeche: TF 1     # eine ganze Teilfläche
#       umriss:               # stattdessen die Eckpunkte des Grundstücks

## Ohne Gutachten rechnet das Programm den Pegel des Vorhabens aus seinen Quellen, wie bei der TA Lärm.
# quellen:
#   - id: Quelle 1            # Name der Quelle
#     lwa:                    # Schallleistung in dB(A), mit Nachtmodus {tag: 85, nacht: 75}; oder „laeq“ am Immissionsort
#     lwa_1h:                 # statt „lwa“: ein Vorgang, gemittelt über eine Stunde, in dB(A); dazu „anzahl“
#     lage:                   # Ost, Nord und Höhe über Grund in Metern; oder „abstand“
#     teilflaeche:            # auf welcher sie liegt; nur nötig ohne Koordinaten und ohne Summation
#     aufstellung:            # frei, wand oder ecke
#     ki:                     # Zuschlag für Impulse in dB
#     kt:                     # Zuschlag für Töne oder Information in dB
##     katalog:
##       art:                 # statt „lwa“: ein Eintrag aus „pegelrecht katalog“; dazu nur dessen Angaben
##       nutzung:             # Parkplatz: etwa mitarbeiter, discounter oder gaststaette
##       belag:               # Parkplatz und Zufahrt: etwa asphalt
##       stellplaetze:        # Parkplatz; oder „verkaufsflaeche“, „gastraumflaeche“, „betten“
##       bewegungen:          # Parkplatz: je Stellplatz und Betriebsstunde; leer: nach dem Katalog
##       laenge:              # Weg einer Fahrt in Metern
#     betrieb:
#       - tage: werktag       # taeglich, werktag, sonntag oder etwa mo-fr
#         von: "06:00"        # Uhrzeit; ohne Betriebszeiten läuft eine Quelle ständig
#         bis: "22:00"
#         dauer:              # wie lange sie in dieser Zeit läuft, etwa 30min; leer: durchgehend
#         anzahl:             # Vorgänge in dieser Zeit; „dauer“ gilt dann für jeden einzelnen

# prognose:
#   verfahren:                # ueberschlaegig oder iso-9613-2; Gelände und Hindernisse schirmen nur mit iso-9613-2 ab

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
