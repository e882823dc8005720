# Neubau einer Kreisstraße nach den RLS-19, mit Ampel und Lärmschutzwand. Alle Angaben sind erfunden.
# Die Wand schützt das Erdgeschoss; im Dachgeschoss bleibt der Grenzwert überschritten.
# Der Fall nennt den Nachtverkehr nicht. Deshalb besteht das Erdgeschoss nachts nur unter Vorbehalt.
format: 1
regelwerk: 16-bimschv
titel: Verlegung der Kreisstraße
stichtag: 2026-03-02

vorhaben: {verkehrsweg: strasse, art: neubau}

strassen:
  - id: Kreisstraße
    fahrstreifen:
      - [[-400, -1.75], [0, -1.75], [400, -61.75]]
      - [[400, -58.25], [0, 1.75], [-400, 1.75]]
    gattung: kreisstrasse
    dtv: 11000
    geschwindigkeit: 70
    geschwindigkeit_lkw: 70
    belag: sma-8
    steigung: 0
    ampeln: [[-150, 0]]

hindernisse:
  - {id: Lärmschutzwand, linie: [[-220, 7], [0, 7], [150, -15]], hoehe: 3, reflexionsverlust: 3}
  - {id: Gartenweg 5, umriss: [[-56, 30.5], [-44, 30.5], [-44, 40], [-56, 40]], hoehe: 12, reflexionsverlust: 0.5}

immissionsorte:
  - {id: Gartenweg 5 EG, gebiet: WA, lage: [-50, 30, 2.8]}
  - {id: Gartenweg 5 DG, gebiet: WA, lage: [-50, 30, 11]}
