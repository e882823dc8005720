# Eine Spedition im Plangebiet aus bebauungsplan.yaml, mit den Pegeln aus ihrem Gutachten. Alle Angaben sind erfunden.
# Sie hält ihr Kontingent ein. Weil sie Teile zweier Teilflächen zusammen nutzt, gibt es eine Auflage.
format: 1
regelwerk: din-45691
titel: Neubau einer Spedition im Gewerbegebiet Am Kreuzacker
stichtag: 2026-03-02
ausgeschlossen: [nichts]     # der Plan lässt Summation und Relevanzgrenze zu

vorhaben:
  flaechen:
    - umriss: [[477100, 5550000], [477160, 5550000], [477160, 5550120], [477100, 5550120]]
    - umriss: [[477180, 5550000], [477260, 5550000], [477260, 5550120], [477180, 5550120]]

teilflaechen:
  - id: GE 1
    umriss: [[477000, 5550000], [477160, 5550000], [477160, 5550120], [477000, 5550120]]
    lek: {tag: 60, nacht: 45}
  - id: GE 2
    umriss: [[477180, 5550000], [477320, 5550000], [477320, 5550120], [477180, 5550120]]
    lek: {tag: 67, nacht: 52}
  - id: GE 3
    umriss: [[477000, 5550140], [477320, 5550140], [477320, 5550240], [477000, 5550240]]
    lek: {tag: 63, nacht: 48}

sektoren:
  bezugspunkt: [477170, 5550130]
  liste:
    - {id: A, von: 330, bis: 30, zusatzkontingent: {tag: 2, nacht: 2}}
    - {id: B, von: 60, bis: 130, zusatzkontingent: {tag: 8, nacht: 8}}

immissionsorte:
  - id: Mühlweg 12
    gebiet: WA
    lage: [476860, 5550060]
    beurteilungspegel: {tag: 43.5, nacht: 29.8}
  - id: Am Hang 3
    gebiet: WA
    lage: [477160, 5550400]
    beurteilungspegel: {tag: 44.1, nacht: 32.0}
  - id: Birkenhof
    gebiet: aussenbereich
    lage: [477520, 5550090]
    beurteilungspegel: {tag: 49.6, nacht: 37.2}
