package de.pegelrecht.fakten;

/** The one Teilfläche whose own level and quota a row rests on, where quotas may not be added up. */
public record MassgeblicheTeilflaeche(Pruefpunkt punkt, String id, double pegel, double gerundet, double kontingent)
        implements Punktbezogen {}
