package de.pegelrecht.input.geo.grid;

import de.pegelrecht.ergebnis.FallUnlesbar;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.compression.LZWCompression;
import mil.nga.tiff.compression.PackbitsCompression;
import mil.nga.tiff.util.TiffException;

/** How a TIFF stores its numbers: packed, and as differences to their neighbours. */
record TiffSamples(int compression, int predictor, int format, int bytes, ByteOrder order) {
    private static final int NONE = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACKBITS = 32773;
    private static final int DIFFERENCES = 2;
    private static final int BYTE_PLANES = 3;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;

    /** It would warn in English of a short block, which is reported here. */
    private static final Logger LIBRARY_LOG = Logger.getLogger(LZWCompression.class.getName());

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    static TiffSamples of(String file, TiffTags tags) throws IOException {
        int bits = tags.number(FieldTagType.BitsPerSample, 1);
        if (tags.number(FieldTagType.SamplesPerPixel, 1) != 1 || bits <= 8) {
            throw new FallUnlesbar(
                    file,
                    0,
                    "Die Datei ist ein Bild, etwa ein Luftbild oder eine Schummerung, und enthält keine Höhen. Laden Sie das Geländemodell (DGM).");
        }
        TiffSamples samples = new TiffSamples(
                tags.number(FieldTagType.Compression, NONE),
                tags.number(FieldTagType.Predictor, NONE),
                tags.number(FieldTagType.SampleFormat, 1),
                bits / 8,
                tags.order());
        if (!List.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACKBITS).contains(samples.compression)
                || !(samples.format == FLOAT ? List.of(32, 64) : List.of(16, 32)).contains(bits)
                || samples.predictor > BYTE_PLANES
                || samples.format > FLOAT) {
            throw new FallUnlesbar(
                    file,
                    0,
                    "Diese Art von GeoTIFF kann das Programm nicht entpacken. Speichern Sie das Raster als Float32, ohne Kompression oder mit LZW oder Deflate.");
        }
        return samples;
    }

    /** A strip or tile of at least so many bytes. */
    byte[] unpack(byte[] packed, int length) throws IOException {
        byte[] block;
        try {
            block = switch (compression) {
                case NONE -> packed;
                case LZW -> new LZWCompression().decode(packed, order);
                case PACKBITS -> new PackbitsCompression().decode(packed, order);
                default -> inflate(packed, length);
            };
        } catch (TiffException | IndexOutOfBoundsException e) {
            throw new IOException(e);
        }
        if (block.length < length) {
            throw new EOFException();
        }
        return block;
    }

    private static byte[] inflate(byte[] packed, int length) throws IOException {
        try (InputStream content = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            // One more, so that the stream reaches its checksum.
            return content.readNBytes(length + 1);
        }
    }

    /** The values of one row of a block, which it may change. */
    double[] row(byte[] block, int row, int width) {
        int start = row * width * bytes;
        boolean predicted = compression != NONE && compression != PACKBITS;
        boolean planes = predicted && predictor == BYTE_PLANES;
        for (int i = 1; planes && i < width * bytes; i++) {
            block[start + i] += block[start + i - 1];
        }
        double[] values = new double[width];
        long previous = 0;
        for (int column = 0; column < width; column++) {
            long bits = 0;
            for (int i = 0; i < bytes; i++) {
                int inValue = order == ByteOrder.BIG_ENDIAN ? i : bytes - 1 - i;
                bits = (bits << 8) | (block[start + (planes ? i * width + column : column * bytes + inValue)] & 0xff);
            }
            previous = predicted && predictor == DIFFERENCES ? previous + bits : bits;
            values[column] = value(previous);
        }
        return values;
    }

    private double value(long bits) {
        int unused = 64 - 8 * bytes;
        return switch (format) {
            case FLOAT -> bytes == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
            case SIGNED -> (double) ((bits << unused) >> unused);
            default -> (double) ((bits << unused) >>> unused);
        };
    }
}
