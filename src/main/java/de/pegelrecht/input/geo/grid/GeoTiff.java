package de.pegelrecht.input.geo.grid;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Decimals;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.geo.SeekableFile;
import de.pegelrecht.text.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Reads those strips or tiles of a GeoTIFF that lie near the case. */
final class GeoTiff {
    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int PROJECTION_KEY = 3072;
    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32767;

    /** The centre of the north-western cell, and the size of all. */
    private record Origin(double east, double north, double cell) {}

    private final String name;
    private final SeekableFile file;
    private final TiffTags tags;
    private final int width;
    private final int height;

    private GeoTiff(String name, SeekableFile file) throws IOException {
        this.name = name;
        this.file = file;
        tags = new TiffTags(file);
        width = tags.number(FieldTagType.ImageWidth, 0);
        height = tags.number(FieldTagType.ImageLength, 0);
    }

    static boolean startsLikeOne(String start) {
        return start.matches("(?s)(II[*+]\0|MM\0[*+]).*");
    }

    static void read(InputFile file, Placement placement, Mosaic mosaic) throws IOException {
        try (SeekableFile content = new SeekableFile(file)) {
            new GeoTiff(file.name(), content).readImage(placement, mosaic);
        }
    }

    private void readImage(Placement placement, Mosaic mosaic) throws IOException {
        if (width <= 0 || height <= 0) {
            throw new EOFException();
        }
        TiffSamples samples = TiffSamples.of(name, tags);
        placement.declare(system());
        Origin origin = origin();
        double cell = origin.cell();
        Coordinate first = placement.eastNorth(origin.east(), origin.north());
        Coordinate last = placement.eastNorth(origin.east() + (width - 1) * cell, origin.north() - (height - 1) * cell);
        if (mosaic.reach(cell).intersects(first, last)) {
            mosaic.begin(name, first, cell);
            readBlocks(samples, new Origin(first.x, first.y, cell), mosaic);
        }
    }

    private String system() throws IOException {
        int code = tags.geoKey(PROJECTION_KEY);
        if (tags.geoKey(MODEL_KEY) == GEOGRAPHIC) {
            return "EPSG:4326";
        }
        return code == 0 || code == USER_DEFINED ? tags.text(FieldTagType.GeoAsciiParams) : "EPSG:" + code;
    }

    private Origin origin() throws IOException {
        double[] scale = tags.numbers(FieldTagType.ModelPixelScale);
        double[] tie = tags.numbers(FieldTagType.ModelTiepoint);
        double[] matrix = tags.numbers(FieldTagType.ModelTransformation);
        if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
            scale = new double[] {matrix[0], -matrix[5]};
            tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
        }
        if (scale.length < 2 || tie.length < 6) {
            throw new FallUnlesbar(
                    name,
                    0,
                    "Die Datei sagt nicht, wo sie liegt, oder ist gedreht. Speichern Sie sie als genordetes GeoTIFF, etwa mit QGIS.");
        }
        double cell = scale[0];
        if (!(cell > 0 && Math.abs(cell - scale[1]) * height < 0.01 * cell)) {
            throw new FallUnlesbar(name, 0, Grids.NOT_SQUARE);
        }
        double toCentre = tags.geoKey(RASTER_KEY) == PIXEL_IS_POINT ? 0 : 0.5;
        return new Origin(tie[3] + (toCentre - tie[0]) * cell, tie[4] - (toCentre - tie[1]) * cell, cell);
    }

    private void readBlocks(TiffSamples samples, Origin origin, Mosaic mosaic) throws IOException {
        boolean tiled = tags.number(FieldTagType.TileWidth, 0) > 0;
        int wide = tags.number(FieldTagType.TileWidth, width);
        int high = Math.min(height, tags.number(tiled ? FieldTagType.TileLength : FieldTagType.RowsPerStrip, height));
        double[] offsets = tags.numbers(tiled ? FieldTagType.TileOffsets : FieldTagType.StripOffsets);
        double[] lengths = tags.numbers(tiled ? FieldTagType.TileByteCounts : FieldTagType.StripByteCounts);
        if (wide <= 0 || high <= 0) {
            throw new EOFException();
        }
        if ((double) wide * high * samples.bytes() > GeoLimits.PIECE) {
            throw new FallUnlesbar(
                    name,
                    0,
                    "Das Raster ist in Stücken von mehr als " + GeoLimits.PIECE_MEGABYTES
                            + " MB gespeichert. Speichern Sie es neu oder schneiden Sie es zu, etwa mit QGIS.");
        }
        int across = (width - 1) / wide + 1;
        long blocks = across * ((height - 1L) / high + 1);
        if (offsets.length < blocks || lengths.length < blocks) {
            throw new EOFException();
        }
        float missing = (float) Decimals.parse(tags.text(FieldTagType.GDAL_NODATA));
        double factor = metadata("scale", 1);
        double shift = metadata("offset", 0);
        double cell = origin.cell();
        for (int i = 0; i < blocks; i++) {
            int left = i % across * wide;
            int top = i / across * high;
            int rows = Math.min(high, height - top);
            double west = origin.east() + left * cell;
            double north = origin.north() - top * cell;
            // A block without bytes has no heights.
            if (lengths[i] == 0
                    || !mosaic.reach(cell)
                            .intersects(new Envelope(west, west + wide * cell, north - rows * cell, north))) {
                continue;
            }
            byte[] block = samples.unpack(
                    file.read((long) offsets[i], (long) lengths[i]).array(), wide * rows * samples.bytes());
            for (int row = 0; row < rows; row++) {
                double[] values = samples.row(block, row, wide);
                for (int column = 0; column < Math.min(wide, width - left); column++) {
                    if ((float) values[column] != missing) {
                        mosaic.put(west + column * cell, north - row * cell, values[column] * factor + shift);
                    }
                }
            }
        }
    }

    /** Whole numbers may stand for centimetres, which GDAL notes in a tag of its own. */
    private double metadata(String role, double fallback) throws IOException {
        Matcher item = Pattern.compile("role=\"" + role + "\">([^<]+)<").matcher(tags.text(FieldTagType.GDAL_METADATA));
        return item.find() ? Decimals.parse(item.group(1)) : fallback;
    }
}
