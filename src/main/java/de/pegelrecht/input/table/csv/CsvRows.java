package de.pegelrecht.input.table.csv;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pass over a text file. */
public final class CsvRows implements RowReader {
    private final InputFile file;
    private final CellCollector collector = new CellCollector();
    private final CsvReader<TableRow> reader;
    private final Iterator<TableRow> rows;
    private final boolean skipFirst;

    public CsvRows(InputFile file, Reader text, char separator, char quote, boolean skipFirst) {
        this.file = file;
        this.skipFirst = skipFirst;
        reader = CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * TableRow.MAX_LENGTH)
                .build(collector, text);
        rows = reader.iterator();
    }

    @Override
    public @Nullable TableRow next() {
        try {
            while (rows.hasNext()) {
                TableRow row = rows.next();
                if (collector.hasContent && !(skipFirst && row.number() == 1)) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw FileType.unreadable(file, requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            String cause = e + " " + e.getCause();
            throw new FallUnlesbar(
                    file.name(),
                    collector.number,
                    collector.tooLarge || cause.contains("buffer size")
                            ? "Die Zeile hat mehr als " + TableRow.MAX_COLUMNS + " Spalten oder "
                                    + TableRow.MAX_LENGTH
                                    + " Zeichen. Prüfen Sie, ob Zeilenenden fehlen oder ein Anführungszeichen offen bleibt."
                            : "Ein Anführungszeichen wird nicht geschlossen, oder nach ihm geht die Zelle weiter. Ergänzen oder entfernen Sie es.");
        }
    }

    @Override
    public void restrictTo(BitSet columns) {
        collector.needed = columns;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw FileType.unreadable(file, e);
        }
    }

    /** Makes a string only of the cells that are wanted. */
    private static final class CellCollector extends AbstractBaseCsvCallbackHandler<TableRow> {
        /** So many characters fit a long. */
        private static final int SHORT_CELL = 4;

        private static final int SLOT_BITS = 12;

        private final long[] keys = new long[1 << SLOT_BITS];
        private final String[] shortCells = new String[1 << SLOT_BITS];
        private @Nullable BitSet needed;
        private List<String> cells = new ArrayList<>();

        private int number;
        private int length;
        private boolean hasContent;
        private boolean tooLarge;

        @Override
        protected void handleBegin(long row) {
            number = (int) Math.min(row, Integer.MAX_VALUE);
            cells = new ArrayList<>(cells.size());
            length = 0;
            hasContent = false;
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int size, boolean quoted) {
            length += size;
            if (column >= TableRow.MAX_COLUMNS || length > TableRow.MAX_LENGTH) {
                tooLarge = true;
                throw new CsvParseException("row too large");
            }
            boolean wanted = needed == null || needed.get(column);
            if (hasContent && !wanted) {
                cells.add("");
                return;
            }
            int from = offset;
            int to = offset + size;
            while (from < to && TableRow.isSpace(buffer[from])) {
                from++;
            }
            while (from < to && TableRow.isSpace(buffer[to - 1])) {
                to--;
            }
            hasContent |= from < to;
            cells.add(from < to ? text(buffer, from, to) : "");
        }

        /** A log repeats a few hundred levels millions of times, so the strings of short cells are kept. */
        private String text(char[] buffer, int from, int to) {
            if (to - from > SHORT_CELL) {
                return new String(buffer, from, to - from);
            }
            // A trimmed cell never begins with a zero, so the key is unique and not 0.
            long key = 0;
            for (int i = from; i < to; i++) {
                key = key << Character.SIZE | buffer[i];
            }
            int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
            if (keys[slot] != key) {
                keys[slot] = key;
                shortCells[slot] = new String(buffer, from, to - from);
            }
            return shortCells[slot];
        }

        @Override
        protected TableRow buildRecord() {
            return new TableRow(number, cells);
        }
    }
}
