package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.cell.TimeParser;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Finds the headings and the first rows of data in a table. */
final class HeaderSearch {
    private static final int SEARCHED_ROWS = 300;
    private static final int SAMPLE_ROWS = 200;
    private static final int MAX_HEADING_ROWS = 4;
    private static final int MAX_CHARACTERS = 4 * TableRow.MAX_LENGTH;
    private static final Set<ColumnRole> LEVEL_ROLES = EnumSet.range(ColumnRole.LAEQ_DT, ColumnRole.LCEQ);

    private final RowReader reader;
    private final List<TableRow> rows = new ArrayList<>();
    private long characters;

    HeaderSearch(RowReader reader) {
        this.reader = reader;
    }

    /** Empty if no row has a time and a number. */
    Optional<LogHeader> header() {
        Optional<LogHeader> first = search();
        return first.isPresent() && skipToMeans(first.get()) ? search() : first;
    }

    /** An XL2 writes each quantity's spectra in a section of its own, and the means need not come first. */
    private boolean skipToMeans(LogHeader first) {
        String section = first.section();
        if (!section.startsWith("# RTA LOG Results L") || section.contains("eq_dt")) {
            return false;
        }
        Iterator<TableRow> seen = List.copyOf(rows).iterator();
        for (TableRow row = seen.next(); row != null; row = seen.hasNext() ? seen.next() : reader.next()) {
            if (row.cell(0).startsWith("# RTA LOG Results L") && row.cell(0).endsWith("eq_dt")) {
                rows.clear();
                first.title().stream()
                        .takeWhile(one -> !one.cell(0).equals(section))
                        .forEach(rows::add);
                rows.add(row);
                seen.forEachRemaining(rows::add);
                characters = 0;
                return true;
            }
        }
        return false;
    }

    private Optional<LogHeader> search() {
        int withoutNames = -1;
        for (int i = 0; i < SEARCHED_ROWS && exists(i); i++) {
            if (hasTime(rows.get(i))) {
                int names = timeHeadingRow(i);
                if (names >= 0) {
                    return Optional.of(of(names, i));
                }
                withoutNames = withoutNames < 0 && startsData(i) ? i : withoutNames;
            }
        }
        if (withoutNames < 0) {
            return Optional.empty();
        }
        int names = levelHeadingRow(withoutNames);
        if (names >= 0) {
            return Optional.of(of(names, withoutNames));
        }
        // A row without a readable time may still be data, and must not be lost as a heading.
        int first = withoutNames;
        while (first > 0
                && (hasNumber(rows.get(first - 1)) || hasTime(rows.get(first - 1)))
                && looksLikeData(rows.get(first - 1))) {
            first--;
        }
        return Optional.of(of(first - 1, withoutNames));
    }

    /** After {@link #header} has found none: a typical row with a level, if there is any. */
    Optional<TableRow> levelWithoutTime() {
        List<TableRow> withLevel = rows.stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> !Double.isNaN(LevelCell.level(cell, 'a'))))
                .toList();
        return withLevel.stream().skip(withLevel.size() / 2).findFirst();
    }

    /** A title may hold a time and a number too, but it has a label and is not followed by more of its kind. */
    private boolean startsData(int index) {
        TableRow row = rows.get(index);
        String first = firstCell(row);
        return hasNumber(row)
                && (Character.isDigit(first.charAt(0))
                        || levelHeadingRow(index) >= 0
                        || (exists(index + 1) && alike(row, rows.get(index + 1)) && !first.matches("(?s)\\D*[:=].*")));
    }

    private boolean exists(int index) {
        while (index >= rows.size()) {
            TableRow row = characters < MAX_CHARACTERS ? reader.next() : null;
            if (row == null) {
                return false;
            }
            rows.add(row);
            characters +=
                    row.cells().stream().mapToInt(cell -> 4 + cell.length()).sum();
        }
        return true;
    }

    /** The nearest row above with a time's heading over a time. */
    private int timeHeadingRow(int data) {
        TimeParser time = new TimeParser(null);
        return above(data, (name, cell) -> time.read(cell) && ColumnRole.ofTime(name) != null);
    }

    /** The nearest row above with a level's heading over a number. */
    private int levelHeadingRow(int data) {
        return above(
                data,
                (name, cell) -> LevelCell.isNumber(cell)
                        && LEVEL_ROLES.contains(new LogColumn(0, "", name, "").role())
                        && !name.matches("(?i)\\W*db\\W*[acz]?\\W*"));
    }

    private int above(int data, BiPredicate<String, String> fits) {
        TableRow values = rows.get(data);
        for (int i = data - 1; i >= Math.max(0, data - MAX_HEADING_ROWS) && !hasTime(rows.get(i)); i--) {
            for (int column = 0; column < values.cells().size(); column++) {
                if (fits.test(rows.get(i).cell(column), values.cell(column))) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** It ends where a second table begins. */
    private List<TableRow> sample(int first, TableRow headings) {
        List<TableRow> sample = new ArrayList<>(List.of(rows.get(first)));
        for (int i = first + 1;
                i < first + SAMPLE_ROWS && exists(i) && !rows.get(i).cell(0).startsWith("#");
                i++) {
            if (hasTime(rows.get(i))) {
                sample.add(rows.get(i));
            } else if (!rows.get(i).cells().equals(headings.cells())
                    && rows.get(i).cells().stream().anyMatch(cell -> LEVEL_ROLES.contains(ColumnRole.of(cell)))
                    && rows.get(i).cells().stream().anyMatch(cell -> ColumnRole.ofTime(cell) != null)) {
                break;
            }
        }
        return sample;
    }

    private static boolean alike(TableRow one, TableRow other) {
        return hasTime(other)
                && hasNumber(other)
                && one.cells().size() == other.cells().size();
    }

    private static String firstCell(TableRow row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(" ");
    }

    private LogHeader of(int names, int atLatest) {
        int data = names + 1;
        while (data < atLatest && !looksLikeData(rows.get(data))) {
            data++;
        }
        TableRow none = new TableRow(0, List.of());
        TableRow header = names < 0 ? none : rows.get(names);
        TableRow above = names < 1 ? none : rows.get(names - 1);
        List<TableRow> below = rows.subList(names + 1, data);
        List<String> groups =
                above.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        boolean namesProfile = groups.stream()
                .anyMatch(cell -> !new LogColumn(0, cell, "", "").weighting().isEmpty());
        boolean withGroups = (groups.size() > 1 || namesProfile) && !hasTime(above);
        int width = rows.subList(Math.max(names, 0), data + 1).stream()
                .mapToInt(one -> one.cells().size())
                .max()
                .orElse(0);
        List<LogColumn> columns = new ArrayList<>();
        String group = "";
        for (int i = 0; i < width; i++) {
            int column = i;
            group = withGroups && !above.cell(i).isEmpty() ? above.cell(i) : group;
            String unit = below.stream()
                    .map(one -> one.cell(column))
                    .collect(Collectors.joining(" "))
                    .strip();
            columns.add(new LogColumn(
                    i, group, header.cell(i).isEmpty() && withGroups ? above.cell(i) : header.cell(i), unit));
        }
        return new LogHeader(
                List.copyOf(rows.subList(0, Math.max(names, 0))), columns, header.number(), sample(data, header));
    }

    private static boolean hasTime(TableRow row) {
        TimeParser time = new TimeParser(null);
        return row.cells().stream().anyMatch(time::read);
    }

    private static boolean hasNumber(TableRow row) {
        return row.cells().stream().anyMatch(cell -> LevelCell.isNumber(cell) || LevelCell.hasOtherWeighting(cell));
    }

    /** Its first cell is a number or meant as a time, or it has a label and then a number, as "#WERT!;45". */
    private static boolean looksLikeData(TableRow row) {
        return Character.isDigit(firstCell(row).charAt(0)) || hasNumber(row);
    }
}
