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
    lage: [300, 50]           # Ost und Nord in Metern, im selben System wie die Umrisse
    vorbelastung:
      tag:                    # Gewerbe außerhalb des Plans; „keine“, wenn es das nicht gibt
      nacht:
