package de.pegelrecht.input.geo.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.pegelrecht.input.geo.SeekableFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import mil.nga.tiff.FieldTagType;

/** The tags of the first image of a TIFF or BigTIFF. The library's own reader would load the whole file. */
final class TiffTags {
    /** Bytes of a value, by the number of its type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Tag(int type, long count, long position) {}

    private final SeekableFile file;
    private final ByteOrder order;
    private final Map<Integer, Tag> tags = new HashMap<>();

    TiffTags(SeekableFile file) throws IOException {
        this.file = file;
        order = file.read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        boolean big = whole(2, 2) == 43;
        int wide = big ? 8 : 4;
        long directory = whole(wide, wide);
        long count = Math.min(whole(directory, big ? 8 : 2), 1000);
        for (long i = 0, at = directory + (big ? 8 : 2); i < count; i++, at += 4 + 2L * wide) {
            int type = (int) whole(at + 2, 2);
            long values = whole(at + 4, wide);
            long slot = at + 4 + wide;
            if (type < SIZES.length && SIZES[type] > 0) {
                long position = values * SIZES[type] <= wide ? slot : whole(slot, wide);
                tags.put((int) whole(at, 2), new Tag(type, values, position));
            }
        }
    }

    ByteOrder order() {
        return order;
    }

    /** Empty if the tag is missing. */
    double[] numbers(FieldTagType name) throws IOException {
        Tag tag = tags.get(name.getId());
        if (tag == null) {
            return new double[0];
        }
        int size = SIZES[tag.type()];
        ByteBuffer data = file.read(tag.position(), tag.count() * size).order(order);
        double[] numbers = new double[data.limit() / size];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (tag.type()) {
                case 11 -> data.getFloat();
                case 12 -> data.getDouble();
                default -> (double) unsigned(data, size);
            };
        }
        return numbers;
    }

    int number(FieldTagType name, int fallback) throws IOException {
        double[] numbers = numbers(name);
        return numbers.length == 0 ? fallback : (int) numbers[0];
    }

    String text(FieldTagType name) throws IOException {
        Tag tag = tags.get(name.getId());
        return tag == null
                ? ""
                : new String(file.read(tag.position(), tag.count()).array(), ISO_8859_1).trim();
    }

    /** A key of the GeoTIFF directory that holds a number; 0 if it is missing. */
    int geoKey(int key) throws IOException {
        double[] keys = numbers(FieldTagType.GeoKeyDirectory);
        for (int i = 4; i + 3 < keys.length; i += 4) {
            if (keys[i] == key && keys[i + 1] == 0) {
                return (int) keys[i + 3];
            }
        }
        return 0;
    }

    private long whole(long position, int size) throws IOException {
        return unsigned(file.read(position, size).order(order), size);
    }

    private static long unsigned(ByteBuffer data, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(data.get());
            case 2 -> Short.toUnsignedLong(data.getShort());
            case 4 -> Integer.toUnsignedLong(data.getInt());
            default -> data.getLong();
        };
    }
}
