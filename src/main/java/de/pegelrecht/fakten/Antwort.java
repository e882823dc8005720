package de.pegelrecht.fakten;

import org.jspecify.annotations.Nullable;

/** The answer to a yes-or-no question that a case may leave open. */
public enum Antwort {
    JA,
    NEIN,
    UNBEKANNT;

    public static Antwort von(@Nullable Boolean angabe) {
        if (angabe == null) {
            return UNBEKANNT;
        }
        return angabe ? JA : NEIN;
    }
}
