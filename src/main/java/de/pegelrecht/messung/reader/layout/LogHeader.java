package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.reader.cell.LevelCell;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What stands above the data of a table, and how the data begin.
 *
 * @param title the rows above the headings
 * @param sample the first rows of data; at least one
 */
public record LogHeader(List<TableRow> title, List<LogColumn> columns, int headingRow, List<TableRow> sample) {

    public TableRow first() {
        return sample.get(0);
    }

    public List<LogColumn> columns(Predicate<LogColumn> test) {
        return columns.stream().filter(test).toList();
    }

    public Stream<String> cells(LogColumn column) {
        return sample.stream().map(one -> one.cell(column.index()));
    }

    /** NaN where a row has no possible level. */
    public double[] levels(LogColumn column) {
        return cells(column).mapToDouble(cell -> LevelCell.level(cell, 'a')).toArray();
    }

    /** An XL2 divides its file by "# …" rows; this is the title of the section with the data, else empty. */
    public String section() {
        return title.stream()
                .map(one -> one.cell(0))
                .filter(text -> text.startsWith("# Broadband") || text.startsWith("# RTA"))
                .findFirst()
                .orElse("");
    }

    /** The value of a title row such as "Log-Interval: 00:00:01". */
    public Optional<String> titleValue(String name) {
        for (TableRow one : title) {
            int index = one.cells().indexOf(name);
            if (index >= 0) {
                return Optional.of(one.cell(index + 1));
            }
        }
        return Optional.empty();
    }

    public String titleText() {
        return title.stream().map(one -> String.join(" ", one.cells())).collect(Collectors.joining("\n"));
    }
}
