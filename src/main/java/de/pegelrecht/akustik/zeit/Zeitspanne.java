package de.pegelrecht.akustik.zeit;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of the repeating week in seconds from Monday 0:00. It may run over the end of the week. */
public record Zeitspanne(int beginn, int ende) {
    public static final int STUNDE = 3600;
    public static final int TAG = 24 * STUNDE;
    public static final int WOCHE = 7 * TAG;

    /** From a time of that day to the next occurrence of the second time. */
    public static Zeitspanne am(DayOfWeek tag, LocalTime von, LocalTime bis) {
        int beginn = (tag.getValue() - 1) * TAG + von.toSecondOfDay();
        return new Zeitspanne(beginn, beginn + sekunden(von, bis));
    }

    /** Equal times mean a whole day. */
    public static int sekunden(LocalTime von, LocalTime bis) {
        return Math.floorMod(bis.toSecondOfDay() - von.toSecondOfDay() - 1, TAG) + 1;
    }

    public int laenge() {
        return ende - beginn;
    }

    public Zeitspanne verschoben(int sekunden) {
        return new Zeitspanne(beginn + sekunden, ende + sekunden);
    }

    /** From the start of one day of the week to that of another, in seconds. */
    public static int versatz(DayOfWeek von, DayOfWeek nach) {
        return (nach.getValue() - von.getValue()) * TAG;
    }

    public static Zeitspanne ganzerTag(DayOfWeek tag) {
        return am(tag, LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);
    }

    /** The parts of these stretches that any of the others cover. */
    public static List<Zeitspanne> schnitt(List<Zeitspanne> spannen, List<Zeitspanne> andere) {
        return spannen.stream()
                .flatMap(spanne -> spanne.schnitt(andere).stream())
                .toList();
    }

    /** The parts of these stretches that none of the others cover. */
    public static List<Zeitspanne> ohne(List<Zeitspanne> spannen, List<Zeitspanne> andere) {
        return andere.isEmpty()
                ? spannen
                : spannen.stream()
                        .flatMap(spanne -> spanne.ohne(andere).stream())
                        .toList();
    }

    public DayOfWeek wochentag() {
        return DayOfWeek.of(Math.floorMod(beginn, WOCHE) / TAG + 1);
    }

    public LocalTime von() {
        return LocalTime.ofSecondOfDay(Math.floorMod(beginn, TAG));
    }

    public LocalTime bis() {
        return LocalTime.ofSecondOfDay(Math.floorMod(ende, TAG));
    }

    /** The part of this stretch that the other covers, if any. Neither may be longer than a few days. */
    public @Nullable Zeitspanne schnitt(Zeitspanne andere) {
        for (int versatz = -WOCHE; versatz <= WOCHE; versatz += WOCHE) {
            int von = Math.max(beginn, andere.beginn + versatz);
            int bis = Math.min(ende, andere.ende + versatz);
            if (von < bis) {
                return new Zeitspanne(von, bis);
            }
        }
        return null;
    }

    /** The parts of this stretch that any of the others cover, merged and in order. */
    public List<Zeitspanne> schnitt(List<Zeitspanne> andere) {
        List<Zeitspanne> teile = new ArrayList<>();
        for (Zeitspanne spanne : andere) {
            Zeitspanne teil = schnitt(spanne);
            if (teil != null) {
                teile.add(teil);
            }
        }
        return vereinigt(teile);
    }

    /** The parts of this stretch that none of the others cover. */
    public List<Zeitspanne> ohne(List<Zeitspanne> andere) {
        List<Zeitspanne> rest = new ArrayList<>();
        int von = beginn;
        for (Zeitspanne teil : schnitt(andere)) {
            if (von < teil.beginn) {
                rest.add(new Zeitspanne(von, teil.beginn));
            }
            von = teil.ende;
        }
        if (von < ende) {
            rest.add(new Zeitspanne(von, ende));
        }
        return rest;
    }

    /** This stretch cut at every full hour of the clock. */
    public List<Zeitspanne> stunden() {
        List<Zeitspanne> stunden = new ArrayList<>();
        for (int stunde = Math.floorDiv(beginn, STUNDE) * STUNDE; stunde < ende; stunde += STUNDE) {
            stunden.add(new Zeitspanne(Math.max(beginn, stunde), Math.min(ende, stunde + STUNDE)));
        }
        return stunden;
    }

    /** Joins stretches that touch or overlap. */
    public static List<Zeitspanne> vereinigt(List<Zeitspanne> spannen) {
        return vereinigt(spannen, 0);
    }

    /** Also joins those that lie at most so many seconds apart. */
    public static List<Zeitspanne> vereinigt(List<Zeitspanne> spannen, double pause) {
        if (spannen.size() < 2) {
            return spannen;
        }
        List<Zeitspanne> sortiert = new ArrayList<>(spannen);
        sortiert.sort(Comparator.comparingInt(Zeitspanne::beginn));
        List<Zeitspanne> vereinigt = new ArrayList<>();
        Zeitspanne offen = sortiert.get(0);
        for (Zeitspanne spanne : sortiert) {
            if (spanne.beginn > offen.ende + pause) {
                vereinigt.add(offen);
                offen = spanne;
            } else if (spanne.ende > offen.ende) {
                offen = new Zeitspanne(offen.beginn, spanne.ende);
            }
        }
        vereinigt.add(offen);
        return vereinigt;
    }

    public static int gesamtlaenge(List<Zeitspanne> spannen) {
        int summe = 0;
        for (Zeitspanne spanne : spannen) {
            summe += spanne.laenge();
        }
        return summe;
    }
}
