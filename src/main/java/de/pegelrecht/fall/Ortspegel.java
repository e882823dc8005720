package de.pegelrecht.fall;

/** An installation's levels at one Immissionsort, as an expert report states them. */
public record Ortspegel(Pegeltabelle beurteilungspegel, Pegeltabelle spitzenpegel) {
    static final Ortspegel UNBEKANNT = new Ortspegel(Pegeltabelle.UNBEKANNT, Pegeltabelle.UNBEKANNT);
}
