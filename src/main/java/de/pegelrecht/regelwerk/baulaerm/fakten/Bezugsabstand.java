package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** The distance in m that an emission level refers to. */
public record Bezugsabstand(double meter, String wortlaut) implements Massstab {}
