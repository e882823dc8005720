package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;

/** A break of up to so many minutes counts as use. */
public record Nutzungspause(double minuten, String wortlaut) implements Massstab {}
