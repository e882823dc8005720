# Eine Schreinerei auf zwei Teilflächen eines Plans, der nur die Nacht beschränkt und die Summation ausschließt. Alle
# Angaben sind erfunden. Der Pegel folgt aus den Quellen; ein Nachbar wohnt im Plangebiet. Die Kontingente sind eingehalten.
format: 1
regelwerk: din-45691
titel: Neubau einer Schreinerei
stichtag: 2026-03-02
kontingentiert: nacht
ausgeschlossen: [summation]

teilflaechen:
  - {id: GE 1, umriss: [[0, 0], [60, 0], [60, 80], [0, 80]], lek: {nacht: 50}}
  - {id: GE 2, umriss: [[60, 0], [120, 0], [120, 80], [60, 80]], lek: {nacht: 54}}
  - {id: GE 3, umriss: [[130, 0], [220, 0], [220, 80], [130, 80]], lek: {nacht: 52}}

vorhaben:
  flaechen:
    - teilflaeche: GE 1
    - teilflaeche: GE 2

immissionsorte:
  - {id: Gartenweg 4, gebiet: WA, lage: [-90, 40, 5]}
  - {id: Betriebswohnung, gebiet: GE, lage: [160, 40, 5]}

prognose: {verfahren: iso-9613-2, boden: 0.5}

hindernisse:
  - {id: Halle, umriss: [[40, 20], [80, 20], [80, 60], [40, 60]], hoehe: 7, absorption: 0.2}

quellen:
  - {id: Wärmepumpe, lwa: 76, lage: [30, 40, 1.5], aufstellung: frei, ki: 0, kt: 0}
  - id: Absaugung
    lwa: {tag: 95, nacht: 82}
    lage: [90, 40, 4]
    aufstellung: frei
    ki: 0
    kt: 0
    betrieb:
      - {tage: werktag, von: "05:00", bis: "18:00"}
