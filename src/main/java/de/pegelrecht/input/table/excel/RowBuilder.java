package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pass that gathers the cells of each row in any order of columns. A later value replaces an earlier. */
abstract class RowBuilder implements RowReader {
    private @Nullable BitSet needed;
    private List<String> cells = new ArrayList<>();
    private int width;
    private int filled;

    @Override
    public void restrictTo(BitSet columns) {
        needed = columns;
    }

    /** Until the row has content every cell is needed, to tell whether it is empty. */
    boolean needs(int column) {
        return needed == null || filled == 0 || needed.get(column);
    }

    void set(int column, String text) {
        width = Math.max(width, Objects.checkIndex(column, TableRow.MAX_COLUMNS) + 1);
        if (column < cells.size() && !cells.set(column, "").isEmpty()) {
            filled--;
        }
        if (!text.isEmpty()) {
            pad(column + 1);
            cells.set(column, text);
            filled++;
        }
    }

    /** Ends the row; null if it is empty. */
    @Nullable
    TableRow row(int number) {
        TableRow row = null;
        if (filled > 0) {
            pad(width);
            row = new TableRow(number, cells);
            cells = new ArrayList<>(width);
        }
        cells.clear();
        width = 0;
        filled = 0;
        return row;
    }

    private void pad(int count) {
        while (cells.size() < count) {
            cells.add("");
        }
    }
}
