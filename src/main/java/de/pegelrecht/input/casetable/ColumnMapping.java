package de.pegelrecht.input.casetable;

import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each column of one table means.
 *
 * @param withOwner one column names the entry of another list that each row belongs to
 */
record ColumnMapping(Class<?> model, boolean withOwner, Map<String, String> assigned, List<String> ignored) {
    /** The key under which a row holds that name. */
    static final String OWNER = "gehoert_zu";

    boolean ignores(String heading) {
        return ignored.stream().anyMatch(name -> refersTo(name, heading));
    }

    Optional<String> assignedKey(String heading) {
        return assigned.entrySet().stream()
                .filter(entry -> refersTo(entry.getKey(), heading))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    Optional<ColumnTarget> target(String heading) {
        Optional<String> assignedKey = assignedKey(heading);
        String name = assignedKey.orElse(heading);
        // What ran during a measurement has a source as a key of its own.
        boolean ownKey = RecordKeys.of(model).field("quelle") != null
                && Spelling.normalized(name).equals("quelle");
        if (withOwner
                && !ownKey
                && (Headings.namesEntry(name) || Spelling.normalized(name).equals("ersatzort"))) {
            return Optional.of(new ColumnTarget(String.class, OWNER));
        }
        boolean keepsUnit = assignedKey.isPresent() && !name.contains("[");
        return Headings.target(name, model).map(target -> keepsUnit ? target.withUnit(Headings.unit(heading)) : target);
    }

    /** Null for a column that is left out on purpose. */
    @Nullable
    ColumnTarget require(String heading) {
        return ignores(heading) ? null : target(heading).orElseThrow(() -> unknown(heading));
    }

    private BadValue unknown(String heading) {
        String name = assignedKey(heading).orElse(heading);
        return new BadValue(
                name,
                "ist hier keine bekannte Angabe. "
                        + BadValue.suggestion(
                                Headings.withoutUnit(name), RecordKeys.of(model).keys())
                        + " Benennen Sie die Spalte um, oder nennen Sie sie im Fall unter „ignorieren“ oder „spalten“.");
    }

    private static boolean refersTo(String name, String heading) {
        String normalized = Spelling.normalized(name);
        return normalized.isEmpty()
                ? name.equals(heading)
                : (normalized.equals(Spelling.normalized(heading))
                        || normalized.equals(Spelling.normalized(Headings.withoutUnit(heading))));
    }
}
