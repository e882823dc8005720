package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Ort;

/** The surcharge that a place gets for the hours of raised sensitivity. */
public record Ruhezeitenzuschlag(Ort ort, double zuschlag, String wortlaut) implements Massstab {}
