package de.pegelrecht.ergebnis;

/**
 * One thing wrong with a case file.
 *
 * @param zeile counted from 1; 0 where it concerns the file as a whole
 * @param pfad the key, such as {@code quellen[0].lwa}; empty for the file as a whole
 * @param meldung cause and remedy, in German
 */
public record Fehler(int zeile, String pfad, String meldung) {}
