package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** What all installations together, in and outside the plan, may cause. */
public record GesamtImmissionswert(Stelle stelle, double wert, Satz satz) implements Stellenbezogen, Begruendet {}
