package de.pegelrecht.schritte;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.text.Deutsch;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * What a prognosis takes for granted about one source.
 *
 * @param zeiten its operating times in words; empty if it may run at any time
 */
public record Betriebsangabe(String quelle, List<String> zeiten, Optional<Double> schallleistung) {

    public static Betriebsangabe von(Quelle quelle) {
        return new Betriebsangabe(
                quelle.id(),
                quelle.betrieb().stream().anyMatch(Betriebsangabe::immer)
                        ? List.of()
                        : quelle.betrieb().stream().map(Betriebsangabe::text).toList(),
                quelle.schallleistung().filter(pegel -> !pegel.keine()).map(Pegelangabe::wert));
    }

    private static boolean immer(Betriebszeit zeit) {
        return Objects.equals(zeit.von(), zeit.bis())
                && zeit.dauer() == null
                && requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).equals(Wochentage.TAEGLICH);
    }

    private static String text(Betriebszeit zeit) {
        LocalTime von = zeit.von();
        LocalTime bis = zeit.bis();
        Duration dauer = zeit.dauer();
        return tage(List.copyOf(
                        requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).tage()))
                + (von == null || bis == null
                        ? ""
                        : " von " + Deutsch.uhrzeit(von) + " bis " + Deutsch.uhrzeit(bis) + " Uhr")
                + (dauer == null ? "" : " für höchstens " + Deutsch.dauer(dauer));
    }

    private static String tage(List<DayOfWeek> tage) {
        if (tage.size() == DayOfWeek.values().length) {
            return "täglich";
        }
        List<String> namen = tage.stream()
                .map(tag -> Deutsch.wochentag(tag).toLowerCase(Locale.ROOT) + "s")
                .toList();
        int letzter = tage.size() - 1;
        boolean amStueck =
                letzter > 1 && tage.get(letzter).getValue() - tage.get(0).getValue() == letzter;
        return amStueck ? namen.get(0) + " bis " + namen.get(letzter) : Deutsch.liste(namen);
    }
}
