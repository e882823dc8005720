package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Satz;

/** L_Ceq − L_Aeq indoors. */
public record Pegeldifferenz(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
