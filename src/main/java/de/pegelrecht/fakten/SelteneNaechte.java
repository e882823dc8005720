package de.pegelrecht.fakten;

import de.pegelrecht.akustik.zeit.Kalender;
import de.pegelrecht.fall.Wochentage;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * How far rare events reach into the night.
 *
 * @param daten the dates whose following night has an event
 * @param kalendertage the days of all installations in the busiest year, with those that an event reaches past midnight
 * @param gewiss the case names the events' hours; if not, every night is taken to reach past midnight
 */
public record SelteneNaechte(List<LocalDate> daten, int kalendertage, boolean gewiss) {

    /** The longest run of weeks with an event on one of these days, or in the night before one. */
    public int wochenInFolge(SelteneTage termine, Wochentage tage) {
        return Kalender.wochenInFolge(
                Stream.concat(termine.daten().stream(), daten.stream().map(datum -> datum.plusDays(1)))
                        .toList(),
                tage.tage());
    }
}
