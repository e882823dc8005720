package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.report.spreadsheet.ErgebnisTable.Cell;
import de.pegelrecht.report.spreadsheet.ErgebnisTable.Column;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams one table into a sheet, and into more when it is full. Text is stored as text, so none becomes a formula. */
final class SheetWriter {
    private static final int POINTS_PER_LINE = 15;
    /** Excel allows no row higher than 409 points. */
    private static final int MAX_LINES = 27;

    private static final int HEADER_LINES = 3;

    private final Workbook workbook;
    private final String name;
    private final List<? extends Column<?>> columns;
    private Worksheet sheet;
    private int sheetCount = 1;
    private int rowIndex;

    SheetWriter(Workbook workbook, String name, List<? extends Column<?>> columns) {
        this.workbook = workbook;
        this.name = name;
        this.columns = columns;
        sheet = newSheet(name);
    }

    void write(List<Cell> row) throws IOException {
        if (++rowIndex == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = newSheet(name + " " + ++sheetCount);
            rowIndex = 1;
        }
        int lines = 1;
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            if (cell instanceof ErgebnisTable.Numeric number) {
                sheet.value(rowIndex, column, number.number());
                style(column).horizontalAlignment("center").set();
            } else if (cell instanceof ErgebnisTable.Day day) {
                sheet.value(rowIndex, column, day.day());
                style(column)
                        .horizontalAlignment("left")
                        .format("dd\\.mm\\.yyyy")
                        .set();
            } else if (cell instanceof ErgebnisTable.Text text && !text.text().isEmpty()) {
                sheet.inlineString(rowIndex, column, text.text());
                // Without wrapping, Excel shows no line breaks.
                style(column).wrapText(true).set();
                lines = Math.max(lines, lines(text.text(), columns.get(column).width()));
            }
        }
        if (lines > 1) {
            sheet.rowHeight(rowIndex, (double) Math.min(lines, MAX_LINES) * POINTS_PER_LINE);
        }
        sheet.flush();
    }

    void finish() throws IOException {
        sheet.finish();
    }

    private StyleSetter style(int column) {
        return sheet.style(rowIndex, column).verticalAlignment("top");
    }

    /** An estimate, because not every program fits a row to its text when it opens the file. */
    private static int lines(String text, int width) {
        return text.lines()
                .mapToInt(paragraph -> paragraph.length() / width + 1)
                .sum();
    }

    private Worksheet newSheet(String title) {
        Worksheet fresh = workbook.newWorksheet(title);
        for (int column = 0; column < columns.size(); column++) {
            fresh.value(0, column, columns.get(column).title());
            fresh.width(column, columns.get(column).width());
            fresh.style(0, column)
                    .bold()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .fillColor("DDE6F0")
                    .set();
        }
        fresh.rowHeight(0, (double) HEADER_LINES * POINTS_PER_LINE);
        fresh.setAutoFilter(0, 0, columns.size() - 1);
        fresh.freezePane(0, 1);
        return fresh;
    }
}
