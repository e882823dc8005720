package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The level after the works may hold noise protection that the computation cannot take out of it. */
public record SchutzUngeklaert(Stelle stelle) implements Stellenbezogen {}
