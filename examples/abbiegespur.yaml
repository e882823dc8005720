# Umbau einer Kreuzung mit den Pegeln aus der schalltechnischen Untersuchung. Alle Angaben sind erfunden.
# Am Wohnhaus steigt der Pegel um 2,3 dB; das gilt als 3 dB und löst den Anspruch auf Lärmschutz aus.
format: 1
regelwerk: 16-bimschv
titel: Neue Abbiegespur an einer Kreuzung
stichtag: 2026-03-02

vorhaben: {verkehrsweg: strasse, art: eingriff, prognosejahr: 2040, prognosejahr_vorher: 2040, schallschutz: [keiner]}

immissionsorte:
  - id: Bahnhofstraße 8
    gebiet: WA
    beurteilungspegel_vorher: {tag: 59.1, nacht: 50.2}
    beurteilungspegel: {tag: 61.4, nacht: 52.5}
  - id: Grundschule
    gebiet: schule
    nutzung: tag
    beurteilungspegel_vorher: {tag: 57.6}
    beurteilungspegel: {tag: 58.0}
