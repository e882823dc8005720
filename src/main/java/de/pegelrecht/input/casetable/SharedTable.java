package de.pegelrecht.input.casetable;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.Origin;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One table that fills a list in every entry of another, such as the operating times of all sources. */
public record SharedTable(String key, RecordKeys.Field list, RecordKeys.Field sublist) {
    /** Those that a block may name beside its own keys, by their spelling-free key. */
    public static Map<String, SharedTable> in(Class<?> block) {
        Map<String, RecordKeys.Field> fields = RecordKeys.of(block).byFolded();
        Map<String, SharedTable> all = new LinkedHashMap<>();
        for (RecordKeys.Field list : fields.values()) {
            Class<?> model = RecordKeys.entryType(list.type());
            if (model == null || !RecordKeys.of(model).byFolded().containsKey("id")) {
                continue;
            }
            RecordKeys.of(model).byFolded().forEach((folded, field) -> {
                if (RecordKeys.entryType(field.type()) != null) {
                    String name = (fields.containsKey(folded) || all.containsKey(folded) ? list.key() + "_" : "")
                            + field.key();
                    all.put(Spelling.normalized(name), new SharedTable(name, list, field));
                }
            });
        }
        return all;
    }

    Class<?> model() {
        return requireNonNull(RecordKeys.entryType(sublist.type()));
    }

    /** The block with each row moved into the entry that it names. */
    CaseNode.Mapping distribute(Cursor block, List<CaseNode> rows, ErrorList errors) {
        List<Cursor> entries = block.child(list.key()).elements();
        Map<String, List<CaseNode>> byEntry = new LinkedHashMap<>();
        entries.stream()
                .map(SharedTable::id)
                .filter(id -> !id.isEmpty())
                .forEach(id -> byEntry.put(id, new ArrayList<>()));
        for (Cursor row : new Cursor(new CaseNode.Sequence(0, rows, false), 0, key, Origin.CASE_FILE).elements()) {
            Cursor owner = row.child(ColumnMapping.OWNER);
            errors.attempt(
                    owner.origin().at(owner.line()),
                    () -> group(byEntry, owner.text())
                            .add(((CaseNode.Mapping) row.node()).with(ColumnMapping.OWNER, null)));
        }
        List<CaseNode> changed = new ArrayList<>();
        for (Cursor entry : entries) {
            List<CaseNode> own = byEntry.getOrDefault(id(entry), List.of());
            Cursor existing = entry.child(sublist.key());
            if (!own.isEmpty() && !existing.node().isBlank()) {
                errors.report(
                        existing,
                        "Für diesen Eintrag gibt es auch Zeilen in der gemeinsamen Tabelle " + German.quote(key)
                                + ". Lassen Sie die Angaben nur an einer Stelle stehen.");
            }
            changed.add(
                    own.isEmpty()
                            ? entry.node()
                            : ((CaseNode.Mapping) entry.node())
                                    .with(sublist.key(), new CaseNode.Sequence(entry.line(), own, false)));
        }
        CaseNode.Mapping whole = (CaseNode.Mapping) block.node();
        return byEntry.isEmpty() ? whole : whole.with(list.key(), new CaseNode.Sequence(block.line(), changed, false));
    }

    private List<CaseNode> group(Map<String, List<CaseNode>> byEntry, String id) {
        List<CaseNode> group = byEntry.get(id);
        if (group != null) {
            return group;
        }
        String where = German.quote(list.key());
        throw id.isEmpty()
                ? new BadValue("Die Zeile nennt nicht, zu welchem Eintrag unter " + where
                        + " sie gehört. Schreiben Sie ihn in jeder Zeile in eine Spalte wie „Quelle“ oder „id“.")
                : new BadValue(
                        id,
                        "gibt es unter " + where + " nicht. "
                                + (byEntry.isEmpty()
                                        ? "Legen Sie den Eintrag dort an."
                                        : BadValue.suggestion(id, byEntry.keySet())));
    }

    private static String id(Cursor entry) {
        return entry.child("id").node() instanceof CaseNode.Scalar value ? Cursor.normalized(value.text()) : "";
    }
}
