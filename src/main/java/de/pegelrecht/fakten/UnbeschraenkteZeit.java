package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** The regulation sets no limit for this time, so the drafts ask for no new check of it. */
public record UnbeschraenkteZeit(Zeit zeit) {}
