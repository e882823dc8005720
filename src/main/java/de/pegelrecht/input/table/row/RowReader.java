package de.pegelrecht.input.table.row;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table. */
public interface RowReader extends AutoCloseable {
    /**
     * The next row that is not empty, or null after the last.
     *
     * @throws FallUnlesbar if the file is broken here
     */
    @Nullable
    TableRow next();

    /** Speeds up wide tables: from now on, cells outside these columns may come empty. */
    void restrictTo(BitSet columns);

    @Override
    default void close() {}
}
