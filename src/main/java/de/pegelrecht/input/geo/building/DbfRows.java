package de.pegelrecht.input.geo.building;

import de.pegelrecht.text.Decoding;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps through the attribute table of a Shapefile, and decodes only the rows that are asked for. */
final class DbfRows {
    private static final int BLOCK = 32;

    private record Column(String name, int offset, int length) {}

    private final DataInputStream content;
    private final @Nullable Charset charset;
    private final List<Column> columns = new ArrayList<>();
    private final byte[] row;
    private long left;

    /** {@code codePage} is the text of the .cpg file, if any. */
    DbfRows(InputStream stream, String codePage) throws IOException {
        content = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
        charset = charset(codePage);
        byte[] start = new byte[BLOCK];
        content.readFully(start);
        ByteBuffer head = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        left = Integer.toUnsignedLong(head.getInt(4));
        row = new byte[Math.max(1, head.getChar(10))];
        byte[] fields = new byte[Math.max(0, head.getChar(8) - BLOCK)];
        content.readFully(fields);
        int offset = 1;
        for (int at = 0; at + BLOCK <= fields.length && fields[at] != '\r'; at += BLOCK) {
            int length = fields[at + 16] & 0xff;
            columns.add(new Column(text(fields, at, 11), offset, length));
            offset += length;
        }
        if (offset > row.length) {
            throw new EOFException();
        }
    }

    private static @Nullable Charset charset(String codePage) {
        String name = codePage.replaceFirst("(?i)^(ANSI|OEM) *", "")
                .replaceFirst("^8859-?", "ISO-8859-")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^(\\d+)$", "cp$1");
        return name.matches("\\w[\\w-]*") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }

    boolean next() throws IOException {
        if (left == 0) {
            return false;
        }
        left--;
        content.readFully(row);
        return true;
    }

    boolean deleted() {
        return row[0] == '*';
    }

    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Column column : columns) {
            String value = text(row, column.offset(), column.length());
            // A number that is not set is written as stars.
            values.put(column.name(), value.matches("\\*+") ? "" : value);
        }
        return values;
    }

    private String text(byte[] bytes, int offset, int length) {
        int end = offset;
        while (end < offset + length && bytes[end] != 0) {
            end++;
        }
        byte[] value = Arrays.copyOfRange(bytes, offset, end);
        return (charset == null ? Decoding.decodeLeniently(value) : new String(value, charset)).strip();
    }
}
