package de.pegelrecht.input.geo.grid;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Reads a grid that lists its points in any order. A first pass finds their spacing, so none is held in memory. */
final class XyzGrid {
    private static final int HEADER_LINES = 30;
    private static final double MILLIMETRES = 1000;

    /** In millimetres: closer points are a scan, not a grid. */
    private static final int FINEST = 100;

    private interface Points {
        void take(Coordinate place, double height);
    }

    private XyzGrid() {}

    static void read(InputFile file, Placement placement, Mosaic mosaic) throws IOException {
        Envelope reach = mosaic.reach(GeoLimits.MARGIN);
        double west = Math.floor(reach.getMinX());
        double south = Math.floor(reach.getMinY());
        BitSet eastings = new BitSet();
        BitSet northings = new BitSet();
        scan(file, placement, (place, height) -> {
            if (reach.contains(place)) {
                eastings.set((int) Math.round((place.x - west) * MILLIMETRES));
                northings.set((int) Math.round((place.y - south) * MILLIMETRES));
            }
        });
        int across = spacing(eastings);
        int along = spacing(northings);
        int step = Math.min(across, along);
        if (step == Integer.MAX_VALUE) {
            return;
        }
        if (step < FINEST || (across != along && Math.max(across, along) != Integer.MAX_VALUE)) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Die Punkte bilden kein Raster mit gleichen Abständen. Verwenden Sie ein Geländemodell (DGM), oder nennen Sie einzelne Höhen unter „gelaende.punkte“.");
        }
        Coordinate corner = new Coordinate(
                west + eastings.nextSetBit(0) / MILLIMETRES, south + northings.nextSetBit(0) / MILLIMETRES);
        mosaic.begin(file.name(), corner, step / MILLIMETRES);
        scan(file, placement, (place, height) -> mosaic.put(place.x, place.y, height));
    }

    /** The smallest gap; 0 if another is no multiple of it, and the largest int if there is none. */
    private static int spacing(BitSet positions) {
        int[] sorted = positions.stream().toArray();
        int smallest = IntStream.range(1, sorted.length)
                .map(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(Integer.MAX_VALUE);
        return Arrays.stream(sorted).allMatch(one -> (one - sorted[0]) % smallest == 0) ? smallest : 0;
    }

    private static void scan(InputFile file, Placement placement, Points points) throws IOException {
        double[] values = new double[3];
        boolean begun = false;
        boolean footer = false;
        try (NumberLines lines = new NumberLines(file)) {
            while (lines.nextLine()) {
                int count = 0;
                boolean more = lines.nextValue();
                for (; more && count < values.length && isValue(lines, count); more = lines.nextValue()) {
                    values[count++] = lines.value();
                }
                // One Land's server appends a web page.
                boolean markup = more && lines.word().startsWith("<");
                footer |= begun && markup;
                if (count == values.length && (!more || markup)) {
                    points.take(placement.point(values[0], values[1]), values[2]);
                    begun = true;
                } else if (!footer && (count > 0 || (more && !isRemark(lines, begun)))) {
                    throw lines.refuse(
                            BadValue.quote(lines.text())
                                    + " ist kein Punkt eines Höhenrasters. Erwartet werden genau drei Zahlen: Ost, Nord und Höhe.");
                }
            }
        }
        if (!begun) {
            throw new FallUnlesbar(file.name(), 0, Grids.NO_GRID);
        }
    }

    private static boolean isValue(NumberLines lines, int index) {
        return !Double.isNaN(lines.value()) || (index == 2 && lines.word().equalsIgnoreCase("nan"));
    }

    /** A heading may come again where files were joined. */
    private static boolean isRemark(NumberLines lines, boolean begun) {
        return lines.word().startsWith("#")
                || (begun ? lines.text().chars().noneMatch(Character::isDigit) : lines.lineNumber() <= HEADER_LINES);
    }
}
