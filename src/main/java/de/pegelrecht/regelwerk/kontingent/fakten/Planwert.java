package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** What the plan's installations together may cause; absent where it is unknown or nothing is left. */
public record Planwert(Stelle stelle, double wert, Satz satz) implements Stellenbezogen, Begruendet {}
