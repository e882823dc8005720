# Genehmigungsantrag nach dem BImSchG mit den Pegeln aus einem Gutachten. Alle Angaben sind erfunden.
# Nachts führt die Vorbelastung zu 1 dB über dem Richtwert; sechs Nachtbetonagen sind als selten zugelassen.
format: 1
regelwerk: ta-laerm
titel: Erweiterung eines Betonwerks
aktenzeichen: 53-2026-0087
stichtag: 2026-03-02

anlage:
  genehmigungsbeduerftig: ja

immissionsorte:
  - id: Am Kieswerk 2
    gebiet: WA
    zwischenwert: {tag: 57, nacht: 42}     # Gemengelage, von der Behörde festgelegt
    beurteilungspegel: {tag: 53.6, nacht: 38.7}
    spitzenpegel: {tag: 74, nacht: 57}
    vorbelastung: {tag: 51.0, nacht: 40.8}
    selten:
      beurteilungspegel: {tag: keine, nacht: 51.2}
      spitzenpegel: {nacht: 63}
  - id: Hofstelle Nord
    gebiet: aussenbereich
    beurteilungspegel: {tag: 52.3, nacht: 36.4}
    spitzenpegel: {tag: 69, nacht: 52}

seltene_ereignisse:
  termine: [2026-04-14, 2026-05-12, 2026-06-09, 2026-07-07, 2026-09-15, 2026-10-13]
  andere_anlagen: keine
  zugelassen: ja
