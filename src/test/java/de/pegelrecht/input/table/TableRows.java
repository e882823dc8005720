package de.pegelrecht.input.table;

import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a whole table for a test. */
public final class TableRows {
    private TableRows() {}

    public static List<TableRow> of(InputFile file, @Nullable String sheet) {
        try (Table table = Table.open(file);
                RowReader rows = table.rows(sheet)) {
            return Stream.generate(rows::next)
                    .takeWhile(Objects::nonNull)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
