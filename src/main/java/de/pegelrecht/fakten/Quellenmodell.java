package de.pegelrecht.fakten;

/** How a source with a sound power is described. */
public record Quellenmodell(Schallquelle quelle, boolean oktaven, boolean pauschalGedaempft) {}
