package de.pegelrecht.input.casetable;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.WordReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.TableOrigin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the rows of a sheet into the entries of a list. */
final class SheetEntries {
    private static final List<String> ID = List.of("id");
    private static final Pattern WITH_POINT = Pattern.compile("-?\\d+\\.\\d+");

    private final CaseSheet sheet;
    private final ColumnMapping mapping;
    private final ErrorList errors;
    private final HeadingRows header;
    private final List<Column> columns = new ArrayList<>();
    private final List<Column> idColumns = new ArrayList<>();
    private final Set<Integer> withoutHeading = new HashSet<>();

    private record Column(int number, ColumnTarget target, TableOrigin origin) {}

    private SheetEntries(CaseSheet sheet, ColumnMapping mapping, ErrorList errors) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.errors = errors;
        this.header = HeadingRows.of(sheet, mapping);
    }

    static List<CaseNode> read(CaseSheet sheet, ColumnMapping mapping, ErrorList errors) {
        return sheet.rows().isEmpty()
                ? List.of()
                : TrainSheet.read(sheet, mapping, errors)
                        .orElseGet(() -> new SheetEntries(sheet, mapping, errors).entries());
    }

    private List<CaseNode> entries() {
        if (sheet.reportFormulas(i -> header.heading(i).isEmpty() || !mapping.ignores(header.heading(i)), errors)) {
            return List.of();
        }
        int before = errors.size();
        mapColumns();
        checkCoordinates();
        return errors.size() > before ? List.of() : dataRows().map(this::entry).toList();
    }

    private Stream<TableRow> dataRows() {
        return sheet.rows().stream().skip(header.firstData());
    }

    private void mapColumns() {
        Map<List<String>, TableOrigin> taken = new HashMap<>();
        for (int i = 0; i < header.headings().size(); i++) {
            String text = header.heading(i);
            TableOrigin origin = sheet.origin(i, text);
            int number = i;
            ColumnTarget named =
                    text.isEmpty() ? null : errors.attempt(origin.at(header.line()), () -> mapping.require(text));
            if (named == null) {
                continue;
            }
            ColumnTarget target = named.orGebiet(() -> holdsGebiet(number));
            boolean isId = target.path().equals(ID);
            (isId ? idColumns : columns).add(new Column(i, target, origin));
            TableOrigin first =
                    isId && mapping.assignedKey(text).isPresent() ? null : taken.putIfAbsent(target.path(), origin);
            if (first != null) {
                errors.report(
                        origin.at(header.line()),
                        "Die Spalte bedeutet dasselbe wie Spalte " + first.column()
                                + ". Streichen Sie eine, oder nennen Sie sie im Fall unter „ignorieren“ oder „spalten“.");
            }
        }
    }

    /** A case file's 1.200 is a coordinate with millimetres. In a table that holds only if another shows the same point. */
    private void checkCoordinates() {
        List<Column> axes = columns.stream()
                .filter(column -> column.target().path().stream().anyMatch(ColumnTarget.AXES::contains))
                .toList();
        Predicate<String> ambiguous = NumberReader.THOUSANDS.asMatchPredicate();
        if (sheet.rows().stream()
                .flatMap(row -> axes.stream().map(column -> row.cell(column.number())))
                .anyMatch(WITH_POINT.asMatchPredicate().and(ambiguous.negate()))) {
            return;
        }
        for (Column column : axes) {
            sheet.rows().stream()
                    .filter(row -> ambiguous.test(row.cell(column.number())))
                    .findFirst()
                    .ifPresent(
                            row -> errors.report(
                                    column.origin().at(row.number()),
                                    BadValue.quote(row.cell(column.number()))
                                            + " kann zweierlei bedeuten. Schreiben Sie Koordinaten ohne Tausenderpunkt, und runden Sie auf Zentimeter."));
        }
    }

    /** "Nutzung" is the kind of area in a table with no other column for that, unless it holds times. */
    private boolean holdsGebiet(int column) {
        return header.headings().stream()
                        .filter(other -> !mapping.ignores(other))
                        .flatMap(other -> mapping.target(other).stream())
                        .noneMatch(other -> other.path().equals(List.of("gebiet")))
                && dataRows().noneMatch(row -> WordReader.knows(row.cell(column), Zeit.class));
    }

    private CaseNode entry(TableRow row) {
        EntryBuilder cells = new EntryBuilder(sheet.name() != null, errors);
        if (!idColumns.isEmpty()) {
            String id = idColumns.stream()
                    .map(column -> row.cell(column.number()))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
            Column first = idColumns.get(0);
            cells.read(first.target(), id, row.number(), first.origin());
        }
        columns.forEach(
                column -> cells.read(column.target(), row.cell(column.number()), row.number(), column.origin()));
        for (int i = 0; i < row.cells().size(); i++) {
            if (!row.cell(i).isEmpty() && header.heading(i).isEmpty() && withoutHeading.add(i)) {
                errors.report(
                        sheet.origin(i, "").at(row.number()),
                        BadValue.quote(row.cell(i))
                                + " steht in einer Spalte ohne Überschrift. Ergänzen Sie diese. Trennt das Komma die Spalten, gehören Zahlen mit Dezimalkomma in Anführungszeichen.");
            }
        }
        return cells.block(row.number(), sheet.origin());
    }
}
