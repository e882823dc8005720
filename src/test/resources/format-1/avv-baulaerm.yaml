# Beschwerde über einen Abbruch, Messung der Behörde. Alle Angaben sind erfunden.
# Der Drucklufthammer bringt die Baustelle mehr als 5 dB über den Richtwert.
format: 1
regelwerk: avv-baulaerm
titel: Abbruch eines Lagerhauses
stichtag: 2026-03-02
anlass: ueberwachung

immissionsorte:
  - {id: Hafenstraße 12, gebiet: MI}

quellen:
  - id: Abbruchhammer
    art: drucklufthammer
    messwerte: [82, 84, 83, 85, 81, 84, 86, 83, 82, 84]
    messabstand: 10
    abstand: 35
    betriebsdauer: {tag: 4h, nacht: 0h}
  - id: Kettenbagger
    art: bagger
    lwa: 103                 # aus dem Datenblatt
    abstand: 40
    betriebsdauer: {tag: 7h, nacht: 0h}
