package de.pegelrecht.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.report.ShownRow;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Each row's level against its limit, on one scale. */
public final class PegelChart {
    private static final int LEFT = 170;
    private static final int RIGHT = Chart.WIDTH - 78;
    private static final int ROW_HEIGHT = 17;
    private static final Pen LIMIT = Pen.stroke(ChartBuilder.INK, 2);
    private static final Pen GESAMT = Pen.stroke(ChartBuilder.BLUE, 1.2);

    private final ChartBuilder chart = new ChartBuilder();
    private final Scale scale;

    private PegelChart(List<Pruefung> rows) {
        DoubleStream values = rows.stream()
                .flatMap(row -> Stream.of(
                        ShownRow.of(row).vergleichspegel(),
                        row.vergleichspegelGesamt(),
                        ShownRow.of(row).richtwert()))
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue);
        scale = Scale.covering(values, 10, 1);
    }

    /** A row needs both a level and a limit. A difference of levels does not belong on their scale. */
    public static boolean canShow(Pruefung row) {
        return ShownRow.of(row).vergleichspegel() != null
                && ShownRow.of(row).richtwert() != null
                && row.groesse() != Groesse.TIEFFREQUENT;
    }

    /** The rows are the worst of {@code total}, and there is at least one. */
    public static Chart of(List<Pruefung> rows, int total, String limit) {
        return new PegelChart(rows).draw(rows, total, limit);
    }

    private Chart draw(List<Pruefung> rows, int total, String limit) {
        scale.ticks().forEach(value -> chart.muted(German.number(value), x(value), 11, Anchor.MIDDLE));
        chart.muted("dB(A)", Chart.WIDTH, 11, Anchor.END);
        chart.legend("Pegel: ", rows.stream().map(Pruefung::ergebnis));
        chart.legend(limit, (x, y) -> chart.line(x, y - 6, x, y + 6, LIMIT));
        double y = 18 + ROW_HEIGHT / 2.0;
        String ort = null;
        for (Pruefung row : rows) {
            if (!Wording.ort(row).equals(ort)) {
                ort = Wording.ort(row);
                chart.bold(Chart.Label.fitted(ort, RIGHT), 0, y + 4, Anchor.START);
                y += ROW_HEIGHT;
            }
            row(row, y);
            y += ROW_HEIGHT;
        }
        String description = "Der gewertete Pegel jeder Prüfung neben seinem " + limit + ", rechts beide als Zahl"
                + (rows.stream().anyMatch(Wording::vorbelastet) ? ", der Pegel dort mit Vorbelastung." : ".")
                + Wording.rowNotes(rows)
                + (rows.size() < total ? " Gezeigt sind die " + rows.size() + " ungünstigsten von " + total + "." : "");
        long orte = rows.stream().map(Wording::ort).distinct().count();
        return chart.build("Pegel und " + limit + "e", description, 18 + ROW_HEIGHT * (double) (rows.size() + orte));
    }

    private void row(Pruefung row, double y) {
        BigDecimal pegel = requireNonNull(ShownRow.of(row).vergleichspegel());
        BigDecimal richtwert = requireNonNull(ShownRow.of(row).richtwert());
        double top = y - ROW_HEIGHT / 2.0;
        chart.rectangle(LEFT, top, RIGHT - LEFT, ROW_HEIGHT, Pen.filled("#f6f8fa"));
        scale.ticks().map(this::x).forEach(x -> chart.line(x, top, x, top + ROW_HEIGHT, Pen.stroke("#dde3e8", 0.7)));
        chart.text(Chart.Label.fitted(ShownRow.of(row).subject(), LEFT - 12), 8, y + 4, Anchor.START, ChartBuilder.INK);
        double pegelX = x(pegel.doubleValue());
        double limitX = x(richtwert.doubleValue());
        chart.line(pegelX, y, limitX, y, Pen.stroke(ChartBuilder.colour(row.ergebnis()), 1.2));
        chart.line(limitX, y - 6.5, limitX, y + 6.5, LIMIT);
        BigDecimal gesamt = requireNonNullElse(row.vergleichspegelGesamt(), pegel);
        if (Wording.vorbelastet(row)) {
            chart.circle(x(gesamt.doubleValue()), y, 5.5, GESAMT);
            chart.legend("gesamt, mit Vorbelastung", (x, middle) -> chart.circle(x, middle, 5.5, GESAMT));
        }
        chart.urteil(row.ergebnis(), pegelX, y, 4);
        BigDecimal higher = gesamt.max(pegel);
        String both =
                German.number(higher) + (higher.compareTo(richtwert) > 0 ? " > " : " ≤ ") + German.number(richtwert);
        chart.text(row.ergebnis() == Urteil.OFFEN ? "offen" : both, Chart.WIDTH, y + 4, Anchor.END, ChartBuilder.INK);
    }

    private double x(double pegel) {
        return scale.position(pegel, LEFT, RIGHT);
    }
}
