package de.pegelrecht.fakten;

/** A place is rated from a meter's log. */
public record Messdaten(
        Ort ort,
        Antwort impulshaltig,
        boolean zuschlaegeAngegeben,
        double kt,
        boolean betriebAngegeben,
        boolean bundeslandAngegeben,
        double cmet) {}
