package de.pegelrecht.input.table.excel;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cells of a workbook that cannot be streamed, in twelve bytes each. They may come in any order. */
final class CellStore {
    static final int MAX_MEGABYTES = 64;
    private static final int MAX_CELLS = 5_000_000;

    /** In place of a style: the value is the number of a text. */
    private static final int TEXT = 0xFFFF;

    private final InputFile file;
    private final CellText cellText;
    private final TextPool texts = new TextPool();
    private int cells;

    CellStore(InputFile file, CellText cellText) {
        this.file = file;
        this.cellText = cellText;
    }

    static FallUnlesbar tooLarge(InputFile file) {
        return new FallUnlesbar(
                file.name(),
                0,
                "Die Arbeitsmappe ist zu groß: Sie hat mehr als " + MAX_CELLS + " Zellen oder " + MAX_MEGABYTES
                        + " MB. Speichern Sie das Blatt als CSV oder XLSX.");
    }

    TextPool texts() {
        return texts;
    }

    StoredSheet newSheet() {
        return new StoredSheet();
    }

    /** Rows and columns count from 0. */
    final class StoredSheet {
        private final SortedMap<Integer, StoredRow> rows = new TreeMap<>();
        private StoredRow last = new StoredRow(-1, 1);

        void set(int row, int column, String text) {
            setShared(row, column, texts.add(text));
        }

        void setShared(int row, int column, int text) {
            add(row, column, TEXT, text);
        }

        void set(int row, int column, int style, double number) {
            add(row, column, style == TEXT ? 0 : style, number);
        }

        private void add(int row, int column, int style, double value) {
            if (++cells > MAX_CELLS) {
                throw tooLarge(file);
            }
            if (last.number != row) {
                last = rows.computeIfAbsent(row, key -> new StoredRow(key, Math.max(1, last.count)));
            }
            last.add(Objects.checkIndex(column, TableRow.MAX_COLUMNS), style, value);
        }

        RowReader rows() {
            Iterator<StoredRow> remaining = rows.values().iterator();
            return new RowBuilder() {
                @Override
                public @Nullable TableRow next() {
                    TableRow row = null;
                    while (row == null && remaining.hasNext()) {
                        StoredRow stored = remaining.next();
                        for (int i = 0; i < stored.count; i++) {
                            int column = stored.columns[i];
                            set(column, needs(column) ? text(stored.styles[i], stored.values[i]) : "");
                        }
                        row = row(stored.number + 1);
                    }
                    return row;
                }

                private String text(int style, double value) {
                    return style == TEXT ? texts.text((int) value) : cellText.number(Double.toString(value), style);
                }
            };
        }
    }

    private static final class StoredRow {
        private final int number;
        private char[] columns;
        private char[] styles;
        private double[] values;
        private int count;

        StoredRow(int number, int capacity) {
            this.number = number;
            columns = new char[capacity];
            styles = new char[capacity];
            values = new double[capacity];
        }

        void add(int column, int style, double value) {
            if (count == values.length) {
                columns = Arrays.copyOf(columns, 2 * count);
                styles = Arrays.copyOf(styles, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            columns[count] = (char) column;
            styles[count] = (char) style;
            values[count++] = value;
        }
    }
}
