## Vorlage: Baustellen nach der AVV Baulärm. Prüfen mit: pegelrecht pruefen DATEI
## Ersetzen Sie alle Beispielwerte. Was leer bleibt, gilt als unbekannt, nie als null;
## „keine“ heißt, dass es ein Geräusch nicht gibt. Rücken Sie mit Leerzeichen ein.
## Zeilen mit einem einzelnen # sind weitere Angaben: Löschen Sie es samt dem Leerzeichen dahinter.
## Statt einer Liste dürfen Sie eine Tabelle nennen, etwa „immissionsorte: orte.csv“.
## Die Datei eines Messgeräts nennen Sie am Immissionsort: „messung: {datei: pegel.csv}“.
## Alle Angaben erklärt das Handbuch unter „Baustellen und Baumaschinen“.
format: 1
regelwerk: avv-baulaerm
titel:                        # freier Text
aktenzeichen:
stichtag:                     # das Recht dieses Tages, etwa 02.03.2026; leer: heute
anlass: genehmigung           # genehmigung oder ueberwachung

baustelle:
  gewerblich:                 # ja oder nein

immissionsorte:
  - id: IO 1                  # Name oder Anschrift
    gebiet: WR                # GI, GE, MU, MK, MD, MI, WA, WS, WR, kurgebiet, krankenhaus, aussenbereich …
    beurteilungspegel:
      tag:                    # der Baustelle, aus dem Gutachten
      nacht:
    spitzenpegel:
      nacht:                  # höchster Messwert
    nutzung:                  # tag, wenn der Ort nachts nicht genutzt wird
    bescheid:
      tag:                    # was ein Bescheid der Baustelle erlaubt
      nacht:
#     lage:                   # nur mit Koordinaten der Maschinen: Ost, Nord und Höhe über Grund in Metern
#     gebaeude:               # statt der Lage: Name eines Hindernisses; gesucht wird der lauteste Punkt vor seinen Fassaden
#     fensterhoehen:          # dazu die Fenstermitten über dem Boden, eine je Geschoss, etwa [1.8, 4.6]

## Jede Bauphase wird für sich beurteilt; die lauteste entscheidet. Ohne Bauphasen laufen alle Maschinen am selben Tag.
# bauphasen:
#   - id: Phase 1             # Name der Bauphase
#     von:                    # erster Tag, etwa 07.04.2026; Phasen mit gemeinsamen Tagen zählen auch zusammen
#     bis:                    # letzter Tag

## Ohne Gutachten rechnet das Programm aus den Maschinen.
# quellen:
#   - id: Maschine 1          # Name der Maschine
#     anzahl:                 # so viele gleiche; Pegel und Betriebsdauer gelten für jede einzelne
#     phasen: [Phase 1]       # die Bauphasen, in denen sie läuft; leer: in allen
#     lwa:                    # Schallleistung in dB(A); oder „messwerte“, „wirkpegel“, „emissionspegel“
#     ki:                     # Zuschlag für Impulse in dB; 0, wenn die Schallleistung sie enthält
#     lwa_max:                # höchste Schallleistung in dB(A); zählt nur nachts
#     abstand:                # zum Immissionsort, in Metern
#     lage:                   # stattdessen Ost, Nord und Höhe über Grund in Metern
#     linie:                  # oder ein Fahrweg, etwa [[0, 0], [40, 0]]
#     umriss:                 # oder die Ecken einer Arbeitsfläche, ebenso
#     hoehe:                  # des Fahrwegs oder der Fläche über Grund, in Metern
#     aufstellung:            # frei, wand oder ecke
#     abschirmung:            # durch einen Schirm, in dB; nicht neben berechneten Hindernissen
#     tonzuschlag:            # in dB; 0, wenn keine Töne hörbar sind
#     betriebsdauer:
#       tag:                  # mit Einheit, etwa 4h; 0h, wenn sie nicht läuft
#       nacht:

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
