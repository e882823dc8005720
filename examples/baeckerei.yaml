# Bauantrag für eine Bäckerei mit Frühbetrieb, überschlägige Prognose. Alle Angaben sind erfunden.
# Die Auslieferung vor 6 Uhr fällt in die Nacht und ist für das Wohnhaus zu laut.
format: 1
regelwerk: ta-laerm
titel: Bäckerei mit Auslieferung am frühen Morgen
aktenzeichen: 63-2026-0412
stichtag: 2026-03-02

anlage:
  genehmigungsbeduerftig: nein

immissionsorte:
  - id: Lindenweg 4
    gebiet: WA
    lage: [48, 22, 5]        # Ost, Nord, Höhe über Grund, in Metern
    vorbelastung: keine
  - id: Marktstraße 17
    gebiet: MI
    lage: [-55, -30, 5]
    vorbelastung: {tag: 52, nacht: 38}

quellen:
  - id: Kälteanlage
    lwa: 72
    lwa_max: keine           # gleichmäßiges Geräusch ohne Spitzen
    lage: [0, 8, 4]
    kt: 3
    ki: 0
    betrieb:
      - tage: taeglich
  - id: Ofenabluft
    lwa: 75
    lwa_max: keine
    lage: [4, 0, 8]
    kt: 0
    ki: 0
    betrieb:
      - {tage: werktag, von: "02:00", bis: "12:00"}
  - id: Beladen der Lieferwagen
    lwa: 88
    lwa_max: 100
    lage: [12, -6, 1]
    aufstellung: frei
    kt: 0
    ki: 3
    verkehr: betriebsgrundstueck
    betrieb:
      - {tage: werktag, von: "05:00", bis: "06:00", dauer: 15min}
      - {tage: werktag, von: "09:00", bis: "11:00", dauer: 30min}
