package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** Extraneous noise is taken out of a measured level if it lies at least this far below it. */
public record Fremdgeraeuschkorrektur(double mindestabstand, String wortlaut) implements Massstab {}
