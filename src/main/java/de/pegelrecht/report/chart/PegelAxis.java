package de.pegelrecht.report.chart;

import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.text.German;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The upright scale of levels in a picture over time. */
public record PegelAxis(double from, double to, double step) {
    public static final double LEFT = 34;
    public static final double RIGHT = Chart.WIDTH - 12;
    static final double TOP = 34;
    public static final double BOTTOM = 164;
    public static final Pen LIMIT = Pen.stroke(ChartBuilder.INK, 1.3).withDashes();

    public static PegelAxis covering(DoubleStream pegel) {
        DoubleSummaryStatistics values = pegel.summaryStatistics();
        double step = ChartBuilder.roundStep(Math.max(5, (values.getMax() - values.getMin()) / 5));
        return new PegelAxis(
                Math.floor((values.getMin() - 2) / step) * step, Math.ceil((values.getMax() + 1) / step) * step, step);
    }

    public double y(double pegel) {
        return BOTTOM - (pegel - from) / (to - from) * (BOTTOM - TOP);
    }

    public void draw(ChartBuilder chart, String title) {
        chart.bold(ChartBuilder.fitted(title, RIGHT - LEFT - 90), LEFT + 6, 22, Anchor.START);
        chart.text("dB(A)", 0, 22, Anchor.START, ChartBuilder.MUTED);
        for (double value = from; value <= to; value += step) {
            chart.line(
                    LEFT, y(value), RIGHT, y(value), Pen.stroke(value == from ? ChartBuilder.MUTED : "#cfd6dd", 0.6));
            chart.text(German.number(value), LEFT - 6, y(value) + 4, Anchor.END, ChartBuilder.MUTED);
        }
    }
}
