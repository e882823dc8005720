package de.pegelrecht.verkehrsweg.fakten;

/** A road class of 1990: hourly traffic as a share of the daily traffic, and per cent of lorries. */
public record Gattung1990(
        String namen, double stundeTag, double lkwTag, double stundeNacht, double lkwNacht, String wortlaut)
        implements Tafelzeile {}
