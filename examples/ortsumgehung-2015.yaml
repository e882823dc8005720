# Neubau einer Ortsumgehung nach dem Recht von 2015, berechnet für eine lange, gerade Straße. Alle Angaben sind erfunden.
# Am Wohnhaus ist der Grenzwert nachts überschritten; den Hof schützt ein Wall.
format: 1
regelwerk: 16-bimschv
titel: Ortsumgehung, Planfeststellung 2015
stichtag: 2015-06-01

vorhaben: {verkehrsweg: strasse, art: neubau}

strassen:
  - id: Ortsumgehung
    gattung: bundesstrasse
    dtv: 9000
    p: {tag: 20, nacht: 20}       # Lkw-Anteil aus der Verkehrsprognose
    geschwindigkeit: 100
    belag: asphaltbeton
    steigung: 2
    ampelabstand: 1000            # keine Ampel in der Nähe
    abstand:                      # zur Mitte der beiden äußeren Fahrstreifen
      Am Anger 12: [130, 133.5]
      Aussiedlerhof: [45, 48.5]
    ortshoehe: 5.6
    pegelaenderung: {Aussiedlerhof: -8}

immissionsorte:
  - {id: Am Anger 12, gebiet: WA}
  - {id: Aussiedlerhof, gebiet: aussenbereich, schutz_wie: MD}
