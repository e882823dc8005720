package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;

/** The night is shifted by so many minutes; negative means earlier. */
public record Nachtverschiebung(double minuten, Satz satz) implements Begruendet {}
