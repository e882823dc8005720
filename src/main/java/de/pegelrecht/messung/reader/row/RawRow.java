package de.pegelrecht.messung.reader.row;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.reader.cell.TimeParser;

/**
 * A row before it has its place in time. Times are milliseconds on the meter's clock, or {@link TimeParser#ABSENT}.
 *
 * @param end without a date of its own, on the day of {@code time}
 * @param stop the row only says that the measurement ended
 */
public record RawRow(
        int number,
        long time,
        long offset,
        long end,
        long endOffset,
        boolean endHasDate,
        long duration,
        Levels levels,
        boolean stop) {
    /** The levels of a row. */
    public record Levels(
            double laeq, double minimum, double lafmax, double lafteq, double lceq, Intervall.Zustand zustand) {
        /** Fast lags behind the level, so the shorter the row, the further its maximum can lie below its mean. */
        public boolean maximumTooLow(long duration) {
            return lafmax < laeq && lafmax < laeq - Dezibel.pegel(1 + (double) Kennwerte.FAST / duration) - 0.2;
        }

        public Levels withoutMaximum() {
            return new Levels(laeq, minimum, Double.NaN, lafteq, lceq, zustand);
        }

        static Levels none(Intervall.Zustand zustand) {
            return new Levels(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, zustand);
        }
    }

    public RawRow with(long start, long length) {
        return new RawRow(number, start, offset, end, endOffset, endHasDate, length, levels, stop);
    }

    public boolean hasOwnDuration() {
        return end != TimeParser.ABSENT || duration != TimeParser.ABSENT;
    }
}
