package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/**
 * The case does not give the whole Vorbelastung here.
 *
 * @param anhaltspunkte it does name other operators or sources that count towards it
 */
public record UnbekannteVorbelastung(Stelle stelle, String pfad, boolean anhaltspunkte) implements Stellenbezogen {}
