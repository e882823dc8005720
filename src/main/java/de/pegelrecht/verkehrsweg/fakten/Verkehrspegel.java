package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Satz;

/** The route's Beurteilungspegel. */
public record Verkehrspegel(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
