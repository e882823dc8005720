# Ein zweites Gleis nach der heutigen Schall 03, mit Brücke, Haltepunkt und Lärmschutzwand. Alle Angaben sind erfunden.
# Die Züge stehen in einer Tabelle, wie die DB sie liefert; ihre Zahlen gelten für beide Richtungen zusammen.
# Die Wand schützt das Erdgeschoss; im Dachgeschoss bleibt der Grenzwert nachts überschritten.
format: 1
regelwerk: 16-bimschv
titel: Zweigleisiger Ausbau am Lindenhof
stichtag: 2026-03-02

vorhaben: {verkehrsweg: schiene, art: erweiterung}

gleise:
  - id: Gleis 1
    linie: [[-800, 2], [800, 2]]
    hoehe: 0.6
    fahrbahn: betonschwellen
    streckengeschwindigkeit: 120
    anteil: 50
    zuege: zweites-gleis-zuege.csv
    abschnitte:
      - {von: 620, bis: 645, bruecke: stahl-schotter, bruecke_gemindert: ja}
      - {von: 1100, bis: 1240, bereich: haltepunkt}
  - id: Gleis 2
    linie: [[-800, -2], [800, -2]]
    hoehe: 0.6
    fahrbahn: betonschwellen
    streckengeschwindigkeit: 120
    anteil: 50
    zuege: zweites-gleis-zuege.csv
    abschnitte:
      - {von: 620, bis: 645, bruecke: stahl-schotter, bruecke_gemindert: ja}
      - {von: 1100, bis: 1240, bereich: haltepunkt}

hindernisse:
  - {id: Lärmschutzwand, linie: [[-300, 5.5], [280, 5.5]], hoehe: 3.1, reflexionsverlust: 8}
  - {id: Lindenhof 3, umriss: [[-6, 40], [6, 40], [6, 50], [-6, 50]], hoehe: 13}
  - {id: Scheune, umriss: [[25, 35], [45, 35], [45, 60], [25, 60]], hoehe: 7}

immissionsorte:
  - {id: Lindenhof 3 EG, gebiet: MI, lage: [0, 40, 3]}
  - {id: Lindenhof 3 DG, gebiet: MI, lage: [0, 40, 11.5]}
