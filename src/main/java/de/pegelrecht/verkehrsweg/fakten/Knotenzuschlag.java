package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The surcharge at a junction, which fades out over {@code reichweite} metres. */
public record Knotenzuschlag(double ampel, double kreisverkehr, double reichweite, String wortlaut)
        implements Massstab {}
