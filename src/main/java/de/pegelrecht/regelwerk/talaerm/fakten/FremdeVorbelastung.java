package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The part of the Vorbelastung that is known not to come from the applicant's own installations. */
public record FremdeVorbelastung(Stelle stelle, double wert, boolean vollstaendig) implements Stellenbezogen {}
