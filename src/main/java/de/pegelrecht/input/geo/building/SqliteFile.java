package de.pegelrecht.input.geo.building;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.SeekableFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scans the tables of an SQLite database. That needs no SQL, and so no native library. */
final class SqliteFile {
    private static final int FILE_HEADER = 100;
    private static final int INNER_PAGE = 5;
    private static final int LEAF_PAGE = 13;
    private static final int MAX_DEPTH = 40;

    /** Bytes of the whole numbers, by their type. */
    private static final int[] WHOLE = {0, 1, 2, 3, 4, 6, 8};

    private static final Pattern CONSTRAINT = Pattern.compile("(?is)(constraint|primary|unique|check|foreign)\\b.*");
    private static final Pattern TOKEN =
            Pattern.compile("(?s)--[^\\n]*|/\\*.*?\\*/|(?:\"[^\"]*\")++|'[^']*'|`[^`]*`|\\[[^]]*]|[(),]|[^\\s(),]+");

    /** A value is a Long, Double, String or byte array, and an empty text for NULL. */
    interface Rows {
        void take(long rowid, Map<String, Object> values) throws IOException;
    }

    private interface Records {
        void take(long rowid, List<Object> values) throws IOException;
    }

    private record Definition(long root, String sql) {}

    private final SeekableFile file;
    private final int pageSize;
    private final int usable;
    private final Charset charset;
    private final Map<String, Definition> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long pagesLeft;

    SqliteFile(SeekableFile file) throws IOException {
        this.file = file;
        ByteBuffer header = file.read(0, FILE_HEADER);
        pageSize = header.getChar(16) == 1 ? 1 << 16 : header.getChar(16);
        usable = pageSize - (header.get(20) & 0xff);
        charset = switch (header.getInt(56)) {
            case 2 -> StandardCharsets.UTF_16LE;
            case 3 -> StandardCharsets.UTF_16BE;
            default -> UTF_8;
        };
        if (usable < 480) {
            throw new EOFException();
        }
        scan(1, (rowid, values) -> {
            if (values.get(0).equals("table") && values.get(3) instanceof Long root && root > 0) {
                tables.put(
                        values.get(1).toString(),
                        new Definition(root, values.get(4).toString()));
            }
        });
    }

    boolean has(String table) {
        return tables.containsKey(table);
    }

    /** The names of the columns are in lower case. */
    void read(String table, Rows rows) throws IOException {
        Definition definition = tables.get(table);
        if (definition == null) {
            throw new EOFException();
        }
        List<String> columns = columns(definition.sql());
        scan(definition.root(), (rowid, values) -> {
            Map<String, Object> row = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                // A row is short if a column was added after it.
                row.put(columns.get(i), i < values.size() ? values.get(i) : "");
            }
            rows.take(rowid, row);
        });
    }

    private static List<String> columns(String sql) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        boolean expected = false;
        for (Matcher token = TOKEN.matcher(sql); token.find(); ) {
            String word = token.group();
            if (word.equals("(") || word.equals(")") || word.equals(",")) {
                depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
                expected = depth == 1 && !word.equals(")");
            } else if (expected && !word.startsWith("--") && !word.startsWith("/*")) {
                expected = false;
                if (!CONSTRAINT.matcher(word).matches()) {
                    names.add(word.replaceAll("^[\"'`\\[]|[\"'`\\]]$", "").toLowerCase(Locale.ROOT));
                }
            }
        }
        return names;
    }

    private void scan(long root, Records records) throws IOException {
        pagesLeft = file.size() / pageSize;
        try {
            walk(root, 0, records);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw new IOException(e);
        }
    }

    private void walk(long number, int depth, Records records) throws IOException {
        ByteBuffer page = page(number);
        int head = number == 1 ? FILE_HEADER : 0;
        boolean leaf = page.get(head) == LEAF_PAGE;
        if (depth > MAX_DEPTH || (!leaf && page.get(head) != INNER_PAGE)) {
            throw new EOFException();
        }
        for (int cell = 0; cell < page.getChar(head + 3); cell++) {
            page.position(page.getChar(head + (leaf ? 8 : 12) + 2 * cell));
            if (leaf) {
                long length = varint(page);
                long rowid = varint(page);
                records.take(rowid, values(payload(page, length)));
            } else {
                walk(Integer.toUnsignedLong(page.getInt()), depth + 1, records);
            }
        }
        if (!leaf) {
            walk(Integer.toUnsignedLong(page.getInt(head + 8)), depth + 1, records);
        }
    }

    /** No scan needs a page twice, so counting them ends any circle in a damaged file. */
    private ByteBuffer page(long number) throws IOException {
        if (pagesLeft-- <= 0) {
            throw new EOFException();
        }
        return file.read((number - 1) * pageSize, pageSize);
    }

    /** What does not fit its page goes on in a chain of others; the formula is that of the file format. */
    private ByteBuffer payload(ByteBuffer page, long length) throws IOException {
        if (length < 0 || length > GeoLimits.PIECE) {
            throw new EOFException();
        }
        byte[] bytes = new byte[(int) length];
        int most = usable - 35;
        int least = (usable - 12) * 32 / 255 - 23;
        int spilled = least + (bytes.length - least) % (usable - 4);
        int filled = bytes.length <= most ? bytes.length : spilled <= most ? spilled : least;
        page.get(bytes, 0, filled);
        for (int next = filled < bytes.length ? page.getInt() : 0; filled < bytes.length; filled += usable - 4) {
            ByteBuffer more = page(Integer.toUnsignedLong(next));
            next = more.getInt();
            more.get(bytes, filled, Math.min(usable - 4, bytes.length - filled));
        }
        return ByteBuffer.wrap(bytes);
    }

    private List<Object> values(ByteBuffer types) throws IOException {
        int end = (int) varint(types);
        ByteBuffer data = types.duplicate().position(end);
        List<Object> values = new ArrayList<>();
        while (types.position() < end) {
            values.add(value(varint(types), data));
        }
        return values;
    }

    private Object value(long type, ByteBuffer data) throws IOException {
        if (type < 0 || (type - 12) / 2 > data.remaining()) {
            throw new EOFException();
        }
        if (type >= 12) {
            byte[] bytes = new byte[(int) (type - 12) / 2];
            data.get(bytes);
            return type % 2 == 0 ? bytes : new String(bytes, charset);
        }
        if (type == 0) {
            return "";
        }
        if (type == 7) {
            return data.getDouble();
        }
        if (type > 7) {
            return type - 8;
        }
        long whole = data.get();
        for (int i = 1; i < WHOLE[(int) type]; i++) {
            whole = (whole << 8) | (data.get() & 0xff);
        }
        return whole;
    }

    private static long varint(ByteBuffer data) {
        long value = 0;
        for (int i = 0; i < 8; i++) {
            byte next = data.get();
            value = (value << 7) | (next & 0x7f);
            if (next >= 0) {
                return value;
            }
        }
        return (value << 8) | (data.get() & 0xff);
    }
}
