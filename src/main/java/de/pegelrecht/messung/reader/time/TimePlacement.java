package de.pegelrecht.messung.reader.time;

import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.RawRow;
import de.pegelrecht.messung.reader.row.RawRowReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a file into intervals. The first ones show their order and their spacing. */
public final class TimePlacement {
    private static final int PREVIEW_ROWS = 2000;

    /** Rows in descending order have to be held in memory. */
    private static final int MAX_DESCENDING = 300_000;

    private TimePlacement() {}

    /** The number of rows, and whether the file or the user has named their length. */
    public record Placed(long count, boolean lengthStated) {}

    /** The {@code observer} sees each row's levels in the order of time, before an impossible maximum is dropped. */
    public static Placed place(
            RawRowReader reader,
            TimeConventions conventions,
            Consumer<RawRow.Levels> observer,
            Consumer<Intervall> target) {
        Remarks remarks = conventions.remarks();
        List<RawRow> head = head(reader, remarks);
        Supplier<@Nullable RawRow> remaining = reader::next;
        OptionalDouble perSecond = SecondSplitter.perSecond(sample(head, conventions), conventions.header());
        if (perSecond.isPresent()) {
            Iterator<RawRow> buffered = head.iterator();
            remaining = new SecondSplitter(
                    () -> buffered.hasNext() ? buffered.next() : reader.next(), perSecond.getAsDouble());
            head = new ArrayList<>();
            fill(head, remaining, PREVIEW_ROWS);
        }
        List<RawRow> sample = sample(head, conventions);
        RowSpacing spacing = conventions.spacing(sample);
        MeterClock clock = new MeterClock(conventions.zone(sample.get(0)), remarks);
        TaktMaxima takte = new TaktMaxima(spacing.step(), target, remarks);
        Timeline timeline =
                new Timeline(spacing, conventions.stamp(), conventions.start(), clock, takte, observer, remarks);
        head.forEach(timeline::add);
        long count = head.size();
        for (RawRow row = remaining.get(); row != null; row = remaining.get()) {
            timeline.add(row);
            count++;
        }
        timeline.finish();
        return new Placed(count, spacing.stated());
    }

    /** The first rows in ascending order; of a descending file, all. */
    private static List<RawRow> head(RawRowReader reader, Remarks remarks) {
        List<RawRow> head = new ArrayList<>();
        fill(head, reader::next, PREVIEW_ROWS);
        int direction = IntStream.range(1, head.size())
                .map(i -> Long.signum(RowSpacing.distance(head.get(i - 1), head.get(i))))
                .sum();
        if (direction < 0) {
            fill(head, reader::next, MAX_DESCENDING + 1);
            if (head.size() > MAX_DESCENDING) {
                throw remarks.error(
                        0,
                        "Die Datei ist absteigend sortiert und hat mehr als " + MAX_DESCENDING
                                + " Zeilen. Sortieren Sie sie aufsteigend nach der Zeit.");
            }
            Collections.reverse(head);
            remarks.add("Die Zeilen sind absteigend sortiert und wurden von unten gelesen.");
        }
        return head;
    }

    private static List<RawRow> sample(List<RawRow> head, TimeConventions conventions) {
        List<RawRow> sample =
                head.stream().filter(row -> !row.stop()).limit(PREVIEW_ROWS).toList();
        if (sample.isEmpty()) {
            throw conventions
                    .remarks()
                    .error(
                            conventions.header().first().number(),
                            "Keine Zeile hat eine Zeit und einen Pegel. Prüfen Sie die Wahl der Spalten und den Export.");
        }
        return sample;
    }

    private static void fill(List<RawRow> rows, Supplier<@Nullable RawRow> reader, int count) {
        while (rows.size() < count) {
            RawRow row = reader.get();
            if (row == null) {
                return;
            }
            rows.add(row);
        }
    }
}
