package de.pegelrecht.input.table.excel;

import de.pegelrecht.input.table.row.RowReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** One file format of workbooks. Its reader answers a broken file with any exception. */
public interface WorkbookFormat {
    /** A sheet of cells; each pass gives its rows that are not empty. */
    record Sheet(String name, boolean visible, Supplier<RowReader> rows) {}

    List<Sheet> sheets();

    default void close() throws IOException {}
}
