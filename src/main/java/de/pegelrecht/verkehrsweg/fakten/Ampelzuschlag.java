package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The surcharge for traffic lights up to so many metres from the Immissionsort. */
public record Ampelzuschlag(double bis, double zuschlag, String wortlaut) implements Massstab {}
