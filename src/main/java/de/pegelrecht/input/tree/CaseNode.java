package de.pegelrecht.input.tree;

import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A case, from YAML, JSON or tables, as a tree that remembers its lines. All values are still text. */
public sealed interface CaseNode {
    int line();

    /** A key without a value counts as not stated. */
    default boolean isBlank() {
        return this instanceof Scalar value && value.text().isBlank();
    }

    /** The {@code id} of a block that has one. */
    default Optional<String> id() {
        return this instanceof Mapping mapping
                        && mapping.entry("id").map(Entry::value).orElse(null) instanceof Scalar id
                ? Optional.of(id.text())
                : Optional.empty();
    }

    record Scalar(int line, String text) implements CaseNode {}

    /** {@code ambiguousComma}: a comma between two of its numbers could as well be a decimal comma. */
    record Sequence(int line, List<CaseNode> elements, boolean ambiguousComma) implements CaseNode {
        public Sequence(int line, List<CaseNode> elements) {
            this(line, elements, false);
        }
    }

    /** {@code derived} is for the component of its record that is no key. */
    record Mapping(
            int line,
            List<Entry> entries,
            TableOrigin origin,
            @Nullable Object derived) implements CaseNode {
        public Mapping(int line, List<Entry> entries, TableOrigin origin) {
            this(line, entries, origin, null);
        }

        public Mapping(int line, List<Entry> entries) {
            this(line, entries, TableOrigin.CASE_FILE);
        }

        /** A copy in which the key has this value, or with null is gone. */
        public Mapping with(String key, @Nullable CaseNode value) {
            List<Entry> changed = new ArrayList<>(entries);
            Optional<Entry> old = entry(key);
            int index = old.map(entries::indexOf).orElse(entries.size());
            old.ifPresent(changed::remove);
            if (value != null) {
                changed.add(
                        index, old.orElse(new Entry(line, key, value, origin)).with(value));
            }
            return new Mapping(line, changed, origin, derived);
        }

        /** By their exact keys. */
        public Map<String, CaseNode> values() {
            Map<String, CaseNode> values = new HashMap<>();
            entries.forEach(entry -> values.put(entry.key(), entry.value()));
            return values;
        }

        public Optional<Entry> entry(String key) {
            String wanted = Spelling.normalized(key);
            return entries.stream()
                    .filter(entry -> Spelling.normalized(entry.key()).equals(wanted))
                    .findFirst();
        }
    }

    record Entry(int line, String key, CaseNode value, TableOrigin origin) {
        public Entry(int line, String key, CaseNode value) {
            this(line, key, value, TableOrigin.CASE_FILE);
        }

        public Entry with(CaseNode changed) {
            return new Entry(line, key, changed, origin);
        }
    }
}
