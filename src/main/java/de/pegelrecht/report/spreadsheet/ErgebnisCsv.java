package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.report.spreadsheet.ErgebnisTable.Cell;
import de.pegelrecht.report.spreadsheet.ErgebnisTable.Drafts;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of results as German Excel reads it: UTF-8 with a byte order mark, semicolons and decimal commas. */
public final class ErgebnisCsv {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]");

    private ErgebnisCsv() {}

    public static String header() {
        return '\uFEFF' + line(ErgebnisTable.COLUMNS.stream().map(column -> ErgebnisTable.text(column.title())));
    }

    public static String rows(List<List<Cell>> rows) {
        return rows.stream().map(row -> line(row.stream())).collect(Collectors.joining());
    }

    private static String line(Stream<? extends Cell> cells) {
        return cells.map(ErgebnisCsv::field).collect(Collectors.joining(";", "", "\r\n"));
    }

    private static String field(Cell cell) {
        if (cell instanceof ErgebnisTable.Numeric number) {
            return German.number(number.number());
        } else if (cell instanceof ErgebnisTable.Day day) {
            return German.date(day.day());
        } else if (cell instanceof Drafts drafts) {
            return field(ErgebnisTable.text(
                    drafts.all().stream().map(ErgebnisCsv::draft).collect(Collectors.joining("\n\n"))));
        }
        String text = ((ErgebnisTable.Text) cell).text();
        // Quotation marks alone do not keep Excel from computing a cell.
        return text.isEmpty()
                ? ""
                : '"' + (FORMULA.matcher(text).lookingAt() ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }

    private static String draft(Textentwurf draft) {
        StringBuilder text = new StringBuilder(draft.titel()).append('\n').append(draft.einleitung());
        for (int i = 0; i < draft.punkte().size(); i++) {
            text.append('\n').append(i + 1).append(". ").append(draft.punkte().get(i));
        }
        return text.toString();
    }
}
