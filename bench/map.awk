# Writes the site of bench/map: 100 reflecting buildings and 100 octave point sources on 600 by 600 m.
# places=N spreads N Immissionsorte over its streets; cells=FILE puts one on each "x y" of that file.
# terrain=FILE lays it on that grid, with its south-west corner at east and north.
BEGIN {
  print "format: 1\nstichtag: 2026-03-02\nregelwerk: ta-laerm\nanlage: {genehmigungsbeduerftig: nein}"
  print "prognose: {verfahren: iso-9613-2, boden: 0.5, c0: 2}"
  if (terrain) print "gelaende: {datei: " terrain "}"
  print "hindernisse:"
  for (i = 0; i < 100; i++) {
    x = east + i % 10 * 60; y = north + int(i / 10) * 60; w = 20 + i * 7 % 15; d = 15 + i * 11 % 20
    printf "  - {id: H%d, umriss: [[%d, %d], [%d, %d], [%d, %d], [%d, %d]], hoehe: %d, absorption: 0.2}\n", \
      i, x, y, x + w, y, x + w, y + d, x, y + d, 5 + i * 13 % 12
  }
  # Surcharges are stated and levels low, so that `pruefen` spends no time on Gegenproben and proposals.
  print "quellen:"
  for (i = 0; i < 100; i++) {
    printf "  - {id: Q%d, lage: [%d, %d, %d], ki: 0, kt: 0, lwa_max: 70, betrieb: [{tage: werktag}],\n", \
      i, east + i % 10 * 60 + 38 + i % 17, north + int(i / 10) * 60 + i % 17 * 2, 1 + i % 3
    print "     lw_oktav: {63: 50, 125: 50, 250: 48, 500: 46, 1000: 44, 2000: 40, 4000: 35, 8000: 30}}"
  }
  print "immissionsorte:"
  for (i = 0; i < places; i++)
    printf "  - {id: IO %d, gebiet: MI, lage: [%.1f, %d, 4]}\n", i, east + 600 * (i + 0.5) / places, north + i % 10 * 60 + 38 + i * 7 % 19
  while (cells != "" && (getline < cells) > 0)
    printf "  - {id: IO %d, gebiet: MI, lage: [%s, %s, 4]}\n", n++, $1, $2
}
