package de.pegelrecht.fakten;

import org.jspecify.annotations.Nullable;

/** A condition, an assumption or a remark; without a {@code bezug} it concerns the whole case. */
public record Mitteilung(Art art, @Nullable Bezug bezug, Satz satz) {
    /** The list of the result that it goes into. */
    public enum Art {
        AUFLAGE,
        ANNAHME,
        HINWEIS
    }
}
