package de.pegelrecht.report.chart;

import static de.pegelrecht.report.chart.ChartBuilder.MUTED;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Places labels on a plan so that none covers another, a symbol or the frame. */
final class LabelPlacer {
    private static final double HEIGHT = 13;
    private static final double MAX_WIDTH = 170;
    private static final double NEAR = 9;
    private static final int[] DIRECTIONS = {0, 180, 270, 90, 315, 45, 225, 135};

    private final ChartBuilder chart;
    private final Rectangle2D frame;
    private final List<Rectangle2D> reserved = new ArrayList<>();

    private final List<PreparedGeometry> lines = new ArrayList<>();

    private final boolean backed;

    /** On a coloured ground, labels must be {@code backed} with white. */
    LabelPlacer(ChartBuilder chart, Rectangle2D frame, boolean backed) {
        this.backed = backed;
        this.chart = chart;
        this.frame = frame;
    }

    void reserve(double x, double y, double width, double height) {
        reserved.add(new Rectangle2D.Double(x, y, width, height));
    }

    void back(double x, double y, double width, double height) {
        if (backed) {
            chart.rectangle(x, y, width, height, Pen.filled(ChartBuilder.WHITE));
        }
    }

    /** Exactly on the point, or not at all. */
    boolean placeOn(String text, Point2D point, String colour) {
        double width = Chart.Label.width(text) + 2;
        Rectangle2D area = new Rectangle2D.Double(point.getX() - width / 2, point.getY() - HEIGHT / 2, width, HEIGHT);
        if (!frame.contains(area) || reserved.stream().anyMatch(area::intersects)) {
            return false;
        }
        reserve(area.getX() - 4, area.getY() - 4, width + 8, HEIGHT + 8);
        back(area.getX(), area.getY(), width, HEIGHT);
        chart.text(text, point.getX(), point.getY() + 4, Anchor.MIDDLE, colour);
        return true;
    }

    /** A line that labels keep off where they can. */
    void avoid(Geometry line) {
        lines.add(PreparedGeometryFactory.prepare(line));
    }

    /** Beside the point or, if {@code centred}, first on it; further off with a leader. False if there is no room. */
    boolean place(String name, Point2D point, boolean centred, String colour) {
        return place(name, point, centred, colour, lines) || place(name, point, centred, colour, List.of());
    }

    private boolean place(String name, Point2D point, boolean centred, String colour, List<PreparedGeometry> avoided) {
        String text = Chart.Label.fitted(name, MAX_WIDTH);
        double width = Chart.Label.width(text);
        for (double distance : new double[] {centred ? 0 : NEAR, NEAR + 4, 26, 44}) {
            for (int degrees : DIRECTIONS) {
                double dx = StrictMath.cos(Math.toRadians(degrees));
                double dy = StrictMath.sin(Math.toRadians(degrees));
                long side = distance == 0 ? 0 : Math.round(dx);
                double x = point.getX() + distance * dx;
                double y = point.getY() + distance * dy;
                double middle = y + (distance == 0 ? 0 : Math.round(dy) * HEIGHT / 2);
                Rectangle2D area =
                        new Rectangle2D.Double(x + (side - 1) * width / 2, middle - HEIGHT / 2, width, HEIGHT);
                if (frame.contains(area) && reserved.stream().noneMatch(area::intersects) && isClear(area, avoided)) {
                    reserve(area.getX() - 2, area.getY(), width + 4, HEIGHT);
                    if (distance > 2 * NEAR) {
                        chart.line(point.getX() + 5 * dx, point.getY() + 5 * dy, x, y, Pen.stroke(MUTED, 0.6));
                    }
                    back(area.getX() - 1, area.getY(), width + 2, HEIGHT);
                    chart.text(text, x, middle + 4, anchor(side), colour);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isClear(Rectangle2D area, List<PreparedGeometry> avoided) {
        Geometry box = Grundriss.FABRIK.toGeometry(
                new Envelope(area.getMinX() - 1, area.getMaxX() + 1, area.getMinY(), area.getMaxY()));
        return avoided.stream().noneMatch(line -> line.intersects(box));
    }

    private static Anchor anchor(long side) {
        return side > 0 ? Anchor.START : side < 0 ? Anchor.END : Anchor.MIDDLE;
    }
}
