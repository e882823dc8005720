package de.pegelrecht.messung;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a meter file where its content does not show it. Columns go by heading or letter.
 *
 * @param intervall the time that one row covers
 * @param datum the day of the first row, for a file that has only times of day
 * @param zeitzone how the meter's clock ran: a fixed offset or {@link #ORTSZEIT}
 */
public record Lesehilfe(
        @Nullable String blatt,
        @Nullable String spalteDatum,
        @Nullable String spalteZeit,
        @Nullable String spalteLaeq,
        @Nullable String spalteLafmax,
        @Nullable String spalteLceq,
        @Nullable Zeitstempel zeitstempel,
        @Nullable Duration intervall,
        @Nullable LocalDate datum,
        @Nullable Datumsfolge datumsfolge,
        @Nullable ZoneId zeitzone) {
    public static final Lesehilfe KEINE =
            new Lesehilfe(null, null, null, null, null, null, null, null, null, null, null);
    public static final ZoneId ORTSZEIT = ZoneId.of("Europe/Berlin");

    /** The moment of its interval that a row's time names. */
    public enum Zeitstempel {
        BEGINN,
        MITTE,
        ENDE
    }

    /** How to read 01/02/2026. */
    public enum Datumsfolge {
        TAG_MONAT,
        MONAT_TAG
    }

    /** "ortszeit", "MEZ", "MESZ", "UTC" or such as "UTC+1". */
    public static Optional<ZoneId> zone(String wort) {
        String gross = wort.strip().toUpperCase(Locale.ROOT);
        return switch (gross) {
            case "ORTSZEIT", "EUROPE/BERLIN" -> Optional.of(ORTSZEIT);
            case "MEZ" -> Optional.of(ZoneId.of("UTC+1"));
            case "MESZ" -> Optional.of(ZoneId.of("UTC+2"));
            default ->
                Optional.of(gross)
                        .filter(name -> name.matches("UTC([+-](\\d|(0\\d|1[0-4])(:[0-5]\\d)?))?"))
                        .map(ZoneId::of);
        };
    }

    public Lesehilfe mit(Zeitstempel stempel) {
        return new Lesehilfe(
                blatt,
                spalteDatum,
                spalteZeit,
                spalteLaeq,
                spalteLafmax,
                spalteLceq,
                stempel,
                intervall,
                datum,
                datumsfolge,
                zeitzone);
    }
}
