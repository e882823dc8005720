package de.pegelrecht.report.text;

import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Cell;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A log's days and nights, a line for each. */
final class MessungTable {
    private MessungTable() {}

    static void write(Messbericht messung, TextLayout layout) {
        layout.heading("Messung für " + messung.immissionsort());
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.of("Tag", "Zeitraum (nachts: lauteste Stunde)", "Pegel", "Spitze", "gemessen", "")
                .map(Cell::new)
                .toList());
        for (Messbericht.Tag day : messung.tage()) {
            rows.add(List.of(
                    new Cell(German.weekday(day.datum().getDayOfWeek()).substring(0, 2) + " " + German.date(day.datum())
                            + (day.feiertag() ? ", Feiertag" : "")),
                    new Cell(Wording.zeit(day.zeit())
                            + (day.selten() ? ", selten" : "")
                            + (day.pegel() == null ? "" : ", " + day.zeitraum())),
                    new Cell(day.pegel() == null ? "?" : German.pegel(day.pegel())),
                    new Cell(day.spitzenpegel() == null ? "" : German.pegel(day.spitzenpegel())),
                    new Cell(German.number(day.abdeckung()) + " %"),
                    new Cell(
                            day.ueberschritten() ? "überschritten" : "",
                            day.ueberschritten() ? Style.RED : Style.NORMAL)));
        }
        int[] widths = TextLayout.widths(rows);
        rows.forEach(row -> layout.tableRow(row, widths, column -> column >= 2 && column <= 4));
    }
}
