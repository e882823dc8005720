package de.pegelrecht.report.chart;

import static de.pegelrecht.report.chart.ChartBuilder.INK;
import static de.pegelrecht.report.chart.ChartBuilder.MUTED;
import static de.pegelrecht.report.chart.ChartBuilder.WHITE;

import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import java.awt.geom.Rectangle2D;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What every plan has: coordinates, a frame, north and a scale. */
record MapFurniture(ChartBuilder chart, MapViewport viewport, LabelPlacer labels) {
    /** With lines across the plan, or only ticks outside it. */
    void grid(boolean lines) {
        Rectangle2D frame = viewport.frame();
        Pen thin = Pen.stroke(lines ? "#e9edf1" : MUTED, 0.7);
        double step = Scale.roundStep(Math.max(1, 64 / viewport.pixelsPerMetre()));
        Envelope world = viewport.world();
        for (double east = Math.ceil(world.getMinX() / step) * step; east < world.getMaxX(); east += step) {
            double x = viewport.x(east);
            chart.line(x, lines ? frame.getMinY() : frame.getMaxY() + 3, x, frame.getMaxY(), thin);
            if (x + 28 < Chart.WIDTH) {
                chart.muted(Long.toString(Math.round(east)), x, frame.getMaxY() + 13, Anchor.MIDDLE);
            }
        }
        for (double north = Math.ceil(world.getMinY() / step) * step; north < world.getMaxY(); north += step) {
            double y = viewport.y(north);
            chart.line(frame.getMinX(), y, lines ? frame.getMaxX() : frame.getMinX() - 3, y, thin);
            chart.muted(Long.toString(Math.round(north)), frame.getMinX() - 5, Math.max(10, y + 4), Anchor.END);
        }
        chart.shape(frame, Pen.stroke("#8d97a1", 0.8));
    }

    void northArrowAndScale() {
        double x = viewport.frame().getMaxX() - 18;
        double top = viewport.frame().getMinY() - 1;
        labels.back(x - 10, top + 4, 20, 39);
        chart.bold("N", x, top + 16, Anchor.MIDDLE);
        chart.polygon(Pen.filled(INK), x, top + 20, x + 6, top + 40, x, top + 35, x - 6, top + 40);
        labels.reserve(x - 10, top, 20, 44);
        double metres = Scale.roundStep(Math.max(1, 45 / viewport.pixelsPerMetre()));
        double length = metres * viewport.pixelsPerMetre();
        double left = viewport.frame().getMinX() + 10;
        double y = viewport.frame().getMaxY() - 13;
        String text = Math.round(metres) + " m";
        labels.back(left - 4, y - 6, length + 13 + Chart.Label.width(text), 16);
        chart.rectangle(left, y, length, 4, new Pen(WHITE, INK, 0.8));
        chart.rectangle(left, y, length / 2, 4, Pen.filled(INK));
        chart.text(text, left + length + 5, y + 6, Anchor.START, INK);
        labels.reserve(left, y - 6, length + 55, 18);
    }

    /** Marks the side to the left of a wall, which alone reflects. */
    static void reflectingSide(ChartBuilder chart, MapViewport viewport, Geometry wall) {
        Pen pen = Pen.stroke(INK, 1);
        chart.shape(viewport.ticks(wall), pen);
        chart.legend("Striche: reflektierende Seite", (x, y) -> {
            chart.line(x - 8, y + 3, x + 8, y + 3, Pen.stroke(INK, 2.6));
            for (int dx = -6; dx <= 6; dx += 6) {
                chart.line(x + dx, y + 3, x + dx, y - 4, pen);
            }
        });
    }
}
