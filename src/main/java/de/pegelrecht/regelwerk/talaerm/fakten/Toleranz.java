package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** By how much the Vorbelastung may push the total over the limit. */
public record Toleranz(double ueberschreitung, String wortlaut) implements Massstab {}
