package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** The most that may be added for tones. */
public record Laestigkeitsgrenze(double hoechstens, String wortlaut) implements Massstab {}
