package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The speeds for which the formulas of 1990 hold. */
public record Tempogrenzen(double mindestens, double pkwHoechstens, double lkwHoechstens, String wortlaut)
        implements Massstab {}
