package de.pegelrecht.report.chart;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects the shapes, labels and legend of a chart. */
class ChartBuilder {
    static final String INK = "#1d2329";
    static final String MUTED = "#525c66";
    static final String VIOLET = "#5b3f8c";
    static final String BLUE = "#1f4e79";
    static final String WHITE = "#ffffff";
    private static final int LEGEND_LINE_HEIGHT = 18;

    /** Draws a symbol around a point. */
    interface Symbol {
        void draw(double x, double y);
    }

    private final List<Chart.Outlined> shapes = new ArrayList<>();
    private final List<Chart.Label> labels = new ArrayList<>();
    private final Map<String, Symbol> legend = new LinkedHashMap<>();

    static String colour(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> "#a32020";
            case OFFEN, ERMESSEN, BEDINGT_ERFUELLT -> "#946200";
            case ERFUELLT -> "#1c6b35";
            case NICHT_ANWENDBAR -> MUTED;
        };
    }

    /** From pairs of x and y. */
    void polygon(Pen pen, double... values) {
        Path2D path = new Path2D.Double();
        path.moveTo(values[0], values[1]);
        for (int i = 2; i < values.length; i += 2) {
            path.lineTo(values[i], values[i + 1]);
        }
        path.closePath();
        shape(path, pen);
    }

    void shape(Shape shape, Pen pen) {
        shapes.add(new Chart.Outlined(shape, pen));
    }

    void line(double x1, double y1, double x2, double y2, Pen pen) {
        shape(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    void rectangle(double x, double y, double width, double height, Pen pen) {
        shape(new Rectangle2D.Double(x, y, width, height), pen);
    }

    void circle(double x, double y, double radius, Pen pen) {
        shape(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), pen);
    }

    void muted(String text, double x, double y, Anchor anchor) {
        text(text, x, y, anchor, MUTED);
    }

    void text(String text, double x, double y, Anchor anchor, String colour) {
        labels.add(new Chart.Label(text, Math.round(x), Math.round(y), anchor, colour, false));
    }

    void bold(String text, double x, double y, Anchor anchor) {
        labels.add(new Chart.Label(text, Math.round(x), Math.round(y), anchor, INK, true));
    }

    /** Each verdict has a shape of its own, so that a copy in black and white still tells them apart. */
    void urteil(Urteil urteil, double x, double y, double r) {
        Pen pen = urteil == Urteil.NICHT_ANWENDBAR ? new Pen(WHITE, MUTED, 1.2) : Pen.filled(colour(urteil));
        switch (urteil) {
            case NICHT_ERFUELLT -> polygon(pen, x, y - 1.3 * r, x + 1.3 * r, y + r, x - 1.3 * r, y + r);
            case ERMESSEN -> polygon(pen, x, y + 1.3 * r, x + 1.3 * r, y - r, x - 1.3 * r, y - r);
            case OFFEN -> polygon(pen, x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r, x - 1.3 * r, y);
            case BEDINGT_ERFUELLT -> rectangle(x - r, y - r, 2 * r, 2 * r, pen);
            case ERFUELLT, NICHT_ANWENDBAR -> circle(x, y, r, pen);
        }
    }

    void legend(String text, Symbol symbol) {
        legend.putIfAbsent(text, symbol);
    }

    void legend(String text, Pen pen) {
        legend(
                text,
                pen.fill().equals(Chart.NONE)
                        ? (x, y) -> line(x - 8, y, x + 8, y, pen)
                        : (x, y) -> rectangle(x - 7, y - 5, 14, 10, pen));
    }

    void legend(String prefix, Stream<Urteil> urteile) {
        urteile.distinct()
                .sorted()
                .forEach(urteil -> legend(prefix + urteil.text(), (x, y) -> urteil(urteil, x, y, 4.5)));
    }

    /** Sets the legend below {@code bottom}. */
    Chart build(String title, String description, double bottom) {
        double x = 0;
        double y = bottom + 14;
        for (Map.Entry<String, Symbol> entry : legend.entrySet()) {
            double room = 22 + Chart.Label.width(entry.getKey());
            if (x + room > Chart.WIDTH) {
                x = 0;
                y += LEGEND_LINE_HEIGHT;
            }
            entry.getValue().draw(x + 9, y);
            text(entry.getKey(), x + 22, y + 4, Anchor.START, INK);
            x += room + 12;
        }
        return new Chart(title, description, (int) y + 10, List.copyOf(shapes), List.copyOf(labels));
    }
}
