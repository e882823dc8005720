package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Mindestabdeckung;
import de.pegelrecht.messung.auswertung.Minutenspeicher.Wert;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One time of one date, with the periods of it in which the installation runs. A night belongs to its first day.
 *
 * @param soll the seconds of operation, with those of periods that are wholly excluded
 *
 */
record Messabschnitt(
        LocalDate datum, boolean feiertag, Zeit zeit, boolean selten, List<Messperiode> perioden, double soll) {
    Messperiode lauteste() {
        return Collections.max(perioden, Comparator.comparingDouble(Messperiode::pegel));
    }

    /** The loudest that a sufficiently covered period could be, with each gap like the loudest minute of any. */
    double hoechstens(Mindestabdeckung mindestens) {
        double minute =
                perioden.stream().mapToDouble(Messperiode::lautesteMinute).max().orElse(0);
        return perioden.stream()
                .filter(periode -> periode.ausreichend(mindestens))
                .mapToDouble(periode -> periode.hoechstens(minute))
                .max()
                .orElse(Dezibel.STILLE);
    }

    boolean gemessen() {
        return perioden.stream().anyMatch(Messperiode::gemessen);
    }

    double summe(Wert wert) {
        return perioden.stream().mapToDouble(periode -> periode.summe(wert)).sum();
    }

    /** The highest L_AFmax or, as a lower bound of it, the highest level of a row. */
    double hoechster(Wert wert) {
        return Messperiode.bereinigt(Dezibel.pegel(perioden.stream()
                .mapToDouble(periode -> periode.summe(wert))
                .max()
                .orElse(0)));
    }

    double spitze() {
        return Math.max(hoechster(Wert.SPITZE), hoechster(Wert.LAUTESTE_ZEILE));
    }

    /** In per cent, rounded down, so that 100 means all. */
    double abdeckung() {
        return Math.floor(1000 * summe(Wert.GEMESSEN) / soll + 1e-3) / 10;
    }

    String tag() {
        return (feiertag ? "Feiertag" : German.weekday(datum.getDayOfWeek())) + ", " + German.date(datum);
    }

    String lautesterZeitraum() {
        return tag() + ", " + lauteste().zeitraum();
    }
}
