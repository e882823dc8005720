package de.pegelrecht.messung.reader.time;

import static de.pegelrecht.messung.Intervall.TAKT;

import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.RawRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Adds the maximum of its 5 s Takt to each row. Takte count from the first row, and anew after each gap. */
final class TaktMaxima {

    private final long step;
    private final boolean fillsTakt;
    private final Consumer<Intervall> target;
    private final Remarks remarks;
    private final List<PlacedRow> rows = new ArrayList<>();
    private long end = Long.MIN_VALUE;
    private long taktEnd;
    private long incomplete;

    private record PlacedRow(long start, long duration, RawRow.Levels values) {}

    TaktMaxima(long step, Consumer<Intervall> target, Remarks remarks) {
        this.step = step;
        fillsTakt = TAKT % step == 0;
        this.target = target;
        this.remarks = remarks;
    }

    void add(long start, long duration, RawRow.Levels values) {
        PlacedRow row = new PlacedRow(start, duration, values);
        boolean own = duration >= TAKT && !Double.isNaN(values.lafteq());
        // A row that reaches into two Takte does not show which of them had its maximum, unless it is as short as Fast.
        if (own || (!fillsTakt && step > Kennwerte.FAST) || duration > step + RowSpacing.tolerance(step)) {
            flush();
            emit(row, own ? values.lafteq() : Double.NaN);
            end = Long.MIN_VALUE;
            return;
        }
        if (start != end || start + duration / 2 >= taktEnd) {
            flush();
            // Rows that do not fill a Takt evenly must not make the Takte drift.
            taktEnd = (start == end && !fillsTakt ? taktEnd : start) + TAKT;
        }
        rows.add(row);
        end = start + duration;
    }

    void finish() {
        flush();
        if (incomplete > 0) {
            remarks.add("Unvollständige 5-s-Takte, am Ende oder an einer Unterbrechung: " + incomplete
                    + ". Sie zählen mit ihrem höchsten Pegel und ihrer kürzeren Dauer.");
        }
    }

    private void flush() {
        double maximum = 0;
        long measured = 0;
        for (int i = 0; i < rows.size(); i++) {
            RawRow.Levels values = rows.get(i).values();
            if (!Double.isNaN(values.laeq()) || !Double.isNaN(values.lafmax())) {
                // A measured row without a maximum makes the Takt's NaN.
                maximum = Math.max(maximum, values.lafmax());
                measured += rows.get(i).duration();
            }
        }
        if (maximum > 0 && measured <= TAKT - (step + 1) / 2) {
            incomplete++;
        }
        for (int i = 0; i < rows.size(); i++) {
            emit(rows.get(i), Double.isNaN(rows.get(i).values().laeq()) ? Double.NaN : maximum);
        }
        rows.clear();
    }

    private void emit(PlacedRow row, double takt) {
        RawRow.Levels values = row.values();
        target.accept(new Intervall(
                row.start(), row.duration(), values.laeq(), values.lafmax(), takt, values.lceq(), values.zustand()));
    }
}
