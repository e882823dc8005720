package de.pegelrecht.report.chart;

import static de.pegelrecht.report.chart.ChartBuilder.INK;
import static de.pegelrecht.report.chart.ChartBuilder.MUTED;

import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.text.German;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Builds a chart with time from left to right and the level upright. */
final class TimeChartBuilder extends ChartBuilder {
    static final double LEFT = 34;
    static final double RIGHT = Chart.WIDTH - 12;
    static final double TOP = 34;
    static final double BOTTOM = 164;
    private static final Pen LIMIT = Pen.stroke(INK, 1.3).withDashes();

    private final Scale scale;

    TimeChartBuilder(DoubleStream pegel) {
        scale = Scale.covering(pegel, 5, 2);
    }

    double y(double pegel) {
        return scale.position(pegel, BOTTOM, TOP);
    }

    void titleAndGrid(String title) {
        bold(Chart.Label.fitted(title, RIGHT - LEFT - 90), LEFT + 6, 22, Anchor.START);
        muted("dB(A)", 0, 22, Anchor.START);
        scale.ticks().forEach(value -> {
            line(LEFT, y(value), RIGHT, y(value), Pen.stroke(value == scale.from() ? MUTED : "#cfd6dd", 0.6));
            muted(German.number(value), LEFT - 6, y(value) + 4, Anchor.END);
        });
    }

    void tick(double x, String text) {
        line(x, BOTTOM, x, BOTTOM + 3, Pen.stroke(MUTED, 0.6));
        muted(text, x, BOTTOM + 15, Anchor.MIDDLE);
    }

    /** Nothing if there is no Richtwert. */
    void limit(double x1, double x2, @Nullable Double richtwert, String name) {
        if (richtwert != null) {
            line(x1, y(richtwert), x2, y(richtwert), LIMIT);
            legend(name, LIMIT);
        }
    }

    Chart build(String title, String description) {
        return build(title, description, BOTTOM + 18);
    }
}
