package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Satz;

/** The Beurteilungspegel of the site. */
public record Baulaermpegel(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
