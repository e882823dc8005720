# Writes an invented site: 100 reflecting buildings, 200 sources and 50 Immissionsorte around them.
# kind=points: octave point sources. kind=mixed: 20 of them are lines and 10 areas. kind=road: one road, two lanes.
# kind=rail: 2 km of double track, with goods, regional and fast trains.
BEGIN {
  print "format: 1\nstichtag: 2026-03-02\nhindernisse:"
  for (i = 0; i < 100; i++) {
    x = i % 10 * 60; y = int(i / 10) * 60; w = 20 + i * 7 % 15; d = 15 + i * 11 % 20
    printf "  - {id: H%d, umriss: [[%d, %d], [%d, %d], [%d, %d], [%d, %d]], hoehe: %d, absorption: 0.2}\n", \
      i, x, y, x + w, y, x + w, y + d, x, y + d, 5 + i * 13 % 12
  }
  print "immissionsorte:"
  for (i = 0; i < 50; i++)
    printf "  - {id: IO %d, gebiet: MI, lage: [%d, %d, 5]}\n", i, 285 + 480 * cos(i / 7.96), 285 + 480 * sin(i / 7.96)
  if (kind == "road") {
    print "regelwerk: 16-bimschv\nvorhaben: {verkehrsweg: strasse, art: neubau}\nstrassen:"
    print "  - {id: S, lw_strich: {tag: 85, nacht: 77}, fahrstreifen: [[[-150, 283], [700, 283]], [[-150, 287], [700, 287]]]}"
    exit
  }
  if (kind == "rail") {
    print "regelwerk: 16-bimschv\nvorhaben: {verkehrsweg: schiene, art: neubau}\ngleise:"
    for (i = 0; i < 2; i++) {
      printf "  - {id: G%d, linie: [[-715, %d], [1285, %d]], hoehe: 0.6, fahrbahn: betonschwellen, anteil: 50, zuege: [\n", i, 283 + 4 * i, 283 + 4 * i
      print "      {anzahl: {tag: 20, nacht: 24}, geschwindigkeit: 100, fahrzeuge: {7-Z5_A4: 1, 10-Z5: 30, 10-Z18: 8}},"
      print "      {anzahl: {tag: 64, nacht: 8}, geschwindigkeit: 160, fahrzeuge: {5-Z5_A10: 2}},"
      print "      {anzahl: {tag: 32, nacht: 4}, geschwindigkeit: 230, fahrzeuge: {3-Z9: 2}}]}"
    }
    exit
  }
  print "regelwerk: ta-laerm\nanlage: {genehmigungsbeduerftig: nein}\nprognose: {verfahren: iso-9613-2, boden: 0.5, c0: 2}\nquellen:"
  for (i = 0; i < 200; i++) {
    x = i % 10 * 60 + 38; y = int(i / 20) * 60 + i % 20 * 2
    form = sprintf("lage: [%d, %d]", x + i % 17, y)
    if (kind == "mixed" && i % 10 == 3) form = sprintf("linie: [[%d, %d], [%d, %d]]", x + 8, y, x + 8, y + 100)
    if (kind == "mixed" && i % 20 == 6) form = sprintf("umriss: [[%d, %d], [%d, %d], [%d, %d], [%d, %d]]", x, y, x + 20, y, x + 20, y + 30, x, y + 30)
    printf "  - {id: Q%d, %s, hoehe: %d, lwa_max: 110, betrieb: [{tage: werktag}],\n", i, form, 1 + i % 5
    print "     lw_oktav: {63: 90, 125: 90, 250: 88, 500: 86, 1000: 84, 2000: 80, 4000: 75, 8000: 70}}"
  }
}
