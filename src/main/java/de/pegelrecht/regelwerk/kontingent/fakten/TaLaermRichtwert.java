package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The Immissionsrichtwert of the TA Lärm; absent where the area has none. */
public record TaLaermRichtwert(Stelle stelle, double wert, Satz satz) implements Stellenbezogen, Begruendet {}
