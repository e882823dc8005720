package de.pegelrecht.input.casetable;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.Table;
import de.pegelrecht.input.table.WorkbookTable;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.FileContent;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads sheets into memory, once counting has shown them within the limits. Every error is a {@link FallUnlesbar}. */
final class SheetLoader {
    private SheetLoader() {}

    /** The number of cells, without keeping any. */
    static long cells(InputFile file, @Nullable String sheet) {
        try (Table table = Table.open(InputFile.of(file.name(), FileContent.bytes(file)))) {
            return count(file.name(), table, sheet, 0);
        }
    }

    /** Only for a table whose {@link #cells} have been counted. */
    static CaseSheet read(InputFile file, @Nullable String sheet) {
        byte[] content = FileContent.bytes(file);
        String title = file.name() + (sheet == null ? "" : ", " + title(sheet));
        try (Table table = Table.open(InputFile.of(file.name(), content))) {
            if (table instanceof WorkbookTable workbook) {
                return new CaseSheet(title, workbook.sheetName(sheet), rows(workbook, sheet));
            }
        }
        // Text is decoded as strictly as the case itself, since names must match between the two.
        try (Table table = Table.open(
                InputFile.of(file.name(), FileContent.text(file.name(), content).getBytes(UTF_8)))) {
            return new CaseSheet(title, null, rows(table, null));
        }
    }

    /** All sheets by name. A hidden one counts too, so that hiding a list does not drop it. */
    static Map<String, CaseSheet> all(String file, byte[] content) {
        Map<String, CaseSheet> sheets = new LinkedHashMap<>();
        try (Table table = Table.open(InputFile.of(file, content))) {
            if (!(table instanceof WorkbookTable workbook)) {
                throw new FallUnlesbar(
                        file,
                        0,
                        "Die Datei ist trotz ihrer Endung Text und keine Arbeitsmappe. Eine Tabelle nennen Sie in einer Falldatei; ein Fall als Text braucht die Endung .yaml.");
            }
            long cells = 0;
            for (String name : workbook.allSheetNames()) {
                cells = count(file, workbook, name, cells);
            }
            workbook.allSheetNames()
                    .forEach(name -> sheets.put(name, new CaseSheet(title(name), name, rows(workbook, name))));
        }
        return sheets;
    }

    private static String title(String sheet) {
        return "Blatt " + BadValue.quote(sheet);
    }

    private static long count(String file, Table table, @Nullable String sheet, long before) {
        long cells = before;
        try (RowReader source = table.rows(sheet)) {
            source.restrictTo(new BitSet());
            int seen = 0;
            for (TableRow row = source.next(); row != null; row = source.next()) {
                cells += row.cells().size();
                if (cells > CaseLimits.CELLS || seen++ > CaseLimits.ENTRIES) {
                    throw new FallUnlesbar(
                            file,
                            row.number(),
                            "Die Tabelle hat mehr als " + CaseLimits.ENTRIES + " Zeilen oder " + CaseLimits.CELLS
                                    + " Zellen. Teilen Sie den Fall auf.");
                }
            }
        }
        return cells;
    }

    private static List<TableRow> rows(Table table, @Nullable String sheet) {
        List<TableRow> rows = new ArrayList<>();
        try (RowReader source = table.rows(sheet)) {
            for (TableRow row = source.next(); row != null; row = source.next()) {
                rows.add(new TableRow(
                        row.number(), row.cells().stream().map(Cursor::cleaned).toList()));
            }
        }
        return rows;
    }
}
