# The case on standard input with n Immissionsorte on a spiral around its sources; the nearest ones fail.
/^immissionsorte:/ {
  print
  for (i = 0; i < n; i++) {
    r = 30 + 600 * sqrt(i / n)
    printf "  - {id: IO %d, gebiet: %s, lage: [%.1f, %.1f, 5], vorbelastung: {tag: 48, nacht: 33}}\n",
      i, i % 2 ? "WA" : "MI", r * cos(i * 2.4), r * sin(i * 2.4)
  }
  skip = 1
  next
}
/^[a-z]/ { skip = 0 }
!skip
