package de.pegelrecht.input.casetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.input.binding.Attachments;
import de.pegelrecht.input.binding.Binder;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.FileContent;
import de.pegelrecht.input.tree.JsonTree;
import de.pegelrecht.input.tree.TableOrigin;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces each table that a case names by its rows, so that the binding sees the same tree either way. */
public final class TableExpansion {
    /** With the endings of files that cannot be read, so that the message can say what they are. */
    private static final Pattern FILE_NAME = Pattern.compile("(?i).+\\.(" + TableReference.EXTENSIONS
            + "|xls[mb]|od[st]|docx?|pdf|zip|7z|gz|png|jpe?g|tiff?|html?|xml|shp|gpkg|(city)?gml)");

    /** Beyond so many cells all tables are counted before another is read, since too many would fill the heap. */
    private static final int MANY_CELLS = CaseLimits.CELLS / 20;

    private final ErrorList errors;
    private final Binder binder;
    private final Attachments attachments;
    private final @Nullable CaseWorkbook workbook;
    private final Map<String, CaseSheet> loaded = new HashMap<>();
    private final Map<String, Long> counted = new HashMap<>();
    private long cells;
    /** Counts all tables of the case; null once that is done. */
    private @Nullable Runnable countAll;

    private boolean countOnly;

    /** {@code workbook} is the case itself where that is a workbook; it names its sheets without a file. */
    private TableExpansion(ErrorList errors, Attachments attachments, @Nullable CaseWorkbook workbook) {
        this.errors = errors;
        this.workbook = workbook;
        this.attachments = attachments;
        this.binder = new Binder(errors, attachments, List.of(), Set.of(), Quellenkatalog.KEINER);
    }

    /** Throws all errors of the tables at once: a list that could not be read would only echo as missing keys. */
    public static CaseNode of(
            String file, Cursor written, Class<?> model, Attachments attachments, @Nullable CaseWorkbook workbook) {
        ErrorList errors = new ErrorList(file);
        Cursor root = workbook == null ? written : written.with(workbook.tree(model, errors));
        TableExpansion reader = new TableExpansion(errors, attachments, workbook);
        reader.countAll = () -> {
            TableExpansion counter = new TableExpansion(new ErrorList(file), attachments, workbook);
            counter.countOnly = true;
            counter.counted.putAll(reader.counted);
            counter.block(root, model);
            reader.counted.putAll(counter.counted);
        };
        CaseNode tree = reader.block(root, model);
        errors.throwIfAny();
        return tree;
    }

    private CaseNode block(Cursor at, Class<?> model) {
        if (!(at.node() instanceof CaseNode.Mapping mapping)) {
            return at.node();
        }
        List<CaseNode.Entry> entries = new ArrayList<>();
        Map<SharedTable, List<CaseNode>> collected = new LinkedHashMap<>();
        for (CaseNode.Entry entry : mapping.entries()) {
            String normalized = Spelling.normalized(entry.key());
            RecordKeys.Field field = RecordKeys.of(model).byKey().get(normalized);
            SharedTable shared = field == null ? SharedTable.in(model).get(normalized) : null;
            if (shared != null && !collected.containsKey(shared) && isReference(entry.value(), shared.model())) {
                collected.put(shared, rows(at.child(shared.key(), entry), shared.model(), true));
            } else if (field != null && Notation.blockType(field.type()) != null) {
                entries.add(entry.with(value(at.child(field.key(), entry), field.type())));
            } else if (shared == null || !entry.value().isBlank()) {
                entries.add(entry);
            }
        }
        CaseNode.Mapping whole = new CaseNode.Mapping(mapping.line(), entries, mapping.origin(), mapping.derived());
        // After a table has failed, its entries would all seem to be missing.
        if (errors.size() == 0) {
            for (Map.Entry<SharedTable, List<CaseNode>> table : collected.entrySet()) {
                whole = table.getKey().distribute(at.with(whole), table.getValue(), errors);
            }
        }
        return whole;
    }

    private CaseNode value(Cursor at, Type type) {
        Class<?> model = requireNonNull(Notation.blockType(type));
        if (type == model || (!at.isList() && !isReference(at.node(), model))) {
            return block(at, model);
        }
        List<CaseNode> entries = new ArrayList<>();
        for (Cursor element : at.isList() ? at.elements() : List.of(at)) {
            if (GeoReference.standsFor(element.node(), model)) {
                entries.add(element.node());
            } else if (isReference(element.node(), model)) {
                element.with(new CaseNode.Sequence(element.line(), rows(element, model, false)))
                        .elements()
                        .forEach(row -> entries.add(block(row, model)));
            } else {
                entries.add(block(element, model));
            }
        }
        return new CaseNode.Sequence(at.node().line(), entries);
    }

    private boolean isReference(CaseNode node, Class<?> model) {
        return namesFile(node, model) || ownSheet(node) != null || isPasted(node, model);
    }

    /** Trains may stand in the case as the lines of their table. */
    private static boolean isPasted(CaseNode node, Class<?> model) {
        return node instanceof CaseNode.Scalar text
                && text.text().strip().contains("\n")
                && TrainSheet.holdsTrains(model);
    }

    private List<CaseNode> pasted(Cursor at, CaseNode.Scalar text, ColumnMapping columns) {
        InputFile file =
                InputFile.of("Tabelle ab Zeile " + (at.line() + 1), text.text().getBytes(UTF_8));
        int before = errors.size();
        Long size = open(file, () -> SheetLoader.cells(file, null));
        CaseSheet sheet = size != null && count(size) ? open(file, () -> SheetLoader.read(file, null)) : null;
        List<CaseNode> rows = sheet == null ? List.of() : SheetEntries.read(sheet, columns, errors);
        if (rows.isEmpty() && !countOnly && errors.size() == before) {
            errors.report(at, "Die eingefügte Tabelle enthält keine Züge. Fügen Sie sie samt ihren Überschriften ein.");
        }
        return rows;
    }

    private @Nullable CaseSheet ownSheet(CaseNode node) {
        return workbook != null && node instanceof CaseNode.Scalar name
                ? workbook.sheets().get(name.text())
                : null;
    }

    /** Whether this stands for a table file in place of entries of that kind. */
    public static boolean namesFile(CaseNode node, Class<?> model) {
        if (node instanceof CaseNode.Scalar value) {
            return FILE_NAME.matcher(value.text().strip()).matches();
        }
        return node instanceof CaseNode.Mapping mapping
                && mapping.entry("datei").isPresent()
                && RecordKeys.of(model).field("datei") == null;
    }

    private List<CaseNode> rows(Cursor at, Class<?> model, boolean withOwner) {
        if (at.node() instanceof CaseNode.Scalar text && isPasted(text, model)) {
            return pasted(at, text, new ColumnMapping(model, withOwner, Map.of(), List.of()));
        }
        CaseSheet sheet = ownSheet(at.node());
        if (workbook != null && sheet != null) {
            ColumnMapping columns = new ColumnMapping(model, withOwner, Map.of(), workbook.ignored());
            long size =
                    sheet.rows().stream().mapToLong(row -> row.cells().size()).sum();
            return count(size) ? SheetEntries.read(sheet, columns, errors) : List.of();
        }
        int before = errors.size();
        TableReference reference = binder.read(asBlock(at), TableReference.class);
        if (reference == null || errors.size() > before) {
            return List.of();
        }
        ColumnMapping columns = new ColumnMapping(model, withOwner, reference.spalten(), reference.ignorieren());
        List<CaseNode> rows = requireNonNullElse(errors.attempt(at, () -> read(reference, columns)), List.of());
        if (rows.isEmpty() && !countOnly && errors.size() == before) {
            errors.report(
                    at,
                    BadValue.quote(reference.datei().name())
                            + " enthält keine Einträge. Prüfen Sie Datei und Blatt, oder streichen Sie die Angabe.");
        }
        return rows;
    }

    /** A bare name is short for a block with only that. */
    static Cursor asBlock(Cursor reference) {
        return reference.isScalar()
                ? reference.with(new CaseNode.Mapping(reference.line(), List.of(), reference.origin())
                        .with("datei", reference.node()))
                : reference;
    }

    private List<CaseNode> read(TableReference reference, ColumnMapping columns) {
        InputFile file = reference.datei();
        if (!reference.geojson()) {
            String name = file.name() + "\n" + reference.blatt();
            Long size =
                    counted.computeIfAbsent(name, key -> open(file, () -> SheetLoader.cells(file, reference.blatt())));
            CaseSheet sheet = size != null && count(size)
                    ? loaded.computeIfAbsent(name, key -> open(file, () -> SheetLoader.read(file, reference.blatt())))
                    : null;
            return sheet == null ? List.of() : SheetEntries.read(sheet, columns, errors);
        }
        String text = open(
                file,
                () -> FileContent.treeText(
                        file.name(), FileContent.bytes(file), "kein GeoJSON. Exportieren Sie die Ebene als GeoJSON."));
        if (text == null || !count(text.chars().filter(c -> c == ',').count())) {
            return List.of();
        }
        CaseNode tree = open(file, () -> JsonTree.read(file.name(), text));
        if (tree != null && Cursor.root(tree).child("crs.properties.name").node() instanceof CaseNode.Scalar system) {
            attachments.systems().put(file.name(), system.text());
        }
        return tree == null ? List.of() : new GeoJsonEntries(file.name(), columns, errors).read(Cursor.root(tree));
    }

    /** What is wrong with a named file becomes an error of the case. */
    private <T> @Nullable T open(InputFile file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (FallUnlesbar e) {
            e.fehler()
                    .forEach(error ->
                            errors.report(new TableOrigin(file.name(), "").at(error.zeile()), error.meldung()));
            return null;
        }
    }

    /** A table counts each time it is named. Returns whether it is to be read. */
    private boolean count(long more) {
        cells += more;
        if (cells > CaseLimits.CELLS) {
            throw errors.abort("Die Tabellen des Falls haben zusammen mehr als " + CaseLimits.CELLS
                    + " Zellen. Teilen Sie den Fall auf.");
        }
        Runnable all = countAll;
        if (all != null && cells > MANY_CELLS) {
            countAll = null;
            all.run();
        }
        return !countOnly;
    }
}
