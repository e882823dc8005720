package de.pegelrecht.input.geo.building;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Delivery;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Reads the areas or lines of a Shapefile and their attributes side by side, one object at a time. */
final class Shapefile {
    private static final int HEADER = 100;
    private static final int LINE = 3;
    private static final int AREA = 5;

    /** The bytes of a shape up to its list of parts. */
    private static final int SHAPE_HEAD = 44;

    private Shapefile() {}

    static boolean startsLikeOne(String start) {
        return start.startsWith("\0\0'\n");
    }

    static void read(InputFile file, Delivery delivery, Placement placement, Consumer<MapObject> target)
            throws IOException {
        InputFile table = delivery.beside(file, "dbf")
                .orElseThrow(
                        () -> new FallUnlesbar(
                                file.name(),
                                0,
                                "Zum Shapefile fehlt "
                                        + German.quote(Delivery.stem(InputFile.withoutFolder(file.name())) + ".dbf")
                                        + ". Legen Sie die Dateien mit den Endungen .dbf, .prj und .cpg dazu, oder nennen Sie das ganze ZIP-Archiv."));
        placement.declare(delivery.textBeside(file, "prj"));
        try (InputStream shapes = new BufferedInputStream(file.content().open(), 1 << 16);
                InputStream attributes = table.content().open()) {
            DbfRows rows = new DbfRows(attributes, delivery.textBeside(file, "cpg"));
            long left = 2 * Integer.toUnsignedLong(next(shapes, HEADER).getInt(24)) - HEADER;
            for (long number = 1; left > 0; number++) {
                long length = 2L * next(shapes, 8).getInt(4);
                ByteBuffer shape = next(shapes, length).order(ByteOrder.LITTLE_ENDIAN);
                left -= 8 + length;
                if (!rows.next()) {
                    throw mismatch(table);
                }
                if (!rows.deleted() && isNear(file, shape, placement)) {
                    target.accept(MapObject.flat(number, geometry(shape, placement), rows.values()));
                }
            }
            if (rows.next()) {
                throw mismatch(table);
            }
        }
    }

    private static boolean isNear(InputFile file, ByteBuffer shape, Placement placement) throws IOException {
        int type = shape.getInt(0);
        if (type == 0) {
            return false;
        }
        // Types with heights or measures are 10 or 20 higher.
        if (type > 30 || (type % 10 != LINE && type % 10 != AREA)) {
            throw new FallUnlesbar(file.name(), 0, Buildings.WRONG_GEOMETRY);
        }
        if (shape.limit() < SHAPE_HEAD) {
            throw new EOFException();
        }
        return placement.near(shape.getDouble(4), shape.getDouble(12), shape.getDouble(20), shape.getDouble(28));
    }

    private static Geometry geometry(ByteBuffer shape, Placement placement) throws IOException {
        int parts = shape.getInt(36);
        int points = shape.getInt(40);
        if (parts < 0 || points < 0 || SHAPE_HEAD + 4L * parts + 16L * points > shape.limit()) {
            throw new EOFException();
        }
        List<Coordinate[]> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int from = shape.getInt(SHAPE_HEAD + 4 * part);
            int to = part + 1 < parts ? shape.getInt(SHAPE_HEAD + 4 * part + 4) : points;
            if (from < 0 || to < from || to > points) {
                throw new EOFException();
            }
            rings.add(IntStream.range(from, to)
                    .map(i -> SHAPE_HEAD + 4 * parts + 16 * i)
                    .mapToObj(at -> placement.point(shape.getDouble(at), shape.getDouble(at + 8)))
                    .toArray(Coordinate[]::new));
        }
        return shape.getInt(0) % 10 == AREA
                ? Rings.area(rings)
                : Grundriss.FABRIK.createMultiLineString(rings.stream()
                        .filter(line -> line.length > 1)
                        .map(Grundriss.FABRIK::createLineString)
                        .toArray(LineString[]::new));
    }

    private static ByteBuffer next(InputStream content, long length) throws IOException {
        if (length < 4 || length > GeoLimits.PIECE) {
            throw new EOFException();
        }
        byte[] bytes = new byte[(int) length];
        new DataInputStream(content).readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    private static FallUnlesbar mismatch(InputFile table) {
        return new FallUnlesbar(
                table.name(),
                0,
                "Die Tabelle hat nicht so viele Zeilen wie das Shapefile Objekte. Verwenden Sie Dateien aus demselben Export.");
    }
}
