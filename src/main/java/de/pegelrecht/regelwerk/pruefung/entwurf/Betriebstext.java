package de.pegelrecht.regelwerk.pruefung.entwurf;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts a source's operating times into words. */
final class Betriebstext {
    private Betriebstext() {}

    /** Empty if it may run at any time. */
    static Optional<String> von(List<Betriebszeit> zeiten) {
        return zeiten.isEmpty() || zeiten.stream().anyMatch(Betriebstext::immer)
                ? Optional.empty()
                : Optional.of(String.join("; ", texte(zeiten)));
    }

    /** Hours in a row with the same number of events are named once. */
    private static List<String> texte(List<Betriebszeit> zeiten) {
        List<String> texte = new ArrayList<>();
        int beginn = 0;
        for (int i = 0; i < zeiten.size(); i++) {
            Betriebszeit zeit = zeiten.get(i);
            if (i + 1 == zeiten.size() || !setztFort(zeit, zeiten.get(i + 1))) {
                texte.add(text(zeit, zeiten.get(beginn).von(), i > beginn ? " in jeder Stunde" : ""));
                beginn = i + 1;
            }
        }
        return texte;
    }

    private static boolean setztFort(Betriebszeit zeit, Betriebszeit naechste) {
        LocalTime von = zeit.von();
        LocalTime bis = zeit.bis();
        return von != null
                && bis != null
                && zeit.anzahl() != null
                && bis.isAfter(von)
                && bis.equals(von.plusHours(1))
                && naechste.equals(new Betriebszeit(zeit.tage(), bis, bis.plusHours(1), zeit.dauer(), zeit.anzahl()));
    }

    private static boolean immer(Betriebszeit zeit) {
        return Objects.equals(zeit.von(), zeit.bis())
                && zeit.dauer() == null
                && zeit.anzahl() == null
                && requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).equals(Wochentage.TAEGLICH);
    }

    private static String text(Betriebszeit zeit, @Nullable LocalTime von, String takt) {
        LocalTime bis = zeit.bis();
        Duration dauer = zeit.dauer();
        return tage(List.copyOf(
                        requireNonNullElse(zeit.tage(), Wochentage.TAEGLICH).tage()))
                + (von == null || bis == null ? "" : fenster(von, bis))
                + takt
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
