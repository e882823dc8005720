package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** From so many minutes of use on, the Sunday has a Ruhezeit at midday. */
public record Mittagsruheschwelle(double minuten, String wortlaut) implements Massstab {}
