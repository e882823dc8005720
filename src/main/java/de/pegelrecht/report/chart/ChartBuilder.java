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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Collects the shapes, labels and legend of a picture. */
public final class ChartBuilder {
    static final String INK = "#1d2329";
    public static final String MUTED = "#525c66";
    static final String GRID = "#dde3e8";
    public static final String BLUE = "#1f4e79";
    static final String WHITE = "#ffffff";
    private static final int LEGEND_LINE_HEIGHT = 18;

    /** Draws a sign around a point. */
    public interface Symbol {
        void draw(double x, double y);
    }

    private final List<Chart.Outlined> shapes = new ArrayList<>();
    private final List<Chart.Label> labels = new ArrayList<>();
    private final Map<String, Symbol> legend = new LinkedHashMap<>();

    /** An estimate on the wide side, since a browser's font is not known. */
    static double width(String text) {
        return text.codePoints()
                        .mapToDouble(c -> " .,:;iljtfrI()-".indexOf(c) >= 0
                                ? 0.34
                                : "mwMW@".indexOf(c) >= 0 || c > 0x2000 ? 0.92 : Character.isUpperCase(c) ? 0.7 : 0.58)
                        .sum()
                * Chart.Label.FONT_SIZE;
    }

    public static String fitted(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int length = (int) Math.min(text.codePointCount(0, text.length()), room / 3);
        while (length > 1 && width(text.substring(0, text.offsetByCodePoints(0, length)) + "…") > room) {
            length--;
        }
        return text.substring(0, text.offsetByCodePoints(0, length)).strip() + "…";
    }

    /** The smallest of 1, 2, 5, 10, 20 … that is at least this. */
    static double roundStep(double atLeast) {
        double powerOfTen = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * powerOfTen)
                .filter(value -> value >= atLeast)
                .findFirst()
                .orElse(10 * powerOfTen);
    }

    static String colour(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> "#a32020";
            case OFFEN, ERMESSEN, BEDINGT_ERFUELLT -> "#946200";
            case ERFUELLT -> "#1c6b35";
            case NICHT_ANWENDBAR -> MUTED;
        };
    }

    /** From pairs of x and y. */
    static Path2D polygon(double... values) {
        Path2D path = new Path2D.Double();
        path.moveTo(values[0], values[1]);
        for (int i = 2; i < values.length; i += 2) {
            path.lineTo(values[i], values[i + 1]);
        }
        path.closePath();
        return path;
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public void shape(Shape shape, Pen pen) {
        shapes.add(new Chart.Outlined(shape, pen));
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        shape(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    void rectangle(double x, double y, double width, double height, Pen pen) {
        shape(new Rectangle2D.Double(x, y, width, height), pen);
    }

    public void text(String text, double x, double y, Anchor anchor, String colour) {
        labels.add(new Chart.Label(text, Math.round(x), Math.round(y), anchor, colour, false));
    }

    void bold(String text, double x, double y, Anchor anchor) {
        labels.add(new Chart.Label(text, Math.round(x), Math.round(y), anchor, INK, true));
    }

    /** Each verdict has a shape of its own, so that a copy in black and white still tells them apart. */
    public void urteil(Urteil urteil, double x, double y, double r) {
        Shape shape = switch (urteil) {
            case NICHT_ERFUELLT -> polygon(x, y - 1.3 * r, x + 1.3 * r, y + r, x - 1.3 * r, y + r);
            case ERMESSEN -> polygon(x, y + 1.3 * r, x + 1.3 * r, y - r, x - 1.3 * r, y - r);
            case OFFEN -> polygon(x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r, x - 1.3 * r, y);
            case BEDINGT_ERFUELLT -> new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r);
            case ERFUELLT, NICHT_ANWENDBAR -> circle(x, y, r);
        };
        shape(shape, urteil == Urteil.NICHT_ANWENDBAR ? new Pen(WHITE, MUTED, 1.2, false) : Pen.filled(colour(urteil)));
    }

    public void legend(String text, Symbol symbol) {
        legend.putIfAbsent(text, symbol);
    }

    public void legend(String text, Pen pen) {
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
    public Chart build(String title, String description, double bottom) {
        double x = 0;
        double y = bottom + 14;
        for (Map.Entry<String, Symbol> entry : legend.entrySet()) {
            double room = 22 + width(entry.getKey());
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
