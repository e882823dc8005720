package de.pegelrecht.report.chart;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.report.document.Abridgement;
import de.pegelrecht.report.text.PegelTable;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Each row's level against its limit, on one scale. */
public final class PegelChart {
    private static final int MAX_ROWS = 24;
    private static final int LEFT = 170;
    private static final int RIGHT = Chart.WIDTH - 78;
    private static final int ROW_HEIGHT = 17;
    private static final Pen LIMIT = Pen.stroke(ChartBuilder.INK, 2);
    private static final Pen GESAMT = Pen.stroke(ChartBuilder.BLUE, 1.2);

    private final ChartBuilder chart = new ChartBuilder();
    private final double step;
    private final double from;
    private final double to;

    private PegelChart(List<Pruefung> rows) {
        DoubleSummaryStatistics values = rows.stream()
                .flatMap(row -> Stream.of(row.vergleichspegel(), row.vergleichspegelGesamt(), row.richtwert()))
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        step = ChartBuilder.roundStep(Math.max(5, (values.getMax() - values.getMin()) / 10));
        from = Math.floor((values.getMin() - 1) / step) * step;
        to = Math.ceil((values.getMax() + 1) / step) * step;
    }

    /** Empty if no row has both a level and a limit. A difference of levels does not belong on their scale. */
    public static Optional<Chart> of(List<Pruefung> pruefungen, String limit) {
        List<Pruefung> all = pruefungen.stream()
                .filter(row -> row.vergleichspegel() != null
                        && row.richtwert() != null
                        && row.groesse() != Groesse.TIEFFREQUENT)
                .toList();
        List<Pruefung> rows = Abridgement.worst(all, MAX_ROWS);
        return rows.isEmpty() ? Optional.empty() : Optional.of(new PegelChart(rows).draw(rows, all.size(), limit));
    }

    private Chart draw(List<Pruefung> rows, int all, String limit) {
        long orte = rows.stream().map(Wording::ort).distinct().count();
        double bottom = 18 + ROW_HEIGHT * (double) (rows.size() + orte) + 4;
        for (double value = from; value <= to; value += step) {
            chart.text(German.number(value), x(value), 11, Anchor.MIDDLE, ChartBuilder.MUTED);
        }
        chart.text("dB(A)", Chart.WIDTH, 11, Anchor.END, ChartBuilder.MUTED);
        chart.legend("Pegel: ", rows.stream().map(Pruefung::ergebnis));
        chart.legend(limit, (x, y) -> chart.line(x, y - 6, x, y + 6, LIMIT));
        double y = 18 + ROW_HEIGHT / 2.0;
        String ort = null;
        for (Pruefung row : rows) {
            if (!Wording.ort(row).equals(ort)) {
                ort = Wording.ort(row);
                chart.bold(ChartBuilder.fitted(ort, RIGHT), 0, y + 4, Anchor.START);
                y += ROW_HEIGHT;
            }
            row(row, y);
            y += ROW_HEIGHT;
        }
        return chart.build(
                "Pegel und " + limit + "e",
                "Der gewertete Pegel jeder Prüfung neben seinem " + limit + ", rechts beide als Zahl"
                        + (rows.stream().anyMatch(PegelTable::vorbelastet) ? ", der Pegel dort mit Vorbelastung." : ".")
                        + Wording.bescheidNote(rows)
                        + (rows.size() < all
                                ? " Gezeigt sind die " + rows.size() + " ungünstigsten von " + all + "."
                                : ""),
                bottom - 4);
    }

    private void row(Pruefung row, double y) {
        BigDecimal pegel = requireNonNull(row.vergleichspegel());
        BigDecimal richtwert = requireNonNull(row.richtwert());
        chart.rectangle(LEFT, y - ROW_HEIGHT / 2.0, RIGHT - LEFT, ROW_HEIGHT, Pen.filled("#f6f8fa"));
        for (double value = from; value <= to; value += step) {
            chart.line(
                    x(value), y - ROW_HEIGHT / 2.0, x(value), y + ROW_HEIGHT / 2.0, Pen.stroke(ChartBuilder.GRID, 0.7));
        }
        chart.text(ChartBuilder.fitted(Wording.subject(row), LEFT - 12), 8, y + 4, Anchor.START, ChartBuilder.INK);
        double pegelX = x(pegel.doubleValue());
        double limit = x(richtwert.doubleValue());
        chart.line(pegelX, y, limit, y, Pen.stroke(ChartBuilder.colour(row.ergebnis()), 1.2));
        chart.line(limit, y - 6.5, limit, y + 6.5, LIMIT);
        BigDecimal gesamt = row.vergleichspegelGesamt();
        if (gesamt != null && gesamt.compareTo(pegel) != 0) {
            chart.shape(ChartBuilder.circle(x(gesamt.doubleValue()), y, 5.5), GESAMT);
            chart.legend(
                    "gesamt, mit Vorbelastung",
                    (x, middle) -> chart.shape(ChartBuilder.circle(x, middle, 5.5), GESAMT));
        }
        chart.urteil(row.ergebnis(), pegelX, y, 4);
        BigDecimal higher = gesamt == null ? pegel : gesamt.max(pegel);
        chart.text(
                row.ergebnis() == Urteil.OFFEN
                        ? "offen"
                        : German.number(higher)
                                + (higher.compareTo(richtwert) > 0 ? " > " : " ≤ ")
                                + German.number(richtwert),
                Chart.WIDTH,
                y + 4,
                Anchor.END,
                ChartBuilder.INK);
    }

    private double x(double pegel) {
        return LEFT + (pegel - from) / (to - from) * (RIGHT - LEFT);
    }
}
