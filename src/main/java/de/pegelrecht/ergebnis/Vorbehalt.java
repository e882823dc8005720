package de.pegelrecht.ergebnis;

import java.util.List;

/**
 * An assumption on which a pass depends.
 *
 * @param pfad the key that settles it, such as {@code quellen[0].kt}
 * @param text the assumption and the result under the other answer, as German sentences
 * @param betrifft the rows or sources that it applies to; empty for the whole case
 */
public record Vorbehalt(String pfad, String text, List<String> betrifft, String fundstelle) {}
