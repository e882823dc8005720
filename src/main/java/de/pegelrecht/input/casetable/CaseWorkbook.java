package de.pegelrecht.input.casetable;

import static de.pegelrecht.input.casetable.CaseSheet.filled;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.Gelaendeangabe;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A workbook that is a whole case: a sheet of keys and values, and one sheet per list. */
public record CaseWorkbook(
        Map<String, CaseSheet> sheets, CaseSheet caseSheet, List<TableRow> keyRows, List<String> ignored) {
    public static final String CASE_SHEET = "Fall";
    public static final String INSTRUCTIONS = "Anleitung";
    public static final String IGNORE = "ignorieren";
    public static final List<String> HEADINGS = List.of("Angabe", "Wert", "Erläuterung");

    public static CaseWorkbook read(String name, byte[] content) {
        Map<String, CaseSheet> sheets = SheetLoader.all(name, content);
        CaseSheet caseSheet = sheets.entrySet().stream()
                .filter(sheet -> same(sheet.getKey(), CASE_SHEET))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                        () -> new FallUnlesbar(
                                name,
                                0,
                                "Der Arbeitsmappe fehlt das Blatt „Fall“. Beginnen Sie mit „pegelrecht vorlage ta-laerm --xlsx“, oder nennen Sie die Tabelle in einer Falldatei."));
        ErrorList errors = new ErrorList(name);
        caseSheet.reportFormulas(column -> column <= 1, errors);
        errors.throwIfAny();
        List<TableRow> keyRows = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        // Only what has no value can be a title.
        caseSheet.rows().stream().dropWhile(row -> filled(row).count() == 1).forEach(row -> {
            if (same(row.cell(0), IGNORE)) {
                Stream.of(row.cell(1).split(";", -1))
                        .map(String::strip)
                        .filter(text -> !text.isEmpty())
                        .forEach(ignored::add);
            } else if (!same(row.cell(0), HEADINGS.get(0))) {
                keyRows.add(row);
            }
        });
        return new CaseWorkbook(sheets, caseSheet, keyRows, ignored);
    }

    /** The keys as they stand, which is enough to find the regulation. */
    public CaseNode.Mapping head() {
        List<CaseNode.Entry> entries = new ArrayList<>();
        for (TableRow row : keyRows) {
            CaseNode value = new CaseNode.Scalar(row.number(), row.cell(1));
            entries.add(new CaseNode.Entry(row.number(), row.cell(0), value, caseSheet.origin(1, "")));
        }
        return new CaseNode.Mapping(0, entries, caseSheet.origin());
    }

    /** Every filled cell. */
    public Stream<String> texts() {
        return sheets.values().stream().flatMap(sheet -> sheet.rows().stream()).flatMap(CaseSheet::filled);
    }

    /** The case with the name of a sheet in place of each list. */
    CaseNode.Mapping tree(Class<?> model, ErrorList errors) {
        EntryBuilder cells = new EntryBuilder(true, errors);
        for (TableRow row : keyRows) {
            Optional<ColumnTarget> target = Headings.target(row.cell(0), model);
            if (target.isPresent()) {
                cells.read(target.get(), row.cell(1), row.number(), caseSheet.origin(1, ""));
            } else if (!row.cell(1).isEmpty() || row.cell(0).contains(":")) {
                CaseNode value = new CaseNode.Scalar(0, row.cell(1));
                cells.set(List.of(row.cell(0)), value, row.number(), caseSheet.origin(0, ""));
            }
        }
        sheets.forEach((name, sheet) -> {
            if (sheet.rows().isEmpty()
                    || Stream.concat(Stream.of(CASE_SHEET, INSTRUCTIONS), ignored.stream())
                            .anyMatch(other -> same(name, other))) {
                return;
            }
            SharedTable shared = SharedTable.in(model).get(Spelling.normalized(name));
            ColumnTarget target = shared != null
                    ? new ColumnTarget(shared.sublist().type(), shared.key())
                    : Headings.target(name, model).orElse(new ColumnTarget(String.class));
            Class<?> entryType = Notation.entryType(target.type());
            if (target.type() == Gelaendeangabe.class) {
                TerrainSheet.read(sheet, ignored, cells, errors);
            } else if (entryType == null) {
                errors.report(
                        sheet.origin().at(0),
                        "Das Blatt gehört zu keiner Liste dieses Regelwerks. Benennen Sie es um, etwa in „Immissionsorte“, oder nennen Sie es im Blatt „Fall“ in der Zeile „ignorieren“.");
            } else if (!onlyHeadings(sheet, new ColumnMapping(entryType, shared != null, Map.of(), ignored))) {
                CaseNode rows = new CaseNode.Scalar(0, name);
                if (entryType == Hindernisangabe.class) {
                    // The sheet of the case may name buildings from geodata as well.
                    cells.extend(target.path(), rows, sheet.origin());
                } else {
                    cells.set(target.path(), rows, 0, sheet.origin());
                }
            }
        });
        return cells.block(0, caseSheet.origin());
    }

    /** An unused sheet of the template. */
    private static boolean onlyHeadings(CaseSheet sheet, ColumnMapping columns) {
        List<TableRow> rows = sheet.rows();
        return rows.size() == 1 && filled(rows.get(0)).map(columns::target).allMatch(Optional::isPresent);
    }

    private static boolean same(String one, String other) {
        return Spelling.normalized(one).equals(Spelling.normalized(other));
    }
}
