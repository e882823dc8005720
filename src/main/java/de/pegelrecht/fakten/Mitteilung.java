package de.pegelrecht.fakten;

import org.jspecify.annotations.Nullable;

/**
 * A condition, an assumption or a remark; without a {@code bezug} it concerns the whole case.
 *
 * @param pfad for a Vorbehalt, the key that settles it; else empty
 */
public record Mitteilung(Art art, @Nullable Bezug bezug, Satz satz, String pfad) {

    public Mitteilung(Art art, @Nullable Bezug bezug, Satz satz) {
        this(art, bezug, satz, "");
    }

    /** The list of the result that it goes into. */
    public enum Art {
        AUFLAGE,
        ANNAHME,
        HINWEIS,
        VORBEHALT
    }
}
