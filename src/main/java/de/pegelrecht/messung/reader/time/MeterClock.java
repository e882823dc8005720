package de.pegelrecht.messung.reader.time;

import static de.pegelrecht.messung.reader.cell.TimeParser.ABSENT;
import static de.pegelrecht.messung.reader.cell.TimeParser.HOUR;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.RawRow;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/**
 * Turns a meter's clock into instants. Many meters ignore summer time, so around a change the offset is the one under
 * which the rows follow each other.
 */
final class MeterClock {
    private final ZoneRules rules;
    private final boolean zoneStated;
    private final Remarks remarks;
    private long offset = ABSENT;

    /** Between these two readings of the clock, the legal offsets are {@link #legalOffsets}. */
    private long hourStart = Long.MAX_VALUE;

    private long hourEnd;
    private long[] legalOffsets = {};
    private boolean anchored;
    private int deviating;

    /** Without a zone, German time is assumed and tested against the rows. */
    MeterClock(@Nullable ZoneId zone, Remarks remarks) {
        rules = requireNonNullElse(zone, Lesehilfe.ORTSZEIT).getRules();
        zoneStated = zone != null;
        this.remarks = remarks;
    }

    /** The instant of a row's stamp; {@code expected} is where it would lie without a gap, if that is known. */
    long instant(RawRow row, long expected, long step) {
        long time = row.time();
        if (row.offset() != ABSENT) {
            return time - row.offset();
        }
        lookUp(time);
        if (offset == ABSENT) {
            offset = legalOffsets.length > 0
                    ? legalOffsets[0]
                    : ms(rules.getOffset(Instant.ofEpochMilli(time - 3 * HOUR)));
            if (legalOffsets.length > 1) {
                remarks.add(
                        "Die Datei beginnt in der Stunde, die es am Ende der Sommerzeit zweimal gibt. Angenommen ist die erste.");
            }
        } else if (legalOffsets.length != 1 || legalOffsets[0] != offset) {
            offset = choose(time, expected, step);
        }
        // Rows that begin in the repeated hour and run out of it may have begun in its second pass.
        anchored |= legalOffsets.length == 0 || (legalOffsets.length == 1 && legalOffsets[0] == offset);
        // One such stamp is only the end of the last interval before the change.
        if (!isLegal(offset) && ++deviating == 2) {
            remarks.add("Die Uhr des Geräts folgt der Zeitumstellung nicht (Zeile " + row.number()
                    + "). Die Zeiten danach sind als UTC+" + offset / HOUR
                    + " gelesen und in Ortszeit umgerechnet. Eine andere Zeitzone nennen Sie mit "
                    + Remarks.option("zeitzone") + ".");
        }
        return time - offset;
    }

    /** The instant of a row's own end; not after {@code start} if the row is wrong. */
    long end(RawRow row, long start, long step) {
        long end = end(row, row.end(), start, step);
        return end < start && !row.endHasDate() ? end(row, row.end() + TimeParser.DAY, start, step) : end;
    }

    private long end(RawRow row, long time, long start, long step) {
        if (row.endOffset() != ABSENT) {
            return time - row.endOffset();
        }
        long byClock = time - row.time();
        if (row.offset() != ABSENT || !isLegal(offset) || (byClock == step && step <= HOUR)) {
            return start + byClock;
        }
        lookUp(time);
        for (long one : legalOffsets) {
            if (time - one > start) {
                return time - one;
            }
        }
        return start + byClock;
    }

    private long choose(long time, long expected, long step) {
        long tolerance = Math.min(Math.max(step / 2, 5000), HOUR / 3);
        boolean mayDeviate = !zoneStated && anchored && step <= HOUR;
        if (legalOffsets.length == 0
                || (Math.abs(time - offset - expected) <= tolerance && (mayDeviate || fits(time, step)))) {
            return offset;
        }
        for (long one : legalOffsets) {
            if (Math.abs(time - one - expected) <= tolerance) {
                return one;
            }
        }
        if (mayDeviate && deviating > 1 && !isLegal(offset)) {
            return offset;
        }
        return time - legalOffsets[0] >= expected ? legalOffsets[0] : legalOffsets[legalOffsets.length - 1];
    }

    /** The stamp at the very moment of a change may still show the old time. */
    private boolean fits(long time, long step) {
        return isLegal(offset) || (time == hourStart && step < HOUR);
    }

    private boolean isLegal(long one) {
        return legalOffsets.length > 0 && (legalOffsets[0] == one || legalOffsets[legalOffsets.length - 1] == one);
    }

    /** Clocks change on the full hour, so one look-up serves an hour of rows. */
    private void lookUp(long time) {
        if (time < hourStart || time >= hourEnd) {
            hourStart = time - Math.floorMod(time, HOUR);
            hourEnd = hourStart + HOUR;
            legalOffsets =
                    rules.getValidOffsets(LocalDateTime.ofEpochSecond(hourStart / 1000, 0, ZoneOffset.UTC)).stream()
                            .mapToLong(MeterClock::ms)
                            .toArray();
        }
    }

    private static long ms(ZoneOffset offset) {
        return offset.getTotalSeconds() * 1000L;
    }
}
