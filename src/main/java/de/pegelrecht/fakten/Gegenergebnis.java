package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Urteil;
import org.jspecify.annotations.Nullable;

/**
 * A row's verdict under the other answer of a {@link Gegenprobe}, where it differs or a comparison fails too.
 *
 * @param eigen the own level then; NaN if there is none
 * @param grund the ground that decided the row then; null if there was no such row, which counts as a pass
 * @param annahme the Gegenprobe's sentences, filled in like {@code frage}
 * @param laesstOffen this is the first result that leaves the row open
 */
public record Gegenergebnis(
        Pruefpunkt punkt,
        Gegenprobe probe,
        Urteil urteil,
        double eigen,
        @Nullable Grund grund,
        String annahme,
        String pfad,
        String frage,
        boolean laesstOffen)
        implements Punktbezogen {

    public Gegenfall fall() {
        return probe.fall();
    }

    public String begruendung() {
        return grund == null ? "" : grund.satz().text();
    }
}
