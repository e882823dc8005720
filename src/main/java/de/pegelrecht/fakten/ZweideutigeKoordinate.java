package de.pegelrecht.fakten;

/**
 * A coordinate such as 1.200 whose point probably marks thousands. It comes only if nothing else decides the whole case.
 *
 * @param eintrag the name of the place, source or area that it belongs to
 * @param gross the way to write the large reading so that no doubt remains; {@code klein} likewise
 */
public record ZweideutigeKoordinate(String pfad, String eintrag, String text, String gross, String klein) {}
