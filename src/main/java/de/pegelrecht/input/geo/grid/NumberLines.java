package de.pegelrecht.input.geo.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Decimals;
import de.pegelrecht.input.geo.Delivery;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;

/** Steps through the lines of a text file and the values in each, whatever separates them. */
final class NumberLines implements Closeable {
    private final InputFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int buffered;
    private int taken;
    private int number;
    private boolean afterReturn;
    private boolean decimalComma;
    private int from;
    private int to;

    NumberLines(InputFile file) throws IOException {
        this.file = file;
        byte[] start = Delivery.start(file).getBytes(ISO_8859_1);
        reader = Decoding.reader(file.content().open(), start);
    }

    boolean nextLine() throws IOException {
        line.setLength(0);
        to = 0;
        number++;
        while (fill()) {
            if (afterReturn && buffer[taken] == '\n') {
                taken++;
            }
            afterReturn = false;
            int start = taken;
            while (taken < buffered && buffer[taken] != '\n' && buffer[taken] != '\r') {
                taken++;
            }
            line.append(buffer, start, taken - start);
            if (line.length() > GeoLimits.PIECE) {
                throw refuse("Die Zeile ist länger als " + GeoLimits.PIECE_MEGABYTES
                        + " MB. Exportieren Sie das Raster erneut.");
            }
            if (taken < buffered) {
                afterReturn = buffer[taken++] == '\r';
                decimalComma = hasDecimalComma();
                return true;
            }
        }
        decimalComma = hasDecimalComma();
        return line.length() > 0;
    }

    private boolean fill() throws IOException {
        if (taken >= buffered) {
            taken = 0;
            buffered = reader.read(buffer);
        }
        return buffered > 0;
    }

    /** A comma belongs to a number where something else separates the values. */
    private boolean hasDecimalComma() {
        if (line.indexOf(",") < 0) {
            return false;
        }
        String text = line.toString().strip();
        return text.contains(";")
                || text.contains("\t")
                || text.contains("\"")
                || (text.contains(" ") && !text.contains(", "));
    }

    /** Moves to the next value of the line. */
    boolean nextValue() {
        from = to;
        while (from < line.length() && separates(from)) {
            from++;
        }
        to = from;
        while (to < line.length() && !separates(to) && (to == from || line.charAt(to) != '<')) {
            to++;
        }
        return to > from;
    }

    private boolean separates(int index) {
        char c = line.charAt(index);
        if (c == ',') {
            return !decimalComma || !isDigit(index - 1) || !isDigit(index + 1);
        }
        return c <= ' ' || c == ';' || c == '"' || c == '|' || c == '\u00A0' || c == '\uFEFF';
    }

    private boolean isDigit(int index) {
        return index >= 0 && index < line.length() && Character.isDigit(line.charAt(index));
    }

    /** NaN if it is no number. */
    double value() {
        return Decimals.parse(line, from, to);
    }

    String word() {
        return line.substring(from, to);
    }

    String text() {
        return line.toString();
    }

    int lineNumber() {
        return number;
    }

    FallUnlesbar refuse(String message) {
        return new FallUnlesbar(file.name(), number, message);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
