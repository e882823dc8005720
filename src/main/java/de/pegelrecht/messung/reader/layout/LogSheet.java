package de.pegelrecht.messung.reader.layout;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.input.table.Table;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a file that holds the log; {@code name} is null for a text file. */
public record LogSheet(Table table, @Nullable String name, LogHeader header) {

    public RowReader rows() {
        return RionBlocks.flatten(table.rows(name));
    }

    public static LogSheet choose(Table table, Lesehilfe hints, Remarks remarks) {
        List<@Nullable String> names = new ArrayList<>(table.sheetNames());
        if (hints.blatt() != null || names.isEmpty()) {
            names.clear();
            names.add(hints.blatt());
        }
        List<LogSheet> all = new ArrayList<>();
        List<TableRow> withoutTime = new ArrayList<>();
        for (String name : names) {
            try (RowReader rows = RionBlocks.flatten(table.rows(name))) {
                HeaderSearch search = new HeaderSearch(rows);
                search.header().ifPresent(header -> all.add(new LogSheet(table, name, header)));
                search.levelWithoutTime().ifPresent(withoutTime::add);
            }
        }
        if (all.isEmpty()) {
            throw remarks.error(
                    withoutTime.isEmpty() ? 0 : withoutTime.get(0).number(),
                    (withoutTime.isEmpty()
                                    ? "Am Anfang der Datei steht keine Tabelle mit Zeit und Pegel."
                                    : cause(withoutTime.get(0)))
                            + " Jede Zeile braucht eine Zeit wie 31.01.2026 22:00:00 und in einer eigenen Spalte den LAeq. Exportieren Sie den Zeitverlauf mit Uhrzeit, oder formatieren Sie die Spalte als TT.MM.JJJJ hh:mm:ss.");
        }
        return best(all, remarks);
    }

    private static String cause(TableRow row) {
        if (row.cells().contains(TableRow.FORMULA_WITHOUT_VALUE)) {
            return Remarks.TIME_IS_FORMULA;
        }
        return row.cells().stream()
                .filter(cell -> cell.matches("(?s).*\\d:\\d\\d.*"))
                .findFirst()
                .map(cell -> Remarks.quote(cell) + " ist keine lesbare Zeit.")
                .orElse("Die Zeilen mit Pegeln nennen keine Uhrzeit; bloße Zahlen gelten nicht als Zeit.");
    }

    /** A meter's workbook has overviews, totals and spectra beside its log. */
    private static LogSheet best(List<LogSheet> all, Remarks remarks) {
        int rank = all.stream().mapToInt(LogSheet::rank).max().orElseThrow();
        List<LogSheet> chosen =
                all.stream().filter(sheet -> sheet.rank() == rank).toList();
        if (chosen.size() > 1) {
            throw remarks.error(
                    0,
                    "Mehrere Blätter enthalten Zeiten und Zahlen: " + list(chosen) + ". Nennen Sie eines mit "
                            + Remarks.option("blatt") + ".");
        }
        all.removeAll(chosen);
        if (!all.isEmpty()) {
            remarks.add("Nicht gelesen, obwohl dort Zeiten und Zahlen stehen: Blatt "
                    + list(all)
                    + ". Übernehmen Sie Ausschlüsse, die dort stehen, in den Fall.");
        }
        return chosen.get(0);
    }

    private int rank() {
        boolean withLevel =
                header.columns().stream().anyMatch(column -> column.isLaeq() || column.role() == ColumnRole.LEVEL);
        boolean overview = name != null
                && Spelling.normalized(name)
                        .matches(".*(overview|summary|global|total|gesamt|uebersicht|zusammenfassung).*");
        return (withLevel ? 4 : 0) + (header.sample().size() > 1 ? 2 : 0) + (overview ? 0 : 1);
    }

    private static String list(List<LogSheet> sheets) {
        return sheets.stream()
                .map(sheet -> Remarks.quote(requireNonNull(sheet.name())))
                .collect(Collectors.joining(", "));
    }
}
