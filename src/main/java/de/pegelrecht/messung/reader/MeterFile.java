package de.pegelrecht.messung.reader;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.input.table.Table;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.LogSheet;
import de.pegelrecht.messung.reader.layout.MeterFormat;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.DateOrder;
import de.pegelrecht.messung.reader.row.RawRow;
import de.pegelrecht.messung.reader.row.RawRowReader;
import de.pegelrecht.messung.reader.time.MeterClock;
import de.pegelrecht.messung.reader.time.RowSpacing;
import de.pegelrecht.messung.reader.time.SecondSplitter;
import de.pegelrecht.messung.reader.time.TaktMaxima;
import de.pegelrecht.messung.reader.time.TimeConventions;
import de.pegelrecht.messung.reader.time.Timeline;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a meter file of any known kind as a stream of intervals. */
public final class MeterFile {
    private static final int PREVIEW_ROWS = 2000;

    /** Rows in descending order have to be held in memory. */
    private static final int MAX_DESCENDING = 300_000;

    /**
     * What a file says besides its rows.
     *
     * @param remarks in German, what was recognised and assumed, and what was wrong with rows
     * @param exclusions the stretches that it marks as excluded, in German
     * @param stampKnown the file or the user says whether a stamp begins or ends its row
     * @param laf95 the meter's own figure if the file has just one row, else NaN
     */
    public record Metadata(List<String> remarks, List<String> exclusions, boolean stampKnown, double laf95) {}

    private MeterFile() {}

    /**
     * The figures of the whole file.
     *
     * @throws FallUnlesbar if the file cannot be read or has no valid level
     */
    public static Messauswertung evaluate(InputFile file, Lesehilfe hints) {
        Kennwerte values = new Kennwerte();
        Metadata metadata = read(file, hints, values);
        return FileFigures.of(file.name(), values, metadata);
    }

    /**
     * Hands over the rows in the order of time, without overlap; a gap is the time between two of them.
     *
     * @throws FallUnlesbar if the file cannot be read, which may show only after some rows were handed over
     */
    public static Metadata read(InputFile file, Lesehilfe hints, Consumer<Intervall> target) {
        Remarks remarks = new Remarks(file.name());
        try (Table table = Table.open(file)) {
            LogSheet sheet = LogSheet.choose(table, hints, remarks);
            LogHeader header = sheet.header();
            MeterFormat format = MeterFormat.of(header);
            ChosenColumns chosen = new ChosenColumns(header, format, hints, remarks);
            TimeParser time = new TimeParser(
                    hints.datumsfolge() != null ? hints.datumsfolge() : DateOrder.detect(sheet, chosen, remarks));
            TimeConventions conventions = new TimeConventions(header, format, chosen, hints, remarks);
            ExcludedSpans exclusions = new ExcludedSpans();
            try (RowReader rows = sheet.rows()) {
                long count = placeInTime(
                        new RawRowReader(rows, header, chosen, time, hints.datum(), remarks),
                        conventions,
                        target.andThen(exclusions),
                        remarks);
                return new Metadata(
                        Stream.concat(Stream.of(recognised(format, sheet, chosen)), remarks.texts().stream())
                                .toList(),
                        exclusions.texts(),
                        conventions.stampKnown(),
                        count == 1
                                ? LevelCell.level(header.first().cell(chosen.index(ColumnRole.LAF95)), 'a')
                                : Double.NaN);
            }
        }
    }

    /** Returns the number of rows. */
    private static long placeInTime(
            RawRowReader reader, TimeConventions conventions, Consumer<Intervall> target, Remarks remarks) {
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
        Timeline timeline = new Timeline(
                spacing,
                conventions.stamp(),
                conventions.start(),
                new MeterClock(conventions.zone(sample.get(0)), remarks),
                new TaktMaxima(spacing.step(), target, remarks),
                remarks);
        head.forEach(timeline::add);
        long count = head.size();
        for (RawRow row = remaining.get(); row != null; row = remaining.get()) {
            timeline.add(row);
            count++;
        }
        timeline.finish();
        return count;
    }

    /** The first rows in ascending order; of a descending file, all. */
    private static List<RawRow> head(RawRowReader reader, Remarks remarks) {
        List<RawRow> head = new ArrayList<>();
        fill(head, reader::next, PREVIEW_ROWS);
        if (IntStream.range(1, head.size())
                        .map(i -> Long.signum(RowSpacing.distance(head.get(i - 1), head.get(i))))
                        .sum()
                < 0) {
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

    private static String recognised(MeterFormat format, LogSheet sheet, ChosenColumns chosen) {
        StringJoiner columns = new StringJoiner(", ", ". Spalten: ", ".");
        for (Map.Entry<ColumnRole, String> name : List.of(
                Map.entry(ColumnRole.DATE, "Datum"),
                Map.entry(ColumnRole.TIME, "Zeit"),
                Map.entry(ColumnRole.END, "Ende"),
                Map.entry(ColumnRole.DURATION, "Dauer"),
                Map.entry(ColumnRole.LAEQ, "LAeq"),
                Map.entry(ColumnRole.LAFMAX, "LAFmax"),
                Map.entry(ColumnRole.LAFTEQ, "LAFTeq"),
                Map.entry(ColumnRole.LCEQ, "LCeq"))) {
            LogColumn column = chosen.column(name.getKey());
            if (column != null
                    && (name.getKey() != ColumnRole.LAEQ || chosen.bands().isEmpty())) {
                columns.add(name.getValue() + " aus " + column.text());
            }
        }
        return "Gelesen als " + format.text() + (sheet.name() == null ? "" : ", Blatt " + Remarks.quote(sheet.name()))
                + columns;
    }
}
