package de.pegelrecht.fall.katalog;

/**
 * What a result says of entries that nobody has checked.
 *
 * @param wennBestanden added where a row passes
 */
public record Katalogvermerk(String wortlaut, String wennBestanden) {}
