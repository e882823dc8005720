package de.pegelrecht.input.geo.grid;

import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.util.Arrays;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The cells round the case, into which each tile puts its heights. The first tile fixes their size and position. */
final class Mosaic {
    /** In cells: by so much a point may miss the centre of its cell. */
    private static final double SLACK = 0.02;

    /** In metres: tiles of different years differ a little where they overlap. */
    private static final double CONTRADICTION = 0.5;

    /** In metres. Beyond these lie the usual marks for a missing height, which files do not always declare. */
    private static final double LOWEST = -500;

    private static final double HIGHEST = 5000;

    private final Envelope box;
    private String first = "";
    private String current = "";
    private double west;
    private double south;
    private double step;
    private int columns;
    private int rows;
    private float[] heights = new float[0];
    private boolean filled;

    Mosaic(Envelope box) {
        this.box = box;
    }

    /** The box in which a tile with cells of this size is needed, so that the edge can be interpolated. */
    Envelope reach(double cell) {
        Envelope reach = box.copy();
        reach.expandBy(cell);
        return reach;
    }

    /** Begins a tile, given the centre of any of its cells. */
    void begin(String file, Coordinate centre, double cell) {
        current = file;
        if (heights.length > 0) {
            if (Math.abs(cell - step) > 1e-6 * step) {
                throw misfit("hat eine Rasterweite von " + German.number(cell) + " m, " + name(first) + " aber von "
                        + German.number(step) + " m.");
            }
            return;
        }
        first = file;
        step = cell;
        west = centre.x + Math.floor((box.getMinX() - centre.x) / step) * step;
        south = centre.y + Math.floor((box.getMinY() - centre.y) / step) * step;
        double wide = Math.ceil((box.getMaxX() - west) / step) + 1;
        double high = Math.ceil((box.getMaxY() - south) / step) + 1;
        if (!(wide * high <= GeoLimits.CELLS)) {
            throw new FallUnlesbar(
                    file,
                    0,
                    "Der Fall reicht über " + Math.round(box.getWidth()) + " m mal " + Math.round(box.getHeight())
                            + " m; das sind bei dieser Rasterweite mehr als " + GeoLimits.CELLS / 1_000_000
                            + " Millionen Höhen. Verwenden Sie ein gröberes Raster, etwa das DGM5, oder teilen Sie den Fall auf.");
        }
        columns = (int) wide;
        rows = (int) high;
        heights = new float[columns * rows];
        Arrays.fill(heights, Float.NaN);
    }

    /** Passes over what lies outside or is no height. */
    void put(double east, double north, double height) {
        double u = (east - west) / step;
        double v = (north - south) / step;
        long column = Math.round(u);
        long row = Math.round(v);
        if (column < 0 || row < 0 || column >= columns || row >= rows || !(height > LOWEST && height < HIGHEST)) {
            return;
        }
        if (Math.abs(u - column) > SLACK || Math.abs(v - row) > SLACK) {
            throw misfit("liegt bei " + Placement.text(east, north) + " versetzt zum Raster von " + name(first) + ".");
        }
        int cell = (int) (row * columns + column);
        if (Float.isNaN(heights[cell])) {
            heights[cell] = (float) height;
            filled = true;
        } else if (Math.abs(heights[cell] - height) > CONTRADICTION) {
            throw new FallUnlesbar(
                    current,
                    0,
                    "Für die Stelle " + Placement.text(east, north) + " gibt es zwei Höhen, "
                            + German.number(Math.round(heights[cell] * 10) / 10.0) + " m und "
                            + German.number(Math.round(height * 10) / 10.0)
                            + " m. Nennen Sie nur Dateien, die dasselbe Gelände beschreiben.");
        }
    }

    /** Empty if no tile had a height here. */
    Optional<Hoehenraster> result() {
        return filled ? Optional.of(new Hoehenraster(west, south, step, columns, heights)) : Optional.empty();
    }

    private FallUnlesbar misfit(String how) {
        return new FallUnlesbar(
                current, 0, name(current) + " " + how + " Verwenden Sie Kacheln desselben Geländemodells.");
    }

    private static String name(String file) {
        return German.quote(InputFile.withoutFolder(file));
    }
}
