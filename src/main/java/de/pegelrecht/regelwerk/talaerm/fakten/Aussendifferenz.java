package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** L_Ceq − L_Aeq as measured outdoors. */
public record Aussendifferenz(Stelle stelle, double wert) implements Stellenbezogen {}
