package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Satz;

/** A row's level: the sum of the quotas for a plan, the Beurteilungspegel for a project. */
public record Kontingentpegel(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
