package de.pegelrecht.report.chart;

import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A map's levels, carried on under the buildings and out to the frame, so that the colours leave no seam there. */
final class LevelBands {
    static final int LOWEST = 30;

    /** Up to {@link #LOWEST}, then step by step. Each is darker than the last, also to an eye that lacks one kind of cone. */
    static final List<String> COLOURS = List.of(
            "#fffff5", "#fdeca8", "#fcd37a", "#fbb862", "#f3965a", "#e07660", "#c25a6c", "#9e4376", "#772f77",
            "#4d1f6b", "#221345");

    private static final int BORDER = 2;
    private static final double SILENT = -1000;

    private final Envelope frame;
    private final Kartenraster grid;
    private float[] values;

    LevelBands(Laermkarte karte) {
        Kartenraster own = karte.raster();
        frame = own.rahmen();
        grid = new Kartenraster(
                own.west() - BORDER * own.weite(),
                own.sued() - BORDER * own.weite(),
                own.weite(),
                own.spalten() + 2 * BORDER,
                own.zeilen() + 2 * BORDER);
        values = new float[grid.zellen()];
        Arrays.fill(values, Float.NaN);
        for (int row = 0; row < own.zeilen(); row++) {
            karte.werte().get(row * own.spalten(), values, (row + BORDER) * grid.spalten() + BORDER, own.spalten());
        }
        for (int ring = 0; ring < 3; ring++) {
            spread();
        }
    }

    /** The level at which a colour begins. */
    static int from(int colour) {
        return LOWEST + (colour - 1) * Isolines.STEP;
    }

    /** Closed lines round all that is louder. */
    List<Coordinate[]> above(double level) {
        return framed(new Isolines(grid, cell -> Float.isNaN(values[cell]) ? SILENT : values[cell]).at(level));
    }

    List<Coordinate[]> along(double level) {
        return framed(new Isolines(grid, cell -> values[cell]).at(level));
    }

    private List<Coordinate[]> framed(List<Coordinate[]> lines) {
        for (Coordinate[] line : lines) {
            for (Coordinate point : line) {
                point.x = Math.max(frame.getMinX(), Math.min(frame.getMaxX(), point.x));
                point.y = Math.max(frame.getMinY(), Math.min(frame.getMaxY(), point.y));
            }
        }
        return lines;
    }

    /** An empty cell takes the mean of its neighbours. The outermost stay empty, so that every area closes. */
    private void spread() {
        float[] wider = values.clone();
        int width = grid.spalten();
        for (int cell = width; cell < values.length - width; cell++) {
            if (Float.isNaN(values[cell]) && cell % width > 0 && cell % width < width - 1) {
                wider[cell] = (float)
                        DoubleStream.of(values[cell - 1], values[cell + 1], values[cell - width], values[cell + width])
                                .filter(value -> !Double.isNaN(value))
                                .average()
                                .orElse(Double.NaN);
            }
        }
        values = wider;
    }
}
