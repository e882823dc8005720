package de.pegelrecht.messung;

import org.jspecify.annotations.Nullable;

/** What a user says about a meter file where its content does not show it. Columns go by heading or letter. */
public record Lesehilfe(
        @Nullable String blatt,
        @Nullable String spalteDatum,
        @Nullable String spalteZeit,
        @Nullable String spalteLaeq,
        @Nullable String spalteLafmax,
        @Nullable String spalteLceq,
        @Nullable Zeitstempel zeitstempel) {
    public static final Lesehilfe KEINE = new Lesehilfe(null, null, null, null, null, null, null);

    /** The moment of its interval that a row's time names. */
    public enum Zeitstempel {
        BEGINN,
        MITTE,
        ENDE
    }
}
