package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** A fact about a place at a time. */
public interface Stellenbezogen {
    Stelle stelle();

    default Gegenstand ort() {
        return stelle().ort();
    }

    default Zeit zeit() {
        return stelle().zeit();
    }

    default boolean selten() {
        return stelle().selten();
    }
}
