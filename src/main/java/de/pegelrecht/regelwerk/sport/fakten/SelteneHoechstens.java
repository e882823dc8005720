package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** On how many days of a year exceedances count as rare. */
public record SelteneHoechstens(int tage, String wortlaut) implements Massstab {}
