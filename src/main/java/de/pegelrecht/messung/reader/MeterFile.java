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
import de.pegelrecht.messung.reader.column.RunningMeanCheck;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.LogSheet;
import de.pegelrecht.messung.reader.layout.MeterFormat;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.DateOrderSearch;
import de.pegelrecht.messung.reader.row.RawRowReader;
import de.pegelrecht.messung.reader.time.TimeConventions;
import de.pegelrecht.messung.reader.time.TimePlacement;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Reads a meter file of any known kind as a stream of intervals, in the steps that the folders name: {@code layout} finds
 * the table and its headings, {@code column} chooses the columns, {@code row} reads them, and {@code time} places the rows.
 */
public final class MeterFile {
    /**
     * What a file says besides its rows.
     *
     * @param remarks in German, what was recognised and assumed, and what was wrong with rows
     * @param exclusions the stretches that it marks as excluded, in German
     * @param stampKnown the file or the user says whether a stamp begins or ends its row
     * @param lengthStated the file or the user says how long a row lasts
     * @param laf95 the meter's own figure if the file has just one row, else NaN
     * @param fastAssumed neither the file nor the user says that its maxima are Fast
     * @param unusedLevels it shows levels that may be true but do not count: of paused or invalid rows, or other maxima
     */
    public record Metadata(
            List<String> remarks,
            List<String> exclusions,
            boolean stampKnown,
            boolean lengthStated,
            double laf95,
            boolean fastAssumed,
            boolean unusedLevels) {}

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
        return read(file, hints, false, target);
    }

    /** With {@code allLevels}, the {@link Metadata#unusedLevels} count too. */
    public static Metadata read(InputFile file, Lesehilfe hints, boolean allLevels, Consumer<Intervall> target) {
        Remarks remarks = new Remarks(file.name());
        try (Table table = Table.open(file)) {
            LogSheet sheet = LogSheet.choose(table, hints, remarks);
            LogHeader header = sheet.header();
            MeterFormat format = MeterFormat.of(header);
            ChosenColumns chosen = new ChosenColumns(header, format, hints, allLevels, remarks);
            TimeParser time = new TimeParser(DateOrderSearch.find(sheet, chosen, hints, remarks));
            TimeConventions conventions = new TimeConventions(header, format, chosen, hints, remarks);
            ExcludedSpans exclusions = new ExcludedSpans();
            RunningMeanCheck running = new RunningMeanCheck();
            try (RowReader rows = sheet.rows()) {
                RawRowReader reader = new RawRowReader(rows, header, chosen, time, hints.datum(), remarks);
                TimePlacement.Placed placed = TimePlacement.place(
                        reader,
                        conventions,
                        levels -> running.add(levels.laeq(), levels.minimum(), levels.lafmax()),
                        row -> {
                            target.accept(row);
                            exclusions.accept(row);
                        });
                if (running.found() && !allLevels) {
                    throw remarks.error(header.headingRow(), Remarks.RUNNING_MEAN);
                }
                if (running.isSmooth()) {
                    remarks.add(
                            "Der Pegel ändert sich so langsam wie ein laufendes Mittel. Weil die Maxima nahe bei ihm bleiben, ist angenommen, dass er der Pegel jeder Zeile ist; prüfen Sie das im Messprogramm.");
                }
                List<String> texts = new ArrayList<>(remarks.texts());
                texts.add(0, recognised(format, sheet, chosen));
                double laf95 = placed.count() == 1
                        ? LevelCell.level(header.first().cell(chosen.index(ColumnRole.LAF95)), 'a')
                        : Double.NaN;
                return new Metadata(
                        List.copyOf(texts),
                        exclusions.texts(),
                        conventions.stampKnown(),
                        placed.lengthStated(),
                        laf95,
                        chosen.fastAssumed(),
                        remarks.hasUnusedLevels());
            }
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
