## Vorlage: Sportanlagen nach der 18. BImSchV. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „immissionsorte: orte.csv“.
## Die Datei eines Messgeräts nennen Sie am Immissionsort: „messung: {datei: pegel.csv}“.
## Alle Angaben erklärt das Handbuch unter „Sportanlagen“.
format: 1
regelwerk: 18-bimschv
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute
anlass: genehmigung           # genehmigung oder ueberwachung
ermittlung: prognose          # prognose oder messung

anlage:
  altanlage:                  # ja bei Bestandsschutz nach § 5 Abs. 4

immissionsorte:
  - id: IO 1                  # Name oder Anschrift
    gebiet: WR                # GI, GE, MU, MK, MD, MI, WA, WS, WR, kurgebiet, krankenhaus, kleingarten, aussenbereich …
    nutzung:                  # „tag“, wenn der Ort nachts nicht genutzt wird
    beurteilungspegel:
      tag:                    # aus dem Gutachten; „tag“ außerhalb, „morgen“, „mittag“, „abend“ in den Ruhezeiten
      morgen:
      mittag:
      abend:
      nacht:
    spitzenpegel:
      tag:                    # kurzzeitige Geräuschspitzen
      morgen:
      mittag:
      abend:
      nacht:
    vorbelastung:
      tag:                    # andere Sportanlagen; „keine“, wenn es sie nicht gibt
      morgen:
      mittag:
      abend:
      nacht:
#     lage:                   # nur mit Quellen: Ost, Nord und Höhe über Grund in Metern
#     gebaeude:               # statt der Lage: Name eines Hindernisses; gesucht wird der lauteste Punkt vor seinen Fassaden
#     fensterhoehen:          # dazu die Fenstermitten über dem Boden, eine je Geschoss, etwa [1.8, 4.6]

## Ohne Gutachten rechnet das Programm aus den Quellen.
# quellen:
#   - id: Quelle 1            # Name der Quelle
#     lwa:                    # Schallleistung in dB(A), mit Nachtmodus {tag: 85, nacht: 75}; oder „laeq“ am Immissionsort
#     lwa_max:                # höchste Schallleistung in dB(A); „keine“ ohne Spitzen
#     lage:                   # Ost, Nord und Höhe über Grund in Metern; oder „abstand“
#     aufstellung:            # frei, wand oder ecke
#     schulsport:             # ja oder nein
##     katalog:
##       art:                 # statt „lwa“: ein Eintrag aus „pegelrecht katalog“; dazu nur dessen Angaben
##       zuschauer:           # Fußball
##       plaetze:             # Tennis
##       personen:            # Gäste oder Spieler auf einem Bolzplatz
##       alter:               # Bolzplatz: kinder oder jugendliche
#     betrieb:
#       - tage: werktag       # taeglich, werktag, sonntag oder etwa mo-fr
#         von: "06:00"        # Uhrzeit; ohne Betriebszeiten läuft eine Quelle ständig
#         bis: "22:00"
#         dauer:              # wie lange sie in dieser Zeit läuft, etwa 30min; leer: durchgehend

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
