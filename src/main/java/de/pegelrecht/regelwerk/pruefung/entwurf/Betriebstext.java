package de.pegelrecht.regelwerk.pruefung.entwurf;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a source's operating times into words. */
final class Betriebstext {
    private Betriebstext() {}

    /** Empty if it may run at any time. */
    static Optional<String> von(List<Betriebszeit> zeiten) {
        return zeiten.isEmpty() || zeiten.stream().anyMatch(Betriebstext::immer)
                ? Optional.empty()
                : Optional.of(zeiten.stream().map(Betriebstext::text).collect(Collectors.joining("; ")));
    }

    private static boolean immer(Betriebszeit zeit) {
        return Objects.equals(zeit.von(), zeit.bis())
                && zeit.dauer() == null
                && zeit.anzahl() == null
                && requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).equals(Wochentage.TAEGLICH);
    }

    private static String text(Betriebszeit zeit) {
        LocalTime von = zeit.von();
        LocalTime bis = zeit.bis();
        Duration dauer = zeit.dauer();
        return tage(List.copyOf(
                        requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).tage()))
                + (von == null || bis == null ? "" : fenster(von, bis))
                + (zeit.anzahl() == null ? "" : " höchstens " + German.number(Math.ceil(zeit.anzahl())) + "-mal")
                + (dauer == null
                        ? ""
                        : (zeit.anzahl() == null ? " für höchstens " : " für jeweils höchstens ")
                                + German.duration(dauer));
    }

    private static String fenster(LocalTime von, LocalTime bis) {
        boolean mitternacht = bis.equals(LocalTime.MIDNIGHT);
        return " von " + German.time(von) + " bis " + (mitternacht ? "24:00" : German.time(bis)) + " Uhr"
                + (mitternacht || bis.isAfter(von) ? "" : " des Folgetags");
    }

    private static String tage(List<DayOfWeek> tage) {
        if (tage.size() == DayOfWeek.values().length) {
            return "täglich";
        }
        List<String> namen = tage.stream()
                .map(tag -> German.weekday(tag).toLowerCase(Locale.ROOT) + "s")
                .toList();
        int letzter = tage.size() - 1;
        boolean amStueck =
                letzter > 1 && tage.get(letzter).getValue() - tage.get(0).getValue() == letzter;
        return amStueck ? namen.get(0) + " bis " + namen.get(letzter) : German.list(namen);
    }
}
