package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.text.Deutsch;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window in which a source runs, for all of it or for {@code dauer}. */
public record Betriebszeit(
        @Nullable Wochentage tage,
        @Nullable LocalTime von,
        @Nullable LocalTime bis,
        @Nullable Duration dauer) implements Stimmig {
    public static final Betriebszeit IMMER = new Betriebszeit(null, null, null, null);

    public static Wochenplan plan(List<Betriebszeit> zeiten) {
        List<Wochenplan.Einsatz> einsaetze = new ArrayList<>();
        for (Betriebszeit zeit : zeiten) {
            for (DayOfWeek tag :
                    requireNonNullElse(zeit.tage, Wochentage.TAEGLICH).tage()) {
                Zeitspanne fenster = Zeitspanne.am(tag, zeit.beginn(), zeit.ende());
                double sekunden = zeit.dauer == null ? fenster.laenge() : zeit.dauer.toMillis() / 1000.0;
                einsaetze.add(new Wochenplan.Einsatz(fenster, sekunden));
            }
        }
        return new Wochenplan(einsaetze);
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if ((von == null) != (bis == null)) {
            String fehlt = von == null ? "von" : "bis";
            einwaende.melde(
                    fehlt,
                    "Die Angabe „" + fehlt + "“ fehlt. Geben Sie „von“ und „bis“ an, oder keines von beiden für den"
                            + " ganzen Tag.");
            return;
        }
        Duration fenster = Duration.ofSeconds(Zeitspanne.sekunden(beginn(), ende()));
        if (dauer != null && dauer.compareTo(fenster) > 0) {
            einwaende.melde(
                    "dauer",
                    "Die Dauer von " + Deutsch.dauer(dauer) + " passt nicht in das Zeitfenster von "
                            + Deutsch.dauer(fenster) + ". Kürzen Sie „dauer“ oder erweitern Sie „von“ und „bis“.");
        }
    }

    private LocalTime beginn() {
        return requireNonNullElse(von, LocalTime.MIDNIGHT);
    }

    private LocalTime ende() {
        return requireNonNullElse(bis, LocalTime.MIDNIGHT);
    }
}
