package de.pegelrecht.messung.reader.time;

import static de.pegelrecht.messung.reader.cell.TimeParser.ABSENT;
import static de.pegelrecht.messung.reader.cell.TimeParser.DAY;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.remark.Remarks.Issue;
import de.pegelrecht.messung.reader.row.RawRow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each row its start and length. It holds one row back, since the next stamp may end it early. */
final class Timeline {
    /** How far a jittering clock may stray from the rows' own count. */
    private static final long MAX_JITTER = 2000;

    /** Stamps in hundredths of a second cannot show rows of 1/16 s exactly. */
    private static final long STAMP_ROUNDING = 10;

    /** So many gaps of one length in a row are no chance. */
    private static final int EVEN_GAPS = 5;

    private final long step;
    private final boolean stepStated;
    private final long tolerance;
    private final Zeitstempel stamp;
    private final long earliest;
    private final MeterClock clock;
    private final TaktMaxima takte;
    private final Consumer<RawRow.Levels> observer;
    private final Remarks remarks;
    private boolean jitters;
    private @Nullable RawRow pending;
    private long instant;
    private long start;
    private long end;
    private long lastGap;
    private long afterLastGap;
    private int evenGaps;

    /** {@code earliest} is the start of the measurement on the meter's clock, if the file states it. */
    Timeline(
            RowSpacing spacing,
            Zeitstempel stamp,
            long earliest,
            MeterClock clock,
            TaktMaxima takte,
            Consumer<RawRow.Levels> observer,
            Remarks remarks) {
        step = spacing.step();
        stepStated = spacing.stated();
        tolerance = RowSpacing.tolerance(step);
        jitters = spacing.jitters();
        this.stamp = stamp;
        this.earliest = earliest;
        this.clock = clock;
        this.takte = takte;
        this.observer = observer;
        this.remarks = remarks;
    }

    void add(RawRow row) {
        RawRow previous = pending;
        long stamped = clock.instant(
                row,
                previous != null && previous.hasOwnDuration() && stamp == Zeitstempel.BEGINN ? end : instant + step,
                step);
        if (row.stop()) {
            end = previous != null && stamped > start && stamped < end ? stamped : end;
        } else if (stamped == instant && repeats(row)) {
            remarks.count(Issue.DUPLICATE, row.number());
        } else if (row.hasOwnDuration()) {
            addWithDuration(row, stamped);
        } else if (previous == null) {
            long lead = lead(step);
            long sinceStart = earliest == ABSENT || earliest >= row.time() ? lead : row.time() - earliest;
            set(row, stamped, stamped - Math.min(lead, sinceStart), stamped - lead + step);
        } else {
            jitters |= stamped == instant && step <= RowSpacing.JITTER_LIMIT;
            addBySpacing(row, previous, stamped);
        }
    }

    void finish() {
        emit();
        takte.finish();
    }

    /** Under a jittering clock, two true rows may agree in stamp and level. */
    private boolean repeats(RawRow row) {
        return pending != null && !jitters && row.levels().equals(pending.levels()) && row.end() == pending.end();
    }

    private void addWithDuration(RawRow row, long stamped) {
        long from = row.end() == ABSENT ? stamped - lead(row.duration()) : stamped;
        long to = row.end() == ABSENT ? from + row.duration() : clock.end(row, stamped, step);
        if (to == from && row.endHasDate()) {
            remarks.count(Issue.NO_DURATION, row.number());
            return;
        }
        if (to <= from) {
            throw remarks.error(row.number(), "Das Ende liegt nicht nach dem Beginn. Berichtigen Sie die Zeiten.");
        }
        if (pending != null && from < end) {
            // Start and length are each rounded to seconds.
            if (end - from > Math.min(1000, (to - from) / 10)) {
                throw outOfOrder(row, pending, "überschneidet sich mit");
            }
            from = end;
        } else if (pending != null && from > end) {
            remarks.count(Issue.GAP, row.number());
        }
        set(row, stamped, from, to);
    }

    private void addBySpacing(RawRow row, RawRow previous, long stamped) {
        long from = stamped - lead(step);
        long deviation = from - end;
        if (deviation > (jitters ? MAX_JITTER : tolerance)) {
            countGap(row, stamped);
            set(row, stamped, from, from + step);
        } else if (jitters) {
            append(row, previous, stamped, deviation);
        } else if (stamped <= instant) {
            throw outOfOrder(
                    row,
                    previous,
                    stamped == instant ? "hat bei anderen Werten dieselbe Zeit wie" : "liegt zeitlich vor");
        } else {
            if (Math.abs(deviation) > STAMP_ROUNDING) {
                remarks.count(
                        deviation < -tolerance ? Issue.SHORTENED : Issue.JITTER,
                        (stamp == Zeitstempel.BEGINN && deviation < -tolerance ? previous : row).number());
            }
            if (deviation != 0) {
                end = Math.max(start + 1, stamped - lead(stamped - instant));
            }
            set(row, stamped, end, Math.max(end + 1, from + step));
        }
    }

    /** Rows at a longer, even distance may be longer rows or samples, and the file does not say which. */
    private void countGap(RawRow row, long stamped) {
        long distance = stamped - instant;
        boolean even = instant == afterLastGap && Math.abs(distance - lastGap) <= RowSpacing.tolerance(lastGap);
        evenGaps = even ? evenGaps + 1 : 1;
        lastGap = distance;
        afterLastGap = stamped;
        if (evenGaps >= EVEN_GAPS && !stepStated) {
            throw remarks.error(
                    row.number(),
                    "Der Abstand der Zeilen wechselt von " + Remarks.duration(step) + " auf "
                            + Remarks.duration(distance)
                            + ". Wurde das Intervall umgestellt, ergänzen Sie eine Spalte „Dauer“ oder speichern Sie jede Messung einzeln. Wurde dazwischen nicht gemessen, nennen Sie die Dauer einer Zeile mit "
                            + Remarks.option("intervall") + ".");
        }
        remarks.count(Issue.GAP, row.number());
    }

    /** Rows that come faster than their nominal length are shortened until they are back with the clock. */
    private void append(RawRow row, RawRow previous, long stamped, long deviation) {
        if (deviation < -2 * MAX_JITTER || stamped < instant - step) {
            throw outOfOrder(row, previous, "passt zeitlich nicht hinter");
        }
        if (stamped - instant != step) {
            remarks.count(Issue.JITTER, row.number());
        }
        if (deviation < -MAX_JITTER) {
            remarks.count(Issue.SHORTENED, row.number());
        }
        set(row, stamped, end, end + (deviation < -MAX_JITTER ? step - step / 4 : step));
    }

    private long lead(long duration) {
        return stamp == Zeitstempel.BEGINN ? 0 : stamp == Zeitstempel.ENDE ? duration : duration / 2;
    }

    private void set(RawRow row, long stamped, long from, long to) {
        emit();
        pending = row;
        instant = stamped;
        start = from;
        end = to;
    }

    private void emit() {
        if (pending != null) {
            observer.accept(pending.levels());
            boolean tooLow = pending.levels().maximumTooLow(end - start);
            if (tooLow) {
                remarks.count(Issue.NO_MAXIMUM, pending.number());
            }
            takte.add(start, end - start, tooLow ? pending.levels().withoutMaximum() : pending.levels());
        }
    }

    private FallUnlesbar outOfOrder(RawRow row, RawRow previous, String problem) {
        long back = previous.time() - row.time();
        if (back > DAY / 2 && back < DAY) {
            return remarks.error(
                    row.number(),
                    "Die Uhrzeit läuft über Mitternacht, aber das Datum bleibt das von Zeile " + previous.number()
                            + ". Tragen Sie in den Zeilen nach Mitternacht das Datum des Folgetags ein; sortieren Sie nicht.");
        }
        return remarks.error(
                row.number(),
                "Die Zeile " + problem + " Zeile " + previous.number()
                        + ". Prüfen Sie zuerst das Datum. Stimmt es, sortieren Sie die Tabelle nach Datum und Uhrzeit, entfernen Sie doppelte Zeilen und speichern Sie jede Messung einzeln.");
    }
}
