package de.pegelrecht.messung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.messung.Intervall.Zustand;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Adds up intervals, in any order and in constant memory. The levels cover the valid and the overloaded ones; a level
 * that even one of them lacks is absent. Excluded time counts as a pause.
 */
@SuppressWarnings("EnumOrdinal") // Only lays out an array.
public final class Kennwerte implements Consumer<Intervall> {
    /** The time constant of Fast. Longer rows smooth the quiet moments away, and their percentile is no L_AF95. */
    public static final long FAST = 125;

    /** With fewer than 20 values, none stands for 5 % of the time. */
    private static final int WENIGSTE_WERTE = 20;

    private static final int KLASSEN_JE_DB = 10;

    /** Meters write tenths of a dB, and the power function would take a fifth of the reading time. */
    private static final double[] ENERGIEN = IntStream.rangeClosed(0, Intervall.HOECHSTER_PEGEL * KLASSEN_JE_DB)
            .mapToDouble(klasse -> Dezibel.energie((double) klasse / KLASSEN_JE_DB))
            .toArray();

    private final long[] dauern = new long[Zustand.values().length];
    private long beginn = Long.MAX_VALUE;
    private long ende = Long.MIN_VALUE;
    private long anzahl;
    private double energieA;
    private double energieC;
    private double energieTakt;
    private double maximum = Double.NEGATIVE_INFINITY;
    private boolean ohneMaximum;
    private boolean zuGrob;
    private long[] klassen = {};

    @Override
    public void accept(Intervall zeile) {
        beginn = Math.min(beginn, zeile.beginn());
        ende = Math.max(ende, zeile.beginn() + zeile.dauer());
        Zustand zustand = zeile.zustand() == Zustand.UEBERSTEUERT && Double.isNaN(zeile.laeq())
                ? Zustand.UNGUELTIG
                : zeile.zustand() == Zustand.AUSGESCHLOSSEN ? Zustand.PAUSE : zeile.zustand();
        dauern[zustand.ordinal()] += zeile.dauer();
        if (zeile.zustand() != Zustand.PAUSE && zeile.lafmax() > maximum) {
            maximum = zeile.lafmax();
        }
        if (zustand == Zustand.PAUSE || zustand == Zustand.UNGUELTIG) {
            return;
        }
        anzahl++;
        // NaN spreads through a sum, which is what makes a level absent.
        energieA += zeile.dauer() * energie(zeile.laeq());
        energieC += zeile.dauer() * energie(zeile.lceq());
        energieTakt += zeile.dauer() * energie(zeile.takt());
        ohneMaximum |= Double.isNaN(zeile.lafmax());
        // Stamps in milliseconds jitter, and the lengths with them.
        zuGrob |= zeile.dauer() > FAST * 7 / 5;
        if (!zuGrob) {
            if (klassen.length == 0) {
                klassen = new long[Intervall.HOECHSTER_PEGEL * KLASSEN_JE_DB + 1];
            }
            klassen[(int) Math.max(0, Math.min(klassen.length - 1L, Math.round(zeile.laeq() * KLASSEN_JE_DB)))] +=
                    zeile.dauer();
        }
    }

    private static double energie(double pegel) {
        int klasse = (int) (pegel * KLASSEN_JE_DB + 0.5);
        if (klasse >= 0 && klasse < ENERGIEN.length && (double) klasse / KLASSEN_JE_DB == pegel) {
            return ENERGIEN[klasse];
        }
        return Double.isNaN(pegel) ? pegel : Dezibel.energie(pegel);
    }

    /** The milliseconds that have a level. */
    public long dauer() {
        return dauer(Zustand.GUELTIG) + dauer(Zustand.UEBERSTEUERT);
    }

    public long dauer(Zustand zustand) {
        return dauern[zustand.ordinal()];
    }

    /** The milliseconds between the first and the last interval that none covers. */
    public long luecken() {
        return beginn > ende ? 0 : ende - beginn - dauer() - dauer(Zustand.PAUSE) - dauer(Zustand.UNGUELTIG);
    }

    public Optional<Instant> beginn() {
        return beginn > ende ? Optional.empty() : Optional.of(Instant.ofEpochMilli(beginn));
    }

    public Optional<Instant> ende() {
        return beginn > ende ? Optional.empty() : Optional.of(Instant.ofEpochMilli(ende));
    }

    public OptionalDouble laeq() {
        return mittel(energieA);
    }

    public OptionalDouble lafteq() {
        return mittel(energieTakt);
    }

    public OptionalDouble lceq() {
        return mittel(energieC);
    }

    public OptionalDouble lceqMinusLaeq() {
        return wenn(true, lceq().orElse(Double.NaN) - laeq().orElse(Double.NaN));
    }

    public OptionalDouble lafmax() {
        return wenn(!ohneMaximum, maximum);
    }

    /** The highest maximum that any row states: a lower bound where {@link #lafmax} is absent. */
    public OptionalDouble lafmaxMindestens() {
        return wenn(true, maximum);
    }

    /** The level that is reached or exceeded 95 % of the time, to 0.1 dB; only from rows as short as Fast. */
    public OptionalDouble laf95() {
        if (zuGrob || anzahl < WENIGSTE_WERTE) {
            return OptionalDouble.empty();
        }
        int klasse = 0;
        long darunter = klassen[0];
        while (20 * darunter <= dauer() && klasse < klassen.length - 1) {
            darunter += klassen[++klasse];
        }
        return OptionalDouble.of((double) klasse / KLASSEN_JE_DB);
    }

    private OptionalDouble mittel(double energie) {
        return wenn(anzahl > 0, Dezibel.bereinigt(Dezibel.pegel(energie / dauer())));
    }

    private static OptionalDouble wenn(boolean bekannt, double wert) {
        return bekannt && Double.isFinite(wert) ? OptionalDouble.of(wert) : OptionalDouble.empty();
    }
}
