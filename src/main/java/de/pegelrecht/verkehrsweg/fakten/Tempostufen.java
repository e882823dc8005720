package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The speeds of the RLS-19: the lowest to reckon with, and the highest that counts as slow. */
public record Tempostufen(double mindestens, double langsamBis, String wortlaut) implements Massstab {}
