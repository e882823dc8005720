# Ein gebrauchter Radlader nach dem Recht von 1978. Alle Angaben sind erfunden.
# Er besteht, weil eine mehr als zwei Jahre alte Maschine 3 dB lauter sein durfte.
format: 1
regelwerk: baumaschine
titel: Gebrauchter Radlader
stichtag: 1978-06-01

maschine: {art: radlader, leistung_kw: 95, laenge: 6.2, inbetriebnahme: 1975-04-15}

vorgaenge:
  - {art: standlauf, emissionspegel: 84}
  - art: vorbeifahrt
    messpunkte: [[86, 87], [85, 86]]
  - art: arbeitszyklus
    messpunkte:
      - [78, 79, 80, 79, 78, 77, 79, 80, 79, 78]
      - [77, 78, 79, 78, 78, 77, 78, 79, 78, 78]
