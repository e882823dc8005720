package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;

/** A Teilfläche's quota at a place with its Zusatzkontingent; it replaces the one without. */
public record ErhoehtesKontingent(Stelle stelle, String teilflaeche, double wert, Satz satz)
        implements Flaechenkontingent {}
