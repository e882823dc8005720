package de.pegelrecht.verkehrsweg.fakten;

/** A road class of the RLS-19: hourly traffic as a share of the daily traffic, per cent of light and heavy lorries, and their speed outside towns. */
public record Gattung2019(
        String namen,
        double stundeTag,
        double p1Tag,
        double p2Tag,
        double stundeNacht,
        double p1Nacht,
        double p2Nacht,
        double lkwTempo,
        String wortlaut)
        implements Tafelzeile {}
