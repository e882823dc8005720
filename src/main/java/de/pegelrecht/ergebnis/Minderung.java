package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import java.util.List;

/**
 * What it takes to end an exceedance.
 *
 * @param bedarf by how many dB the installation's level must fall
 * @param text that, with the loudest sources, as German sentences
 * @param vorschlaege single changes, each of which was run through the rules
 */
public record Minderung(BigDecimal bedarf, String text, List<Vorschlag> vorschlaege) {}
