package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;
import org.jspecify.annotations.Nullable;

/** What a sector, or without one the place itself, adds to a Teilfläche's L_EK. */
public record Zusatzkontingent(
        Stelle stelle, String teilflaeche, @Nullable String sektor, double wert)
        implements Stellenbezogen, Zahlenwert {}
