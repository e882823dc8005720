package de.pegelrecht.messung.reader.time;

import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.RawRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rhythm of a file's rows, from its first ones.
 *
 * @param step the usual length of a row in milliseconds
 * @param jitters stamps repeat with other levels, as when a free-running meter writes whole seconds
 * @param stated the file or the user has named the step
 */
record RowSpacing(long step, boolean jitters, boolean stated) {
    /** Whole-second stamps cannot repeat by jitter where rows are longer than this. */
    static final long JITTER_LIMIT = 2000;

    static RowSpacing of(List<RawRow> rows, @Nullable Duration stated, Remarks remarks) {
        RawRow first = rows.get(0);
        if (first.hasOwnDuration()) {
            long[] durations = rows.stream()
                    .mapToLong(row -> row.end() == TimeParser.ABSENT ? row.duration() : row.end() - row.time())
                    .toArray();
            return new RowSpacing(Math.max(1, median(durations)), false, true);
        }
        List<RawRow> distinct = new ArrayList<>(List.of(first));
        boolean jitters = false;
        for (RawRow row : rows.subList(1, rows.size())) {
            RawRow previous = distinct.get(distinct.size() - 1);
            if (distance(previous, row) != 0 || !row.levels().equals(previous.levels())) {
                jitters |= distance(previous, row) == 0;
                distinct.add(row);
            }
        }
        long[] distances = IntStream.range(1, distinct.size())
                .mapToLong(i -> Math.abs(distance(distinct.get(i - 1), distinct.get(i))))
                .toArray();
        long usual = distances.length == 0 ? 0 : median(distances);
        if (distances.length > 0 && usual == 0) {
            throw remarks.error(
                    first.number(),
                    "Die meisten Zeilen teilen ihre Zeit mit einer anderen. Exportieren Sie die Zeit mit Sekunden oder Millisekunden und jeden Messpunkt einzeln; Excel lässt beim Speichern als CSV oft die Sekunden weg.");
        }
        long step = stated == null ? detect(distances, usual, first, remarks) : stated.toMillis();
        if (step <= 0 || step > 366 * TimeParser.DAY || (usual > 0 && step > usual + tolerance(usual))) {
            throw remarks.error(
                    first.number(),
                    "Das Intervall von " + Remarks.duration(step)
                            + " passt nicht zum Abstand der Zeilen. Berichtigen Sie " + Remarks.option("intervall")
                            + ".");
        }
        return new RowSpacing(step, jitters && step <= JITTER_LIMIT, stated != null);
    }

    static long distance(RawRow previous, RawRow after) {
        boolean withOffset = previous.offset() != TimeParser.ABSENT && after.offset() != TimeParser.ABSENT;
        return after.time() - previous.time() - (withOffset ? after.offset() - previous.offset() : 0);
    }

    /** By how much a step may be off before there is a gap or a short row. */
    static long tolerance(long step) {
        return step <= JITTER_LIMIT ? step * 2 / 5 : Math.min(Math.max(1000, step / 10), 30_000);
    }

    private static long detect(long[] distances, long usual, RawRow first, Remarks remarks) {
        // A jittering clock also gives steps of none and of two.
        long tolerance = usual == 1000 ? usual : tolerance(usual);
        long[] regular = Arrays.stream(distances)
                .filter(distance -> Math.abs(distance - usual) <= tolerance)
                .toArray();
        if (2 * regular.length <= distances.length) {
            throw remarks.error(
                    first.number(),
                    "Aus den Zeiten geht nicht hervor, wie lange eine Zeile dauert. Sortieren Sie die Zeilen nach der Zeit, ergänzen Sie eine Spalte „bis“ oder nennen Sie die Dauer mit "
                            + Remarks.option("intervall") + ", etwa 1min.");
        }
        if (usual < Kennwerte.FAST * 3 / 4) {
            // Such stamps are cut to hundredths, so only their mean shows the step.
            return Math.round(Arrays.stream(regular).average().orElseThrow());
        }
        long grain = usual > 900 ? 1000 : 25;
        long rounded = (usual + grain / 2) / grain * grain;
        return Math.abs(rounded - usual) <= usual / 20 ? rounded : usual;
    }

    private static long median(long[] values) {
        return Arrays.stream(values).sorted().toArray()[(values.length - 1) / 2];
    }
}
