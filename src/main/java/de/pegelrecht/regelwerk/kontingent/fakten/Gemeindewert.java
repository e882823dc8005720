package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The Gesamt-Immissionswert as the case states it. */
public record Gemeindewert(Stelle stelle, double wert) implements Stellenbezogen, Zahlenwert {}
