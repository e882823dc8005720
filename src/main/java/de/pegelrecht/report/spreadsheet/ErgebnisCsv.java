package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.text.German;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The table of results as German Excel reads it: UTF-8 with a byte order mark, semicolons and decimal commas. */
public final class ErgebnisCsv {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]");

    private ErgebnisCsv() {}

    public static String header() {
        return '\uFEFF'
                + rows(List.of(ErgebnisTable.COLUMNS.stream()
                        .<ErgebnisTable.Cell>map(column -> new ErgebnisTable.Text(column.title()))
                        .toList()));
    }

    public static String rows(List<List<ErgebnisTable.Cell>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(ErgebnisCsv::cell).collect(Collectors.joining(";", "", "\r\n")))
                .collect(Collectors.joining());
    }

    private static String cell(ErgebnisTable.Cell cell) {
        if (cell instanceof ErgebnisTable.Numeric number) {
            return German.number(number.number());
        }
        if (cell instanceof ErgebnisTable.Day day) {
            return German.date(day.day());
        }
        String text = (cell instanceof ErgebnisTable.Drafts drafts
                        ? NextStepColumns.asText(drafts)
                        : (ErgebnisTable.Text) cell)
                .text();
        // Quotation marks alone do not keep Excel from computing a cell.
        return text.isEmpty()
                ? ""
                : '"' + (FORMULA.matcher(text).lookingAt() ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
