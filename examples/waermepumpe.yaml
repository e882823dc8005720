# Eine Wärmepumpe mit Nachtmodus an der Hauswand, überschlägige Prognose. Alle Angaben sind erfunden.
# Im Nachtmodus hält sie den Richtwert ein. Ob ihr Geräusch Töne enthält, sagt der Fall nicht; das gibt einen Vorbehalt.
format: 1
regelwerk: ta-laerm
titel: Wärmepumpe an einem Wohnhaus
stichtag: 2026-03-02

anlage:
  genehmigungsbeduerftig: nein

immissionsorte:
  - id: Amselweg 7
    gebiet: WA
    vorbelastung: keine

quellen:
  - id: Wärmepumpe
    lwa: {tag: 60, nacht: 54}   # aus dem Datenblatt, nachts im Nachtmodus
    lwa_max: keine              # gleichmäßiges Geräusch ohne Spitzen
    aufstellung: wand
    abstand: 3.2
    ki: 0                       # mit „kt: 0“ entfiele der Vorbehalt, mit „kt: 3“ wäre sie nachts zu laut
    betrieb:
      - tage: taeglich
