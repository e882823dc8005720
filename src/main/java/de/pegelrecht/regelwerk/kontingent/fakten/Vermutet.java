package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** In this Gegenprobe an unstated Vorbelastung lowers the Planwert by so many dB. */
public record Vermutet(Stelle stelle, double dezibel) implements Stellenbezogen {}
