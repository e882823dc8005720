package de.pegelrecht.input.casetable;

import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.TableOrigin;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or one sheet of a workbook, without its empty rows.
 *
 * @param title what messages call it
 * @param name that of the sheet; a CSV file has none
 */
record CaseSheet(String title, @Nullable String name, List<TableRow> rows) {
    static Stream<String> filled(TableRow row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty());
    }

    /** Reports each formula without a value in the columns that are read, and returns whether there is one. */
    boolean reportFormulas(IntPredicate read, ErrorList errors) {
        if (name == null) {
            return false;
        }
        int before = errors.size();
        for (TableRow row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                if (row.cell(column).equals(TableRow.FORMULA_WITHOUT_VALUE) && read.test(column)) {
                    errors.report(
                            origin(column, "").at(row.number()),
                            "Die Formel in Zelle " + TableRow.columnLetter(column) + row.number() + " des Blatts "
                                    + BadValue.quote(name)
                                    + " hat keinen gespeicherten Wert. Öffnen Sie die Mappe in Excel, lassen Sie sie neu berechnen und speichern Sie sie, oder tragen Sie den Wert ein.");
                }
            }
        }
        return errors.size() > before;
    }

    TableOrigin origin() {
        return new TableOrigin(title, "");
    }

    TableOrigin origin(int column, String heading) {
        return new TableOrigin(
                title, TableRow.columnLetter(column) + (heading.isEmpty() ? "" : " " + BadValue.quote(heading)));
    }
}
