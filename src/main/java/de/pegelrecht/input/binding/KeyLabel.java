package de.pegelrecht.input.binding;

import de.pegelrecht.text.HasText;
import de.pegelrecht.text.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What people read for a key of a case.
 *
 * @param help one sentence; empty for the parts of a group, such as the times of a level table
 * @param ifEmpty what holds if the case leaves the key out; a required key needs none
 * @param main whether a case usually needs the key
 * @param examples values to suggest where the rules, not the model, know the vocabulary
 */
public record KeyLabel(String name, String help, String ifEmpty, boolean main, List<String> examples) {
    private static final Map<String, KeyLabel> ALL = read();

    /** For a path such as {@code quellen[0].betrieb}, with or without positions; for the empty one, the regulation's. */
    public static Optional<KeyLabel> of(String regelwerk, String path) {
        // The state before has the same keys as the one after.
        String rest = "/" + path.replaceAll("\\[\\d+]", "").replace("_vorher.", ".");
        KeyLabel found = null;
        while (true) {
            for (String key : List.of(regelwerk + ":" + rest, rest)) {
                KeyLabel line = ALL.get(key);
                if (line != null) {
                    found = found == null ? line : found.completedBy(line);
                    if (!found.name.isEmpty()) {
                        return Optional.of(found);
                    }
                }
            }
            int dot = rest.startsWith("/") ? 0 : rest.indexOf('.');
            if (dot < 0) {
                return Optional.empty();
            }
            rest = rest.substring(dot + 1);
        }
    }

    private KeyLabel completedBy(KeyLabel wider) {
        return new KeyLabel(
                wider.name,
                help.isEmpty() ? wider.help : help,
                ifEmpty.isEmpty() ? wider.ifEmpty : ifEmpty,
                wider.main,
                examples.isEmpty() ? wider.examples : examples);
    }

    /** The name of the last key. One that the case chose itself, such as an id, is its own name. */
    public static String name(String regelwerk, String path) {
        return of(regelwerk, path).map(KeyLabel::name).orElse(path.substring(path.lastIndexOf('.') + 1));
    }

    /** The names along a path, such as "Immissionsorte > Vorbelastung > nachts". */
    public static String path(String regelwerk, String path) {
        StringJoiner names = new StringJoiner(" > ");
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            names.add(name(regelwerk, path.substring(0, dot)));
        }
        return names.add(name(regelwerk, path)).toString();
    }

    /** The name of a fixed value. */
    public static String value(Enum<?> constant) {
        if (constant instanceof HasText named) {
            return named.text().replaceAll("[„“]", "");
        }
        String word = WordReader.names(constant).get(0);
        KeyLabel own = ALL.get("=" + word);
        return own != null ? own.name() : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private static Map<String, KeyLabel> read() {
        Map<String, KeyLabel> all = new HashMap<>();
        for (String line : Resources.text(KeyLabel.class, "labels.txt").lines().toList()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = (line + "||||").split(" *\\| *", -1);
                List<String> examples = parts[4].isEmpty() ? List.of() : List.of(parts[4].split(", ", -1));
                all.put(
                        parts[0].replace("*", ""),
                        new KeyLabel(parts[1], parts[2], parts[3], parts[0].startsWith("*"), examples));
            }
        }
        return Map.copyOf(all);
    }
}
