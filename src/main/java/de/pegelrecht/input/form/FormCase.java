package de.pegelrecht.input.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.casefile.CaseDraft;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.input.schema.CaseSchema;
import de.pegelrecht.input.table.filetype.FileType;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.FileContent;
import de.pegelrecht.input.tree.JsonTree;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A case on its way to the form and back. The form gets a JSON tree of texts in their standard spelling; whatever the
 * model does not know passes through unchanged, so that the check can name it and a save keeps it.
 */
public final class FormCase {
    /** A case file as the form would save it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Saved(String name, byte[] content) {}

    private final List<CaseSchema.Model> models;

    public FormCase(List<CaseSchema.Model> models) {
        this.models = models;
    }

    /**
     * The tree for the form.
     *
     * @throws FallUnlesbar if the file cannot be shown without losing or guessing something
     */
    public String open(Saved original, Map<String, byte[]> attachments) {
        return JsonTree.write(read(original, attachments), false);
    }

    /**
     * An unchanged case keeps its bytes, and so its hash. A changed one keeps the format and the comments of a text
     * file; a workbook becomes YAML.
     */
    public Saved save(String name, String form, @Nullable Saved original, Map<String, byte[]> attachments) {
        if (!(JsonTree.read(name, form) instanceof CaseNode.Mapping entered)) {
            throw new FallUnlesbar(name, 0, "Das Formular enthält keinen Fall. Laden Sie die Seite neu.");
        }
        String stem = name.replaceFirst("(?i)\\.(ya?ml|json|xls[xm]?)$", "");
        if (original == null) {
            return new Saved(
                    stem + ".yaml", yaml(EmptyFields.remove(entered, null)).getBytes(UTF_8));
        }
        CaseNode before = read(original, attachments);
        CaseNode changed = EmptyFields.remove(entered, before);
        boolean isWorkbook = FileType.isWorkbook(original.content());
        boolean json = original.name().toLowerCase(Locale.ROOT).endsWith(".json");
        if (same(changed, EmptyFields.remove(before, before))) {
            return original;
        } else if (json) {
            return new Saved(stem + ".json", JsonTree.write(changed, true).getBytes(UTF_8));
        }
        String text = isWorkbook
                ? yaml(changed)
                : YamlComments.transfer(FileContent.text(name, original.content()), before, yaml(changed));
        return new Saved(name.toLowerCase(Locale.ROOT).endsWith(".yml") ? name : stem + ".yaml", text.getBytes(UTF_8));
    }

    private CaseNode read(Saved original, Map<String, byte[]> attachments) {
        CaseFile file = CaseFile.read(original.name(), original.content(), attachments);
        CaseSchema.Model model = file.regelwerk(models);
        ErrorList errors = new ErrorList(original.name());
        CaseNode tree = new StandardSpelling(errors).value(file.tree(model.type()), model.type());
        errors.throwIfAny();
        return ((CaseNode.Mapping) tree)
                .with("regelwerk", new CaseNode.Scalar(0, model.spellings().get(0)));
    }

    private static String yaml(CaseNode tree) {
        return new CaseDraft(tree).toYaml();
    }

    /** The order of keys does not count: browsers sort those that are numbers. */
    private static boolean same(CaseNode one, CaseNode other) {
        if (one instanceof CaseNode.Mapping a && other instanceof CaseNode.Mapping b) {
            Map<String, CaseNode> values = b.values();
            return a.entries().size() == values.size()
                    && a.entries().stream()
                            .allMatch(entry -> values.containsKey(entry.key())
                                    && same(entry.value(), requireNonNull(values.get(entry.key()))));
        } else if (one instanceof CaseNode.Sequence a && other instanceof CaseNode.Sequence b) {
            return a.elements().size() == b.elements().size()
                    && IntStream.range(0, a.elements().size())
                            .allMatch(
                                    i -> same(a.elements().get(i), b.elements().get(i)));
        }
        return one instanceof CaseNode.Scalar a
                && other instanceof CaseNode.Scalar b
                && a.text().equals(b.text());
    }
}
