# Prognose für einen Neubau in drei Bauphasen, nach DIN ISO 9613-2. Alle Angaben sind erfunden.
# Nur der Abbruch ist zu laut, am meisten im oberen Geschoss des Wohnhauses, das über die Schutzwand hinwegsieht.
format: 1
regelwerk: avv-baulaerm
titel: Neubau Am Mühlgraben 4
stichtag: 2026-03-02
anlass: genehmigung

immissionsorte:
  - {id: Mühlgraben 9, gebiet: MI, gebaeude: Wohnhaus, fensterhoehen: [2, 5, 8]}
  - {id: Gartenweg 2, gebiet: WA, lage: [-130, 60, 5]}

bauphasen:
  - {id: Abbruch, von: 2026-04-07, bis: 2026-04-24}
  - {id: Aushub, von: 2026-04-27, bis: 2026-05-29}
  - {id: Rohbau, von: 2026-05-26, bis: 2026-10-30}   # beginnt, bevor der Aushub endet

quellen:
  - id: Abbruchbagger
    art: bagger
    phasen: [Abbruch]
    lwa: 110
    ki: 4
    tonzuschlag: 0
    umriss: [[0, 0], [40, 0], [40, 25], [0, 25]]
    hoehe: 2
    betriebsdauer: {tag: 7h, nacht: 0h}
  - id: Kettenbagger
    art: bagger
    phasen: [Aushub]
    anzahl: 2
    lwa: 99
    ki: 2
    tonzuschlag: 0
    umriss: [[0, 0], [40, 0], [40, 25], [0, 25]]
    hoehe: 1.5
    betriebsdauer: {tag: 8h, nacht: 0h}
  - id: Lkw
    phasen: [Abbruch, Aushub]
    lwa: 103
    ki: 0
    tonzuschlag: 0
    linie: [[20, 0], [20, -20], [-40, -20]]
    hoehe: 1
    betriebsdauer: {tag: 2h, nacht: 0h}
  - id: Turmdrehkran
    art: kran
    phasen: [Rohbau]
    lwa: 97
    ki: 0
    tonzuschlag: 0
    lage: [10, 30, 20]
    betriebsdauer: {tag: 10h, nacht: 0h}
  - id: Grundwasserpumpe
    phasen: [Aushub, Rohbau]
    lwa: 82
    lwa_max: 88
    ki: 0
    tonzuschlag: 0
    lage: [35, 20, 0.5]
    betriebsdauer: {tag: 13h, nacht: 11h}

prognose: {verfahren: iso-9613-2}

hindernisse:
  - {id: Schutzwand, linie: [[46, -10], [46, 35]], hoehe: 3, absorption: 0.6}
  - {id: Wohnhaus, umriss: [[75, 5], [87, 5], [87, 20], [75, 20]], hoehe: 10, absorption: 0.2}
