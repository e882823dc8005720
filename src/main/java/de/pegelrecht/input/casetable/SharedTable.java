package de.pegelrecht.input.casetable;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One table that fills a list in every entry of another, such as the operating times of all sources. */
public record SharedTable(String key, RecordKeys.Field list, RecordKeys.Field sublist) {
    /** Those that a block may name beside its own keys, by their normalized key. */
    public static Map<String, SharedTable> in(Type block) {
        Map<String, RecordKeys.Field> fields = RecordKeys.of(block).byKey();
        Map<String, SharedTable> all = new LinkedHashMap<>();
        for (RecordKeys.Field list : fields.values()) {
            Class<?> model = Notation.entryType(list.type());
            if (model == null || RecordKeys.of(model).field("id") == null) {
                continue;
            }
            RecordKeys.of(model).byKey().forEach((normalized, field) -> {
                if (Notation.entryType(field.type()) != null) {
                    String name =
                            (fields.containsKey(normalized) || all.containsKey(normalized) ? list.key() + "_" : "")
                                    + field.key();
                    all.put(Spelling.normalized(name), new SharedTable(name, list, field));
                }
            });
        }
        return all;
    }

    Class<?> model() {
        return requireNonNull(Notation.entryType(sublist.type()));
    }

    /** The block with each row moved into the entry that it names. */
    CaseNode.Mapping distribute(Cursor block, List<CaseNode> rows, ErrorList errors) {
        List<Cursor> entries = block.child(list.key()).elements();
        Map<String, List<CaseNode>> byEntry = new LinkedHashMap<>();
        entries.forEach(entry -> byEntry.put(id(entry), new ArrayList<>()));
        byEntry.remove("");
        for (Cursor row : Cursor.root(new CaseNode.Sequence(0, rows)).elements()) {
            Cursor owner = row.child(ColumnMapping.OWNER);
            CaseNode rest = ((CaseNode.Mapping) row.node()).with(ColumnMapping.OWNER, null);
            errors.attempt(owner.origin().at(owner.line()), () -> {
                // The trains of a line run on each of its tracks.
                String ids = owner.text();
                (byEntry.containsKey(ids)
                                ? Stream.of(ids)
                                : Stream.of(ids.split(";", -1))
                                        .map(String::strip)
                                        .distinct())
                        .forEach(id -> group(byEntry, id).add(rest));
                return ids;
            });
        }
        List<CaseNode> changed = new ArrayList<>();
        for (Cursor entry : entries) {
            List<CaseNode> own = byEntry.getOrDefault(id(entry), List.of());
            Cursor existing = entry.child(sublist.key());
            if (!own.isEmpty() && !existing.isBlank()) {
                errors.report(
                        existing,
                        "Für diesen Eintrag gibt es auch Zeilen in der gemeinsamen Tabelle " + German.quote(key)
                                + ". Lassen Sie die Angaben nur an einer Stelle stehen.");
            }
            CaseNode filled = new CaseNode.Sequence(entry.line(), own);
            changed.add(own.isEmpty() ? entry.node() : ((CaseNode.Mapping) entry.node()).with(sublist.key(), filled));
        }
        CaseNode.Mapping whole = (CaseNode.Mapping) block.node();
        return byEntry.isEmpty() ? whole : whole.with(list.key(), new CaseNode.Sequence(block.line(), changed));
    }

    private List<CaseNode> group(Map<String, List<CaseNode>> byEntry, String id) {
        List<CaseNode> group = byEntry.get(id);
        if (group != null) {
            return group;
        }
        String where = German.quote(list.key());
        if (id.isEmpty()) {
            throw new BadValue("Die Zeile nennt nicht, zu welchem Eintrag unter " + where
                    + " sie gehört. Schreiben Sie ihn in jeder Zeile in eine Spalte wie „Quelle“, „Gleis“ oder „id“.");
        }
        String remedy =
                byEntry.isEmpty() ? "Legen Sie den Eintrag dort an." : BadValue.suggestion(id, byEntry.keySet());
        throw new BadValue(id, "gibt es unter " + where + " nicht. " + remedy);
    }

    private static String id(Cursor entry) {
        return entry.child("id").node() instanceof CaseNode.Scalar value ? Cursor.cleaned(value.text()) : "";
    }
}
