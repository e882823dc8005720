package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A window in which a source runs, for all of it or for {@code dauer}.
 *
 * @param anzahl the events in each such window; {@code dauer} then is that of one
 */
public record Betriebszeit(
        @Nullable Wochentage tage,
        @Nullable LocalTime von,
        @Nullable LocalTime bis,
        @Nullable Duration dauer,

        @Nullable @InRange(min = 0, max = 100_000, unit = Unit.NONE)
        Double anzahl)
        implements SelfChecking {

    public static final Betriebszeit IMMER = new Betriebszeit(null, null, null, null, null);

    public static Wochenplan plan(List<Betriebszeit> zeiten) {
        return plan(tag -> am(tag, zeiten), 0);
    }

    /** {@code jeStunde} is the number of events an hour that the source's level holds; 0 if it counts none. */
    public static Wochenplan plan(Function<DayOfWeek, List<Betriebszeit>> jeTag, double jeStunde) {
        double vorgang = jeStunde > 0 ? Zeitspanne.STUNDE / jeStunde : 0;
        List<Wochenplan.Einsatz> einsaetze = new ArrayList<>();
        for (DayOfWeek tag : DayOfWeek.values()) {
            for (Betriebszeit zeit : jeTag.apply(tag)) {
                Zeitspanne fenster = Zeitspanne.am(tag, zeit.beginn(), zeit.ende());
                boolean gezaehlt = zeit.anzahl != null && zeit.dauer == null && vorgang > 0;
                double laufzeit =
                        zeit.laufzeit().map(eine -> eine.toMillis() / 1000.0).orElse((double) fenster.laenge());
                double sekunden = gezaehlt ? requireNonNull(zeit.anzahl) * vorgang : laufzeit;
                if (sekunden > 0 || zeit.anzahl == null) {
                    einsaetze.add(new Wochenplan.Einsatz(fenster, sekunden, gezaehlt));
                }
            }
        }
        return new Wochenplan(einsaetze, vorgang, List.of(), 0);
    }

    /** Those that begin on this day. */
    public static List<Betriebszeit> am(DayOfWeek tag, List<Betriebszeit> zeiten) {
        return zeiten.stream()
                .filter(zeit -> zeit.tage == null || zeit.tage.tage().contains(tag))
                .toList();
    }

    /** The same with events of so many seconds each. */
    public Betriebszeit mitDauer(double sekunden) {
        return new Betriebszeit(tage, von, bis, Duration.ofMillis(Math.round(sekunden * 1000)), anzahl);
    }

    /** Its running time fits into its window. */
    public boolean passt() {
        return laufzeit()
                .filter(eine -> eine.compareTo(Duration.ofSeconds(Zeitspanne.sekunden(beginn(), ende()))) > 0)
                .isEmpty();
    }

    private Optional<Duration> laufzeit() {
        return Optional.ofNullable(dauer)
                .map(eine -> anzahl == null ? eine : eine.multipliedBy((long) Math.ceil(anzahl)));
    }

    @Override
    public void check(Objections objections) {
        if ((von == null) != (bis == null)) {
            String fehlt = von == null ? "von" : "bis";
            objections.add(
                    fehlt,
                    "Die Angabe „" + fehlt + "“ fehlt. Geben Sie „von“ und „bis“ an, oder keines von beiden für den"
                            + " ganzen Tag.");
            return;
        }
        Duration fenster = Duration.ofSeconds(Zeitspanne.sekunden(beginn(), ende()));
        Duration laufzeit = laufzeit().orElse(fenster);
        if (!passt()) {
            objections.add(
                    "dauer",
                    "Die Dauer von " + German.duration(laufzeit) + (anzahl == null ? "" : " für alle Vorgänge zusammen")
                            + " passt nicht in das Zeitfenster von " + German.duration(fenster)
                            + ". Kürzen Sie „dauer“ oder erweitern Sie „von“ und „bis“.");
        }
    }

    private LocalTime beginn() {
        return requireNonNullElse(von, LocalTime.MIDNIGHT);
    }

    private LocalTime ende() {
        return requireNonNullElse(bis, LocalTime.MIDNIGHT);
    }
}
