package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Satz;

/** The machine's level in one Vorgang, referred to the standard distance. */
public record Emissionspegel(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
