package de.pegelrecht.fakten;

/** How much of a Beurteilungszeit a log may miss, and how much it must have measured, in per cent. */
public record Mindestabdeckung(double hoechstensLuecke, double mindestensGemessen, String wortlaut)
        implements Massstab {}
