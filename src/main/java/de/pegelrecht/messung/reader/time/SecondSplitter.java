package de.pegelrecht.messung.reader.time;

import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.row.RawRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spreads the rows of a logger that writes several a second, and only whole seconds, evenly over their second. */
final class SecondSplitter implements Supplier<@Nullable RawRow> {
    private static final long SECOND = 1000;
    private static final int MAX = 200;

    /** A jittering clock repeats a stamp now and then, but keeps to one row a second. */
    private static final double MIN_PER_SECOND = 1.3;

    private final Supplier<@Nullable RawRow> rows;
    private final double perSecond;
    private final Deque<RawRow> ready = new ArrayDeque<>();
    private @Nullable RawRow next;
    private long previous = TimeParser.ABSENT;

    SecondSplitter(Supplier<@Nullable RawRow> rows, double perSecond) {
        this.rows = rows;
        this.perSecond = perSecond;
        next = rows.get();
    }

    /** The usual number of rows a second, if the first rows are such a logger's. */
    static OptionalDouble perSecond(List<RawRow> sample, LogHeader header) {
        if (IntStream.range(1, sample.size())
                        .allMatch(i -> sample.get(i).time() > sample.get(i - 1).time())
                || sample.stream().anyMatch(row -> row.hasOwnDuration() || row.time() % SECOND != 0)) {
            return OptionalDouble.empty();
        }
        List<List<RawRow>> seconds = List.copyOf(sample.stream()
                .collect(Collectors.groupingBy(RawRow::time, LinkedHashMap::new, Collectors.toList()))
                .values());

        long[] distances = IntStream.range(1, seconds.size())
                .mapToLong(i ->
                        seconds.get(i).get(0).time() - seconds.get(i - 1).get(0).time())
                .toArray();
        // The first and the last second are incomplete.
        double rate = IntStream.range(1, distances.length)
                        .map(i -> seconds.get(i).size())
                        .sum()
                / (double) IntStream.range(1, distances.length)
                        .mapToLong(i -> distances[i] == 2 * SECOND ? 2 : 1)
                        .sum();
        long adjacent =
                Arrays.stream(distances).filter(distance -> distance == SECOND).count();
        boolean dense = 2 * adjacent > distances.length;
        boolean differing = seconds.stream()
                .anyMatch(rows -> rows.stream().map(RawRow::levels).distinct().count() > 1);
        return dense && differing && rate >= MIN_PER_SECOND && !namesMicrophones(header, Math.round(rate))
                ? OptionalDouble.of(rate)
                : OptionalDouble.empty();
    }

    @Override
    public @Nullable RawRow get() {
        if (ready.isEmpty() && next != null) {
            split(next);
        }
        return ready.poll();
    }

    private void split(RawRow first) {
        List<RawRow> group = new ArrayList<>();
        while (next != null && next.time() == first.time() && group.size() < MAX) {
            if (!next.stop()) {
                group.add(next);
            }
            next = rows.get();
        }
        boolean starts = first.time() != previous + SECOND;
        boolean ends = next == null || next.time() != first.time() + SECOND;
        double duration = SECOND / (starts || ends ? Math.max(perSecond, group.size()) : group.size());
        double shift = starts && !ends ? SECOND - duration * group.size() : 0;
        for (int i = 0; i < group.size(); i++) {
            long from = Math.round(shift + i * duration);
            ready.add(group.get(i).with(first.time() + from, Math.round(shift + (i + 1) * duration) - from));
        }
        previous = first.time();
        if (ready.isEmpty() && next != null) {
            ready.add(first);
        }
    }

    /** A column that goes round through as many names as a second has rows tells microphones apart. */
    private static boolean namesMicrophones(LogHeader header, long count) {
        return count > 1
                && header.columns().stream()
                        .map(column -> header.cells(column).toList())
                        .anyMatch(cells -> Set.copyOf(cells).size() == count
                                && cells.size() >= 2 * count
                                && IntStream.range((int) count, cells.size())
                                        .allMatch(i -> cells.get(i).equals(cells.get(i - (int) count))));
    }
}
