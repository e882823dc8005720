package de.pegelrecht.fakten;

import de.pegelrecht.text.HasText;

/** A limit for one row. */
public interface Grenze extends Punktbezogen, Begruendet, HasText {
    double wert();

    @Override
    default String text() {
        return Funktionen.db(wert());
    }
}
