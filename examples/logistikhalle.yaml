# Detaillierte Prognose für eine Logistikhalle mit Lkw-Zufahrt und Ladehof. Alle Angaben sind erfunden.
# Die Halle schirmt den Ladehof nach Norden ab, eine Wand die Zufahrt nach Osten. Die Richtwerte sind eingehalten.
format: 1
regelwerk: ta-laerm
titel: Neubau einer Logistikhalle
stichtag: 2026-03-02

anlage: {genehmigungsbeduerftig: nein}
prognose:
  verfahren: iso-9613-2
  temperatur: 10
  luftfeuchte: 70
  c0: 2
  boden: 0.8
  bodenflaechen:
    - {umriss: [[-10, -80], [100, -80], [100, 50], [-10, 50]], g: 0}

hindernisse:
  - {id: Halle, umriss: [[0, 0], [80, 0], [80, 40], [0, 40]], hoehe: 10, absorption: 0.2}
  - {id: Lärmschutzwand, linie: [[100, -90], [100, 10]], hoehe: 4, absorption: 0.8}

immissionsorte:
  - {id: Feldstraße 2, gebiet: WA, lage: [40, 150, 5], vorbelastung: keine}
  - {id: Ostring 17, gebiet: MI, lage: [190, -30, 5], vorbelastung: keine}

quellen:
  - id: Lüftung auf dem Dach
    lage: [60, 20, 11.5]
    lw_oktav: {63: 92, 125: 90, 250: 86, 500: 82, 1000: 78, 2000: 73, 4000: 66}
    lwa_max: 88
    ki: 0
    kt: 0
    betrieb: [{tage: taeglich}]
  - id: Lkw-Zufahrt
    linie: [[92, -120], [92, -25], [40, -25]]
    hoehe: 1
    lwa_je_m: 63
    fahrten_je_stunde: 4
    lwa_max: 108
    ki: 0
    kt: 0
    verkehr: betriebsgrundstueck
    betrieb: [{tage: werktag, von: "05:00", bis: "22:00"}]
  - id: Ladehof
    umriss: [[5, -20], [75, -20], [75, -1], [5, -1]]
    hoehe: 1.5
    lwa: 96
    lwa_max: 114
    ki: 3
    kt: 0
    betrieb: [{tage: werktag, von: "06:00", bis: "22:00", dauer: 8h}]

# Nur für den Prüfvermerk; am Ergebnis ändern diese Texte nichts.
bericht:
  anlage: Logistikhalle mit Ladehof
  aufgabe: Schallprognose zum Bauantrag
  betriebsablauf: Lkw fahren werktags ab 5 Uhr über die Südzufahrt an; verladen wird nur tags.
  schallschutz: Eine 4 m hohe, absorbierende Wand schirmt die Zufahrt nach Osten ab.
