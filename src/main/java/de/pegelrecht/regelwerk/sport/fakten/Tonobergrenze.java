package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** The most that the surcharges for tones and information may add up to. */
public record Tonobergrenze(double hoechstens, String wortlaut) implements Massstab {}
