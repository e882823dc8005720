package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** A rare event that the authority may allow, up to {@code grenze}. */
public record Zulassbar(Pruefpunkt punkt, Eigenpegel pegel, double grenze, Satz satz) implements Punktbezogen {}
