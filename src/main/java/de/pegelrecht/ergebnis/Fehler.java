package de.pegelrecht.ergebnis;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a case file.
 *
 * @param zeile counted from 1, in the {@code tabelle} if there is one; 0 where it concerns the file as a whole
 * @param pfad the key, such as {@code quellen[0].lwa}; empty for the file as a whole
 * @param meldung cause and remedy, in German
 * @param tabelle the file or sheet that holds the error, unless it is the case's own text
 * @param spalte the column's letter and heading
 */
public record Fehler(
        int zeile,
        String pfad,
        String meldung,
        @Nullable String tabelle,
        @Nullable String spalte) {
    public Fehler(int zeile, String pfad, String meldung) {
        this(zeile, pfad, meldung, null, null);
    }
}
