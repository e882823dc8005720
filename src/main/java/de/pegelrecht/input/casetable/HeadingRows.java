package de.pegelrecht.input.casetable;

import static de.pegelrecht.input.casetable.CaseSheet.filled;

import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.input.binding.WordReader;
import de.pegelrecht.input.table.row.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings of a sheet, which reports spread over up to three rows: quantity, time and unit.
 *
 * @param firstData the index of the first row below them
 */
record HeadingRows(int line, List<String> headings, int firstData) {
    private static final int CELLS_IN_TITLE = 2;
    private static final int MAX_ROWS = 3;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,:]\\d+)?");
    private static final Pattern UNIT =
            Pattern.compile("(?i)-|\\[.*]|(?:in )?\\(?(?:dB ?(?:\\(.\\)|A)?|k?m|m[²2]|h|min|s|Uhr|%|km/h)\\)?");

    /** A row that could be data is never skipped as a title: it is taken for the header, and fails as one. */
    static HeadingRows of(CaseSheet sheet, ColumnMapping columns) {
        List<TableRow> rows = sheet.rows();
        int header = IntStream.range(0, rows.size())
                .filter(i -> isHeader(rows.get(i), columns))
                .findFirst()
                .orElse(0);
        boolean narrow = filled(rows.get(header)).count() <= CELLS_IN_TITLE;
        int first = IntStream.range(0, header)
                .filter(i -> narrow && filled(rows.get(i)).count() > 1)
                .findFirst()
                .orElse(header);
        List<String> headings = rows.get(first).cells();
        int data = first + 1;
        while (data < Math.min(rows.size(), first + MAX_ROWS) && isSubheader(rows.get(data))) {
            headings = join(headings, rows.get(data++));
        }
        Stream<String> tidied =
                headings.stream().map(text -> text.replaceAll("\\s+", " ").strip());
        return new HeadingRows(rows.get(first).number(), tidied.toList(), data);
    }

    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    private static boolean isHeader(TableRow row, ColumnMapping columns) {
        long count = filled(row).count();
        Predicate<String> data = text -> NUMBER.matcher(text).matches() || WordReader.knows(text, Gebiet.class);
        Predicate<String> known =
                text -> columns.ignores(text) || columns.target(text).isPresent();
        return count > CELLS_IN_TITLE
                || (count > 1 && (filled(row).anyMatch(data) || filled(row).allMatch(known)));
    }

    private static boolean isSubheader(TableRow row) {
        return filled(row).allMatch(text -> isZeit(text) || UNIT.matcher(text).matches());
    }

    private static boolean isZeit(String text) {
        return Headings.zeit(Headings.withoutUnit(text)).isPresent();
    }

    /** A heading merged across its times stands only above the first of them. */
    private static List<String> join(List<String> above, TableRow below) {
        List<String> whole = new ArrayList<>();
        String left = "";
        for (int i = 0; i < Math.max(above.size(), below.cells().size()); i++) {
            String text = i < above.size() ? above.get(i) : "";
            String suffix = below.cell(i);
            if (isZeit(suffix)) {
                left = text.isEmpty() ? left : text;
                String unit = Headings.unit(left);
                whole.add(Headings.withoutUnit(left) + " " + suffix + (unit.isEmpty() ? "" : " [" + unit + "]"));
            } else {
                left = "";
                String unit = suffix.replaceFirst("^in ", "").replaceFirst("^[\\[(](.*)[])]$", "$1");
                whole.add(suffix.isEmpty() ? text : text + " [" + unit + "]");
            }
        }
        return whole;
    }
}
