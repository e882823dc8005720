package de.pegelrecht.akustik.zeit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts days and weekends. */
public final class Kalender {
    private Kalender() {}

    /** The most distinct dates that fall into one calendar year. */
    public static int meisteJeJahr(Collection<LocalDate> termine) {
        Map<Integer, Integer> jeJahr = new HashMap<>();
        termine.stream().distinct().forEach(termin -> jeJahr.merge(termin.getYear(), 1, Integer::sum));
        return jeJahr.values().stream().max(Integer::compare).orElse(0);
    }

    /** The longest run of weeks in each of which a date falls on one of the given days. */
    public static int wochenInFolge(Collection<LocalDate> termine, Set<DayOfWeek> tage) {
        List<LocalDate> montage = termine.stream()
                .filter(termin -> tage.contains(termin.getDayOfWeek()))
                .map(termin -> termin.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)))
                .distinct()
                .sorted()
                .toList();
        int laengste = 0;
        int folge = 0;
        for (int i = 0; i < montage.size(); i++) {
            folge = i > 0 && montage.get(i - 1).plusWeeks(1).equals(montage.get(i)) ? folge + 1 : 1;
            laengste = Math.max(laengste, folge);
        }
        return laengste;
    }

    /** Easter Sunday, by the Gregorian computus. */
    public static LocalDate ostern(int jahr) {
        int jahrhundert = jahr / 100;
        int mond = 15 + (3 * jahrhundert + 3) / 4 - (8 * jahrhundert + 13) / 25;
        int zyklus = jahr % 19;
        int keim = (19 * zyklus + mond) % 30;
        LocalDate vollmond = LocalDate.of(jahr, 3, 21).plusDays(keim - (keim + zyklus / 11) / 29);
        return vollmond.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
