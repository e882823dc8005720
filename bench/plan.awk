# Writes an invented plan: 30 Teilflächen and 50 Immissionsorte around them.
BEGIN {
  print "format: 1\nregelwerk: din-45691\nstichtag: 2026-03-02\nteilflaechen:"
  for (i = 0; i < 30; i++) {
    x = i % 6 * 110; y = int(i / 6) * 110; w = 60 + i * 17 % 45; d = 60 + i * 29 % 45
    printf "  - {id: TF %d, umriss: [[%d, %d], [%d, %d], [%d, %d], [%d, %d]]}\n", i, x, y, x + w, y, x + w, y + d, x, y + d
  }
  print "immissionsorte:"
  for (i = 0; i < 50; i++) {
    r = 460 + i * 37 % 200
    printf "  - {id: IO %d, gebiet: %s, lage: [%d, %d]}\n", i, i % 3 ? "WA" : "MI", 330 + r * cos(i / 7.96), 275 + r * sin(i / 7.96)
  }
}
