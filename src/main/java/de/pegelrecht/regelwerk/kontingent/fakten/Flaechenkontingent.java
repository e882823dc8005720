package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The level that one Teilfläche, or the project's part of it, may cause at a place and time. */
public interface Flaechenkontingent extends Stellenbezogen, Begruendet {
    /** What a quota is about. */
    record Schluessel(Stelle stelle, String teilflaeche) {}

    String teilflaeche();

    double wert();

    default Schluessel schluessel() {
        return new Schluessel(stelle(), teilflaeche());
    }
}
