package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** L_IK as the plan states it for a whole Teilfläche, and the share of its area that counts, from 0 to 1. */
public record FestesKontingent(Stelle stelle, String teilflaeche, double wert, double anteil)
        implements Stellenbezogen {}
