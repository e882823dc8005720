package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The movements on a whole car park. A number is null where it is unknown.
 *
 * @param von the start of the hours that the day's number is about
 * @param tags in each hour of operation or, if {@code jeTag}, in all of a day's together
 * @param nachts in each other hour of the clock that it is open in
 */
public record Parkbewegungen(
        LocalTime von,
        LocalTime bis,
        @Nullable Double tags,
        boolean jeTag,
        @Nullable Double nachts) {
    /** The key that would settle the number at this time; empty if it is known. */
    public Optional<String> fehlt(Zeit zeit) {
        if (tags == null && (zeit != Zeit.NACHT || nachts == null)) {
            return Optional.of("bewegungen");
        }
        return zeit == Zeit.NACHT && nachts == null ? Optional.of("bewegungen_nacht") : Optional.empty();
    }

    /** Turns opening hours into counted events, hour by hour, so that a Ruhezeit gets its share and no more. */
    public Wochenplan verteile(Wochenplan plan) {
        List<Zeitspanne> offen = plan.fenster();
        List<Wochenplan.Einsatz> einsaetze = new ArrayList<>();
        for (DayOfWeek tag : DayOfWeek.values()) {
            Zeitspanne tagzeit = Zeitspanne.am(tag, von, bis);
            List<Zeitspanne> amTag = tagzeit.schnitt(offen);
            double stunden = Zeitspanne.gesamtlaenge(amTag) / (double) Zeitspanne.STUNDE;
            // An unknown number leaves its rows open. It must still run, and count where a shifted night makes it day.
            double jeStunde = tags == null
                    ? Math.max(1, requireNonNullElse(nachts, 1.0))
                    : jeTag ? tags / Math.max(stunden, 1.0 / Zeitspanne.STUNDE) : tags;
            amTag.stream()
                    .flatMap(teil -> teil.stunden().stream())
                    .forEach(teil -> einsaetze.add(new Wochenplan.Einsatz(teil, jeStunde * teil.laenge(), true)));
            double anzahl = requireNonNullElse(nachts, stunden > 0 ? jeStunde : 1.0);
            for (Zeitspanne stunde : new Zeitspanne(tagzeit.ende(), tagzeit.beginn() + Zeitspanne.TAG).stunden()) {
                List<Zeitspanne> teile = stunde.schnitt(offen);
                if (!teile.isEmpty() && anzahl > 0) {
                    Zeitspanne fenster = new Zeitspanne(
                            teile.get(0).beginn(), teile.get(teile.size() - 1).ende());
                    einsaetze.add(new Wochenplan.Einsatz(inDerWoche(fenster), anzahl * Zeitspanne.STUNDE, true));
                }
            }
        }
        return new Wochenplan(einsaetze, Zeitspanne.STUNDE, plan.begrenzt(), plan.hoechstens());
    }

    private static Zeitspanne inDerWoche(Zeitspanne spanne) {
        return spanne.beginn() < Zeitspanne.WOCHE ? spanne : spanne.verschoben(-Zeitspanne.WOCHE);
    }
}
