package de.pegelrecht.fakten;

import de.pegelrecht.text.Lesbar;

/** A limit for one row. */
public interface Grenze extends Punktbezogen, Begruendet, Lesbar {
    double wert();

    @Override
    default String text() {
        return Funktionen.db(wert());
    }
}
