package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Groesse;

/** A fact about one row. */
public interface Punktbezogen extends Stellenbezogen {
    Pruefpunkt punkt();

    @Override
    default Stelle stelle() {
        return punkt().stelle();
    }

    default Groesse groesse() {
        return punkt().groesse();
    }
}
