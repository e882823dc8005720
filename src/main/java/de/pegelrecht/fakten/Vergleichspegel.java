package de.pegelrecht.fakten;

import de.pegelrecht.text.HasText;

/** A level in the form in which it is held against a limit. */
public interface Vergleichspegel extends Punktbezogen, Begruendet, HasText {
    double ungerundet();

    double gerundet();

    @Override
    default String text() {
        return Funktionen.db(gerundet());
    }
}
