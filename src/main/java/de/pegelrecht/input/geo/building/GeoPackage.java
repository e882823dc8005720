package de.pegelrecht.input.geo.building;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.geo.SeekableFile;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads one layer of a GeoPackage, one object at a time. */
final class GeoPackage {
    private static final String LAYERS = "gpkg_geometry_columns";
    private static final int HEADER = 8;
    private static final int EMPTY = 0x10;

    /** Bytes of the box before a geometry, by three bits of its flags. */
    private static final int[] BOX = {0, 32, 48, 48, 64};

    private final InputFile file;
    private final Placement placement;

    private GeoPackage(InputFile file, Placement placement) {
        this.file = file;
        this.placement = placement;
    }

    static boolean startsLikeOne(String start) {
        return start.startsWith("SQLite format 3");
    }

    static void read(InputFile file, @Nullable String wanted, Placement placement, Consumer<MapObject> target)
            throws IOException {
        refuseIfOpen(file);
        try (SeekableFile content = new SeekableFile(file)) {
            new GeoPackage(file, placement).readLayer(new SqliteFile(content), wanted, target);
        }
    }

    /** While a GIS has the file open, its last edits may stand only in a journal beside it. */
    private static void refuseIfOpen(InputFile file) throws IOException {
        if (file.content() instanceof InputFile.OnDisk onDisk) {
            Path journal = Path.of(onDisk.path() + "-wal");
            if (Files.exists(journal) && Files.size(journal) > 0) {
                throw new FallUnlesbar(
                        file.name(),
                        0,
                        "Die Datei ist noch in einem anderen Programm geöffnet, und ihr fehlen vielleicht die letzten Änderungen. Schließen Sie sie dort.");
            }
        }
    }

    private void readLayer(SqliteFile database, @Nullable String wanted, Consumer<MapObject> target)
            throws IOException {
        Map<String, Map<String, Object>> layers = new TreeMap<>();
        if (database.has(LAYERS)) {
            database.read(LAYERS, (rowid, row) -> layers.put(String.valueOf(row.get("table_name")), row));
        }
        String table = Buildings.layer(file, layers.keySet(), wanted);
        if (!database.has(table)) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Die Ebene ist nur eine Sicht auf andere. Exportieren Sie sie in eine eigene Datei.");
        }
        Map<String, Object> layer = requireNonNull(layers.get(table));
        database.read("gpkg_spatial_ref_sys", (rowid, row) -> {
            // The key of this table is its row number, and 0 and -1 stand for no system.
            if (rowid > 0 && Long.valueOf(rowid).equals(layer.get("srs_id"))) {
                placement.declare(
                        "EPSG".equalsIgnoreCase(String.valueOf(row.get("organization")))
                                ? "EPSG:" + row.get("organization_coordsys_id")
                                : String.valueOf(row.get("definition")));
            }
        });
        String column = String.valueOf(layer.get("column_name")).toLowerCase(Locale.ROOT);
        database.read(table, (rowid, row) -> {
            Geometry plan = row.remove(column) instanceof byte[] blob ? geometry(blob) : null;
            if (plan != null) {
                Map<String, String> attributes = new LinkedHashMap<>();
                row.forEach((name, value) -> attributes.put(
                        name, value instanceof byte[] ? "" : value.toString().strip()));
                target.accept(MapObject.flat(rowid, plan, attributes));
            }
        });
    }

    /** Null if it is empty or far away. */
    private @Nullable Geometry geometry(byte[] blob) {
        int flags = blob[3];
        int box = BOX[(flags >> 1) & 7];
        ByteBuffer head =
                ByteBuffer.wrap(blob).order((flags & 1) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if ((flags & EMPTY) != 0
                || (box > 0
                        && !placement.near(
                                head.getDouble(8), head.getDouble(24), head.getDouble(16), head.getDouble(32)))) {
            return null;
        }
        Geometry plan;
        try {
            plan = new WKBReader(Grundriss.FABRIK).read(Arrays.copyOfRange(blob, HEADER + box, blob.length));
        } catch (ParseException e) {
            throw new FallUnlesbar(file.name(), 0, Buildings.WRONG_GEOMETRY);
        }
        if (plan.getDimension() < 1 && !plan.isEmpty()) {
            throw new FallUnlesbar(file.name(), 0, Buildings.WRONG_GEOMETRY);
        }
        for (Coordinate corner : plan.getCoordinates()) {
            Coordinate placed = placement.point(corner.x, corner.y);
            corner.x = placed.x;
            corner.y = placed.y;
        }
        plan.geometryChanged();
        return placement.near(plan.getEnvelopeInternal()) ? plan : null;
    }
}
