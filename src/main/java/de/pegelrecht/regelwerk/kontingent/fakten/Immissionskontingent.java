package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;

/** A Teilfläche's quota at a place, before any Zusatzkontingent. */
public record Immissionskontingent(Stelle stelle, String teilflaeche, double wert, Satz satz)
        implements Flaechenkontingent {}
