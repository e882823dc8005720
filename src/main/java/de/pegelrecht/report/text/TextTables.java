package de.pegelrecht.report.text;

import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.report.EmissionWording;
import de.pegelrecht.report.SchallwegWording;
import de.pegelrecht.report.ShownRow;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Row;
import de.pegelrecht.report.text.TextLayout.Style;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The tables of the text report. */
final class TextTables {
    private static final int GESAMT_COLUMN = 5;
    private static final int URTEIL_COLUMN = 7;

    private TextTables() {}

    /** For each place, each row's level, limit and distance between the two. */
    static void pruefungen(List<Pruefung> pruefungen, String limit, TextLayout layout) {
        boolean withGesamt = pruefungen.stream().anyMatch(Wording::vorbelastet);
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("", "Pegel", limit, "gewertet", "Abstand", "gesamt", "Abstand", "Ergebnis"));
        pruefungen.forEach(pruefung -> rows.add(row(pruefung)));
        int[] widths = TextLayout.widths(rows);
        if (!withGesamt) {
            Arrays.fill(widths, GESAMT_COLUMN, URTEIL_COLUMN, 0);
        }
        IntPredicate rightAligned = column -> column > 0 && column < URTEIL_COLUMN;
        layout.blankLine();
        layout.tableRow(rows.get(0), widths, rightAligned);
        String ort = null;
        for (int i = 0; i < pruefungen.size(); i++) {
            if (!Wording.ort(pruefungen.get(i)).equals(ort)) {
                ort = Wording.ort(pruefungen.get(i));
                layout.paragraph("", ort, Style.BOLD);
            }
            layout.tableRow(rows.get(i + 1), widths, rightAligned);
        }
        layout.blankLine();
        layout.paragraph(
                "  ",
                "Werte in dB(A). Gewertet: nach Abschlag und Rundung."
                        + (withGesamt ? " Gesamt: mit Vorbelastung." : "") + " Abstand: + liegt über, - unter dem "
                        + limit + "." + Wording.rowNotes(pruefungen));
    }

    /** A log's days and nights, a line for each. */
    static void messung(Messbericht messung, TextLayout layout) {
        layout.heading("Messung für " + messung.immissionsort());
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("Tag", "Zeitraum (nachts: lauteste Stunde)", "Pegel", "Spitze", "gemessen", ""));
        for (Messbericht.Tag day : messung.tage()) {
            List<String> cells = new ArrayList<>(Wording.cells(day, " %"));
            cells.add(day.ueberschritten() ? "überschritten" : "");
            rows.add(new Row(cells, day.ueberschritten() ? Style.RED : Style.NORMAL));
        }
        layout.table(rows, column -> column >= 2 && column <= 4);
    }

    /** What each part of a route radiates from each height. */
    static void emissionen(List<Emission> emissionen, TextLayout layout) {
        layout.heading(EmissionWording.TITLE);
        layout.paragraph("  ", EmissionWording.legend(emissionen));
        List<String> header = EmissionWording.header(emissionen);
        int[] widths =
                header.stream().mapToInt(name -> Math.max(8, name.length())).toArray();
        layout.tableRow(new Row(header, Style.NORMAL), widths, column -> true);
        for (EmissionWording.Part part : EmissionWording.parts(emissionen)) {
            layout.paragraph(TextLayout.BULLET, part.title());
            part.rows().forEach(cells -> layout.tableRow(new Row(cells, Style.NORMAL), widths, column -> true));
        }
    }

    /** Every way of the sound with its terms, a line for each octave. */
    static void schallwege(List<Schallweg> schallwege, TextLayout layout) {
        layout.heading("Schallwege");
        layout.paragraph("  ", schallwege.isEmpty() ? SchallwegWording.NONE : SchallwegWording.LEGEND);
        int[] widths = SchallwegWording.HEADER.stream()
                .mapToInt(name -> Math.max(7, name.length()))
                .toArray();
        Consumer<List<String>> row = cells -> layout.tableRow(new Row(cells, Style.NORMAL), widths, column -> true);
        String title = "";
        for (Schallweg schallweg : schallwege) {
            if (!SchallwegWording.title(schallweg).equals(title)) {
                title = SchallwegWording.title(schallweg);
                layout.heading(title);
                row.accept(SchallwegWording.HEADER);
            }
            layout.paragraph(TextLayout.BULLET, SchallwegWording.description(schallweg));
            schallweg.baender().forEach(band -> row.accept(SchallwegWording.cells(schallweg, band)));
        }
    }

    private static Row row(Pruefung pruefung) {
        ShownRow shown = ShownRow.of(pruefung);
        List<String> cells = List.of(
                shown.subject(),
                Wording.pegel(pruefung),
                Wording.number(shown.richtwert()),
                Wording.number(shown.vergleichspegel()),
                distance(shown.vergleichspegel(), shown.richtwert()),
                Wording.number(pruefung.vergleichspegelGesamt()),
                distance(pruefung.vergleichspegelGesamt(), pruefung.richtwert()),
                pruefung.ergebnis().text());
        return new Row(cells, Style.of(pruefung.ergebnis()));
    }

    private static String distance(@Nullable BigDecimal pegel, @Nullable BigDecimal richtwert) {
        if (pegel == null || richtwert == null) {
            return "";
        }
        BigDecimal distance = pegel.subtract(richtwert);
        return (distance.signum() > 0 ? "+" : "") + German.number(distance);
    }
}
