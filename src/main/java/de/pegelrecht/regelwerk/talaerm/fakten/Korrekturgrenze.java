package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** A reading too close to its extraneous noise counts at most as what is left of the lowest reading that can be corrected, so that a louder reading never gives a lower level. */
public record Korrekturgrenze(String wortlaut) implements Massstab {}
