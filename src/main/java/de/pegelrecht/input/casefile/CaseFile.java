package de.pegelrecht.input.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.fall.format.HasSpellings;
import de.pegelrecht.input.binding.Attachments;
import de.pegelrecht.input.binding.Binder;
import de.pegelrecht.input.binding.CoordinateDoubt;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.Range;
import de.pegelrecht.input.binding.TimeReader;
import de.pegelrecht.input.casetable.CaseWorkbook;
import de.pegelrecht.input.casetable.GeoExpansion;
import de.pegelrecht.input.casetable.TableExpansion;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.FileContent;
import de.pegelrecht.input.tree.JsonTree;
import de.pegelrecht.input.tree.YamlTree;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A case file, parsed but not yet bound to the model of its regulation. */
public final class CaseFile {
    private static final List<String> QUELLEN_LISTS =
            List.of("quellen", "teilflaechen", "strassen", "gleise", "verkehr.strassen", "verkehr.gleise");

    private final String name;
    private final String checksum;
    private final Attachments attachments;
    private final @Nullable CaseWorkbook workbook;
    private final Cursor root;
    /** The same with the rows of its tables, once it is bound. */
    private CaseNode complete;

    private List<CoordinateDoubt> doubts = List.of();
    private final Envelope alsoNeeded = new Envelope();

    private CaseFile(
            String name, CaseNode.Mapping root, byte[] content, Attachments files, @Nullable CaseWorkbook workbook) {
        this.attachments = files;
        this.name = name;
        this.root = Cursor.root(root);
        this.complete = root;
        this.checksum = Checksums.sha256(content);
        this.workbook = workbook;
    }

    public static CaseFile read(Path file) {
        return read(InputFile.of(file), Attachments.beside(file));
    }

    /** {@code attachments} holds the files that the case may name. */
    public static CaseFile read(String name, byte[] content, Map<String, byte[]> attachments) {
        return read(InputFile.of(name, content), Attachments.of(attachments));
    }

    public static CaseFile read(String name, byte[] content) {
        return read(name, content, Map.of());
    }

    private static CaseFile read(InputFile file, Attachments attachments) {
        String name = file.name();
        byte[] content = FileContent.bytes(file);
        if (FileType.isWorkbook(content) || name.toLowerCase(Locale.ROOT).matches(".*\\.xlsx?")) {
            CaseWorkbook workbook = CaseWorkbook.read(name, content);
            return new CaseFile(name, workbook.head(), content, attachments, workbook);
        }
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|geojson)")
                && FileType.describeUnlessText(content).isEmpty()) {
            throw new FallUnlesbar(
                    name,
                    0,
                    "Eine Tabelle allein ist kein Fall. Nennen Sie sie in einer Falldatei, etwa mit „immissionsorte: orte.csv“.");
        }
        String text = FileContent.treeText(
                name,
                content,
                "kein Fall. Wählen Sie die Falldatei (YAML, JSON oder Excel), oder übertragen Sie die Angaben in eine Vorlage.");
        if (!(parse(name, text) instanceof CaseNode.Mapping root)) {
            throw new FallUnlesbar(
                    name,
                    1,
                    "Die Datei enthält keinen Fall. Ein Fall beginnt mit den Zeilen „format: 1“ und zum Beispiel"
                            + " „regelwerk: ta-laerm“.");
        }
        return new CaseFile(name, root, content, attachments, null);
    }

    /** Whether any value of the case is the name of this file, so that an output must not replace it. */
    public static boolean names(Path casePath, Path file) {
        return !namedFiles(casePath, List.of(file)).isEmpty();
    }

    /** Those of the files that a value of the case names. */
    public static List<Path> namedFiles(Path casePath, List<Path> files) {
        try {
            List<String> texts = read(casePath).texts().map(Cursor::cleaned).toList();
            return files.stream()
                    .filter(file -> texts.stream().anyMatch(text -> Attachments.refersTo(casePath, text, file)))
                    .toList();
        } catch (FallUnlesbar e) {
            return List.of();
        }
    }

    /** Every value of the case, whatever its key. */
    public Stream<String> texts() {
        return Stream.concat(texts(root.node()), workbook == null ? Stream.empty() : workbook.texts());
    }

    private static Stream<String> texts(CaseNode node) {
        if (node instanceof CaseNode.Mapping mapping) {
            return mapping.entries().stream().flatMap(entry -> texts(entry.value()));
        }
        return node instanceof CaseNode.Sequence list
                ? list.elements().stream().flatMap(CaseFile::texts)
                : Stream.of(((CaseNode.Scalar) node).text());
    }

    /** Reads a date as case files may write it. */
    public static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(TimeReader.date(text));
        } catch (BadValue e) {
            return Optional.empty();
        }
    }

    public String name() {
        return name;
    }

    /** Empty if the case has none. */
    public String title() {
        return root.child("titel").node() instanceof CaseNode.Scalar title ? title.text() : "";
    }

    /** Of the case and, once it is bound, the files that it names. */
    public String checksum() {
        return attachments().isEmpty()
                ? checksum
                : Checksums.sha256(attachments().stream()
                        .map(Anlagedatei::pruefsumme)
                        .collect(Collectors.joining("", checksum, ""))
                        .getBytes(UTF_8));
    }

    public List<Anlagedatei> attachments() {
        return attachments.used();
    }

    /** Once the case is bound, the copy holds the rows of its tables and so works from any folder. */
    public CaseDraft draft() {
        return new CaseDraft(complete);
    }

    /** Refuses the file because of one of its keys. */
    public FallUnlesbar refuse(String key, String message) {
        Cursor at = root.child(key);
        return new FallUnlesbar(name, List.of(at.origin().error(at.line(), at.path(), message)));
    }

    /** Picks the regulation that the file names. Without a known format and regulation, nothing else can be read. */
    public <T extends HasSpellings> T regelwerk(List<T> known) {
        ErrorList errors = new ErrorList(name);
        Cursor format = root.child("format");
        errors.attempt(format, () -> {
            if (!format.isBlank() && NumberReader.integer(format.text(), Range.COUNT) != Ergebnis.FORMAT) {
                throw new BadValue("Diese Programmversion liest Format " + Ergebnis.FORMAT + ", nicht Format "
                        + format.text() + ". Berichtigen Sie die Angabe oder verwenden Sie eine neuere Version.");
            }
            return format;
        });
        Cursor value = root.child("regelwerk");
        T regelwerk = errors.attempt(value, () -> choose(value.text(), known));
        errors.throwIfAny();
        return requireNonNull(regelwerk);
    }

    /** Before it is bound: keeps geodata round this box as round its places and sources. */
    public void widen(Envelope box) {
        alsoNeeded.expandToInclude(box);
    }

    /** Binds a file that takes nothing from the catalogue of sources. */
    public <F extends Fall> F bind(Class<F> model, List<Zeit> zeiten) {
        return bind(model, zeiten, Quellenkatalog.KEINER);
    }

    /** Binds the file to a model, whose level tables may name the given times. */
    public <F extends Fall> F bind(Class<F> model, List<Zeit> zeiten, Quellenkatalog katalog) {
        ErrorList errors = new ErrorList(name);
        complete = TableExpansion.of(name, root, model, attachments, workbook);
        GeoExpansion geodata = new GeoExpansion(name, attachments);
        Cursor whole = root.with(geodata.expand(root.with(complete), model, alsoNeeded));
        Set<String> placeIds = new LinkedHashSet<>();
        for (Cursor at : whole.child("immissionsorte").elements()) {
            Cursor id = at.child("id");
            if (id.isScalar() && !id.isBlank()) {
                placeIds.add(id.text());
            }
        }
        long quellen = QUELLEN_LISTS.stream()
                .mapToLong(key -> whole.child(key).node() instanceof CaseNode.Sequence list
                        ? list.elements().size()
                        : 0)
                .sum();
        if (quellen * placeIds.size() > CaseLimits.PAIRS) {
            throw errors.abort(placeIds.size() + " Immissionsorte und " + quellen + " Quellen ergeben mehr als "
                    + CaseLimits.PAIRS + " Paare. Teilen Sie die Immissionsorte auf mehrere Fälle auf.");
        }
        Binder binder = new Binder(errors, attachments, zeiten, placeIds, katalog);
        binder.derive(geodata.derived());
        F fall = binder.read(whole, model);
        errors.throwIfAny();
        doubts = binder.doubts(whole);
        return requireNonNull(fall);
    }

    /** Once the case is bound, the coordinates that were read but may be meant otherwise. */
    public List<CoordinateDoubt> doubts() {
        return doubts;
    }

    /** The case as it is written; a workbook with the rows of its sheets. */
    public Cursor tree(Class<?> model) {
        return workbook == null ? root : root.with(TableExpansion.of(name, root, model, attachments, workbook));
    }

    private static CaseNode parse(String name, String text) {
        if (!text.stripLeading().startsWith("{")) {
            return YamlTree.read(name, text);
        }
        try {
            return JsonTree.read(name, text);
        } catch (FallUnlesbar notJson) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw notJson;
            }
            return YamlTree.read(name, text);
        }
    }

    private static <T extends HasSpellings> T choose(String value, List<T> known) {
        String wanted = Spelling.normalized(value);
        for (T regelwerk : known) {
            if (regelwerk.spellings().stream().map(Spelling::normalized).anyMatch(wanted::equals)) {
                return regelwerk;
            }
        }
        List<String> names =
                known.stream().map(regelwerk -> regelwerk.spellings().get(0)).toList();
        String cause = value.isEmpty()
                ? "Die Angabe „regelwerk“ fehlt. "
                : "Das Regelwerk " + BadValue.quote(value) + " kennt diese Programmversion nicht. ";
        throw new BadValue(cause + BadValue.suggestion(value, names));
    }
}
