package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.ergebnis.Zeit;
import java.util.List;

/**
 * The level at one place over about a day. Times are minutes from the first of its hours.
 *
 * @param tag the weekday or date
 * @param stunden the hour of the clock at each full hour, with the one at its end
 * @param gemessen whether it comes from a log rather than from operating times
 */
public record Verlauf(
        String tag,
        List<Integer> stunden,
        List<Stufe> stufen,
        List<Zeitband> zeiten,
        List<Marke> marken,
        boolean gemessen) {
    public record Stufe(int von, int bis, double pegel) {}

    /** A stretch of one Beurteilungszeit. */
    public record Zeitband(int von, int bis, Zeit zeit) {}

    public record Marke(int von, int bis, Art art) {}

    /** Why a stretch is marked. */
    public enum Art {
        RUHEZEIT,
        AUSGELASSEN,
        LAUTESTE_STUNDE
    }
}
