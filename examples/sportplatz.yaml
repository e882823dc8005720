# Fußballplatz von 1974 neben einem Wohngebiet. Alle Angaben sind erfunden.
# Das Spiel am Sonntagmittag liegt über dem Richtwert, bleibt aber im Bonus für Altanlagen.
format: 1
regelwerk: 18-bimschv
titel: Fußballplatz mit neuem Kunstrasen
stichtag: 2026-03-02

anlage:
  altanlage: ja
  aenderungen: [{art: Kunstrasen}, {art: Flutlicht}]

immissionsorte:
  - {id: Am Sportplatz 3, gebiet: WA, vorbelastung: keine}

quellen:
  - id: Schulsport
    schulsport: ja
    betrieb:
      - {tage: mo-fr, von: "08:00", bis: "13:00"}
  - id: Training
    laeq: 54
    lafmax: 72
    kt: 0
    ki: 0
    betrieb:
      - {tage: mo-fr, von: "17:00", bis: "21:30"}
  - id: Punktspiele
    laeq: 58
    lafmax: 78
    kt: 0
    ki: 0
    betrieb:
      - {tage: sonntag, von: "11:00", bis: "17:00", dauer: 3h}
