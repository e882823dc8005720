## Vorlage: Gewerbe und Industrie nach der TA Lärm. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „immissionsorte: orte.csv“.
## Die Datei eines Messgeräts nennen Sie am Immissionsort: „messung: {datei: pegel.csv}“.
## Alle Angaben erklärt das Handbuch unter „TA Lärm“.
format: 1
regelwerk: ta-laerm
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute
anlass: genehmigung           # genehmigung oder ueberwachung
ermittlung: prognose          # prognose oder messung

anlage:
  genehmigungsbeduerftig:     # ja oder nein: nach § 4 BImSchG

immissionsorte:
  - id: IO 1                  # Name oder Anschrift
    gebiet: WR                # GI, GE, MU, MK, MD, MI, WA, WS, WR, kurgebiet, krankenhaus, kleingarten, aussenbereich …
    nutzung:                  # „tag“, wenn der Ort nachts nicht genutzt wird
    beurteilungspegel:
      tag:                    # der Anlage, aus dem Gutachten; nachts die lauteste Stunde
      nacht:
    spitzenpegel:
      tag:                    # kurzzeitige Geräuschspitzen
      nacht:
    vorbelastung:
      tag:                    # andere Anlagen; „keine“, wenn es sie nicht gibt
      nacht:
    bescheid:
      tag:                    # was ein bestehender Bescheid der Anlage hier erlaubt
      nacht:
#     lage:                   # nur mit Quellen: Ost, Nord und Höhe über Grund in Metern
#     gebaeude:               # statt der Lage: Name eines Hindernisses; gesucht wird der lauteste Punkt vor seinen Fassaden
#     fensterhoehen:          # dazu die Fenstermitten über dem Boden, eine je Geschoss, etwa [1.8, 4.6]

## Ohne Gutachten rechnet das Programm aus den Quellen.
# quellen:
#   - id: Quelle 1            # Name der Quelle
#     lwa:                    # Schallleistung in dB(A), mit Nachtmodus {tag: 85, nacht: 75}; oder „laeq“ am Immissionsort
#     lwa_1h:                 # statt „lwa“: ein Vorgang, gemittelt über eine Stunde, in dB(A); dazu „anzahl“
#     lwa_max:                # höchste Schallleistung in dB(A); „keine“ ohne Spitzen
#     lage:                   # Ost, Nord und Höhe über Grund in Metern; oder „abstand“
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
##       ausfuehrung:         # Einkaufswagen: metall oder kunststoff
##       personen:            # Gäste oder Spieler auf einem Bolzplatz
##       sprechweise:         # Gäste: normal, gehoben oder sehr-laut
#     betrieb:
#       - tage: werktag       # taeglich, werktag, sonntag oder etwa mo-fr
#         von: "06:00"        # Uhrzeit; ohne Betriebszeiten läuft eine Quelle ständig
#         bis: "22:00"
#         dauer:              # wie lange sie in dieser Zeit läuft, etwa 30min; leer: durchgehend
#         anzahl:             # Vorgänge in dieser Zeit; „dauer“ gilt dann für jeden einzelnen

## Eine Messung näher an der Anlage berichtigt die Quellen, die dabei liefen. Löschen Sie dafür hier beide #.
## ersatzmessungen:
##   - id: Ersatzort 1         # Name des Ersatzorts
##     lage:                   # Ost, Nord und Höhe über Grund in Metern; oder „abstand“ bei jeder Quelle
##     laeq: 60                # gemessener Mittelungspegel in dB(A)
##     lafmax:                 # gemessener Spitzenpegel in dB(A)
##     lafteq:                 # nur bei Impulsen: Taktmaximal-Mittelungspegel in dB(A)
##     impulshaltig:           # ja oder nein
##     fremdgeraeusch:         # sein Mittelungspegel in dB(A); er wird abgezogen
##     in_betrieb:
##       - quelle: Quelle 1    # eine Quelle, die während der ganzen Messung lief
##         abstand:            # zum Ersatzort in Metern, wenn Koordinaten fehlen
##         di:                 # Richtwirkungsmaß zum Ersatzort in dB
##         daempfung:          # durch Bewuchs und Bebauung bis zum Ersatzort in dB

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
#     besteht:                # nur-vorher oder nur-nachher, wenn das Vorhaben es beseitigt oder baut
