package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** By more than this over the limit, measures shall be ordered. */
public record Eingreifwert(double ueberschreitung, String wortlaut) implements Massstab {}
