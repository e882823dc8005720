package de.pegelrecht.input.geo.grid;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Decimals;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** Reads an ESRI ASCII grid: a few named values, then the heights row by row from the north. */
final class AsciiGrid {
    private static final Set<String> KEYS = Set.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    private static final String AGAIN = " Laden oder exportieren Sie das Raster erneut.";

    private final NumberLines lines;
    private final Map<String, Double> header = new HashMap<>();

    private AsciiGrid(NumberLines lines) {
        this.lines = lines;
    }

    static boolean startsLikeOne(String start) {
        String text = start.replace("\0", "").toLowerCase(Locale.ROOT);
        return text.contains("ncols") || text.contains("nrows");
    }

    static void read(InputFile file, Placement placement, Mosaic mosaic) throws IOException {
        try (NumberLines lines = new NumberLines(file)) {
            new AsciiGrid(lines).readAll(file, placement, mosaic);
        }
    }

    private void readAll(InputFile file, Placement placement, Mosaic mosaic) throws IOException {
        boolean more = readHeader();
        int columns = count("ncols");
        int rows = count("nrows");
        double cell = positive(header.containsKey("dx") ? "dx" : "cellsize");
        if (header.getOrDefault("dy", cell) != cell) {
            throw lines.refuse(Grids.NOT_SQUARE);
        }
        double west = centre("xll", cell);
        double south = centre("yll", cell);
        Coordinate first = placement.eastNorth(west, south);
        Coordinate last = placement.eastNorth(west + (columns - 1) * cell, south + (rows - 1) * cell);
        if (!mosaic.reach(cell).intersects(first, last)) {
            return;
        }
        mosaic.begin(file.name(), first, cell);
        double missing = header.getOrDefault("nodata_value", Double.NaN);
        long index = 0;
        for (; more; more = nextValue(), index++) {
            double height = height();
            long row = index / columns;
            if (height != missing && row < rows) {
                mosaic.put(first.x + (index % columns) * cell, last.y - row * cell, height);
            }
        }
        if (index != (long) columns * rows) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Der Kopf nennt " + columns + " mal " + rows + " Höhen, die Datei enthält aber " + index + "."
                            + AGAIN);
        }
    }

    /** Stops at the first height, and tells whether there is one. */
    private boolean readHeader() throws IOException {
        while (lines.nextLine()) {
            if (!lines.nextValue()) {
                continue;
            }
            String key = lines.word().toLowerCase(Locale.ROOT);
            if (KEYS.contains(key)) {
                String value = lines.text().replaceAll("(?i)" + key + "|[\\s;\"\\uFEFF\\u00A0]", "");
                double number = Decimals.parse(value.replaceAll("^,+|,+$", ""));
                if (Double.isNaN(number) && !value.equalsIgnoreCase("nan")) {
                    throw lines.refuse("Hinter " + German.quote(key) + " fehlt eine Zahl." + AGAIN);
                }
                header.put(key, number);
            } else if (!header.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private boolean nextValue() throws IOException {
        while (!lines.nextValue()) {
            if (!lines.nextLine()) {
                return false;
            }
        }
        return true;
    }

    private double height() {
        double height = lines.value();
        if (Double.isNaN(height) && !lines.word().equalsIgnoreCase("nan")) {
            throw lines.refuse(BadValue.quote(lines.word()) + " ist keine Höhe." + AGAIN);
        }
        return height;
    }

    private double centre(String axis, double cell) {
        return header.containsKey(axis + "center") ? stated(axis + "center") : stated(axis + "corner") + cell / 2;
    }

    private int count(String key) {
        double value = positive(key);
        if (value != (int) value) {
            throw lines.refuse(German.quote(key) + " ist keine mögliche Anzahl." + AGAIN);
        }
        return (int) value;
    }

    private double positive(String key) {
        if (!(stated(key) > 0)) {
            throw lines.refuse(German.quote(key) + " muss größer als 0 sein." + AGAIN);
        }
        return stated(key);
    }

    private double stated(String key) {
        Double value = header.get(key);
        if (value == null) {
            throw lines.refuse("Im Kopf des Rasters fehlt " + German.quote(key) + "." + AGAIN);
        }
        return value;
    }
}
