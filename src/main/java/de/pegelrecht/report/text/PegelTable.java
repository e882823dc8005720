package de.pegelrecht.report.text;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.text.TextLayout.Cell;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The table of a terminal report: for each place, each row's level, limit and margin. */
public final class PegelTable {
    private static final int GESAMT = 5;

    private PegelTable() {}

    static void write(List<Pruefung> pruefungen, String limit, TextLayout layout) {
        List<String> header = List.of("", "Pegel", limit, "gewertet", "Abstand", "gesamt", "Abstand", "Ergebnis");
        boolean withGesamt = pruefungen.stream().anyMatch(PegelTable::vorbelastet);
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(header.stream().map(Cell::new).toList());
        pruefungen.forEach(pruefung -> rows.add(row(pruefung)));
        int[] widths = TextLayout.widths(rows);
        if (!withGesamt) {
            widths[GESAMT] = 0;
            widths[GESAMT + 1] = 0;
        }
        IntPredicate rightAligned = column -> column > 0 && column < header.size() - 1;
        layout.blankLine();
        layout.tableRow(rows.get(0), widths, rightAligned);
        String ort = null;
        for (int i = 0; i < pruefungen.size(); i++) {
            if (!Wording.ort(pruefungen.get(i)).equals(ort)) {
                ort = Wording.ort(pruefungen.get(i));
                layout.paragraph("", ort, TextLayout.Style.BOLD);
            }
            layout.tableRow(rows.get(i + 1), widths, rightAligned);
        }
        layout.blankLine();
        layout.paragraph(
                "  ",
                "Werte in dB(A). Gewertet: nach Abschlag und Rundung."
                        + (withGesamt ? " Gesamt: mit Vorbelastung." : "") + " Abstand: + liegt über, - unter dem "
                        + limit + "." + Wording.bescheidNote(pruefungen));
    }

    public static String pegel(Pruefung pruefung) {
        return pruefung.pegel() == null ? "?" : pegel(pruefung.pegel(), pruefung.groesse());
    }

    private static List<Cell> row(Pruefung pruefung) {
        BigDecimal gesamt = pruefung.vergleichspegelGesamt();
        return List.of(
                new Cell(Wording.subject(pruefung)),
                new Cell(pegel(pruefung)),
                new Cell(pruefung.richtwert() == null ? "" : German.number(pruefung.richtwert())),
                new Cell(pruefung.vergleichspegel() == null ? "" : German.number(pruefung.vergleichspegel())),
                new Cell(distance(pruefung.vergleichspegel(), pruefung.richtwert())),
                new Cell(gesamt == null ? "" : German.number(gesamt)),
                new Cell(distance(gesamt, pruefung.richtwert())),
                new Cell(pruefung.ergebnis().text(), TextReport.style(pruefung.ergebnis())));
    }

    /** Quotas are compared to 0.1 dB, so their second decimal matters. */
    static String pegel(BigDecimal pegel, Groesse groesse) {
        return groesse == Groesse.PLANWERT || groesse == Groesse.KONTINGENT
                ? pegel.setScale(2, RoundingMode.HALF_UP).toPlainString().replace('.', ',')
                : German.pegel(pegel.doubleValue());
    }

    public static boolean vorbelastet(Pruefung pruefung) {
        BigDecimal gesamt = pruefung.vergleichspegelGesamt();
        return gesamt != null
                && pruefung.vergleichspegel() != null
                && gesamt.compareTo(pruefung.vergleichspegel()) != 0;
    }

    private static String distance(@Nullable BigDecimal pegel, @Nullable BigDecimal richtwert) {
        if (pegel == null || richtwert == null) {
            return "";
        }
        BigDecimal distance = pegel.subtract(richtwert);
        return (distance.signum() > 0 ? "+" : "") + German.number(distance);
    }
}
