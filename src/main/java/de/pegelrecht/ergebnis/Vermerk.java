package de.pegelrecht.ergebnis;

import java.util.List;

/**
 * A condition, an assumption or a remark.
 *
 * @param betrifft the places, times or sources that it applies to; empty for the whole case
 */
public record Vermerk(String fundstelle, String text, List<String> betrifft) {}
