package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the user wrote: in the form, and in the cells of attached files. A message may quote any of it. */
final class OwnWords {
    /** Headings stand at the top, and a case that could be read has its tables' names among its inputs. */
    private static final int SEARCHED_BYTES = 1 << 18;

    private final Set<String> texts = new HashSet<>();
    private final Map<String, Boolean> inFiles = new HashMap<>();
    private final Collection<byte[]> files;

    OwnWords(JsonNode form, Map<String, FormFields.Field> fields, Map<String, byte[]> attachments) {
        files = attachments.values();
        texts.addAll(attachments.keySet());
        collect(form, "", fields);
    }

    void add(Eingabe input) {
        if (input.schluessel().equals("id") || input.wert().contains("„")) {
            texts.add(input.wert());
        }
        input.teile().forEach(this::add);
    }

    Set<String> texts() {
        return texts;
    }

    boolean hasFiles() {
        return !files.isEmpty();
    }

    boolean has(String word) {
        return texts.contains(word) || inFiles.computeIfAbsent(word, this::isCell);
    }

    private boolean isCell(String word) {
        Pattern cell = Pattern.compile("(?<![\\w -])" + Pattern.quote(word) + "(?![\\w -])");
        return files.stream()
                .map(file -> new String(file, 0, Math.min(file.length, SEARCHED_BYTES), ISO_8859_1))
                .anyMatch(text -> text.contains(word) && cell.matcher(text).find());
    }

    private void collect(JsonNode node, String path, Map<String, FormFields.Field> fields) {
        if (node.isArray()) {
            node.forEach(entry -> collect(entry, path, fields));
        } else if (node.isObject()) {
            node.properties().forEach(entry -> {
                String below = (path.isEmpty() ? "" : path + ".") + entry.getKey();
                boolean known = fields.containsKey(below)
                        || (node.has("datei") && fields.containsKey("tabelle." + entry.getKey()));
                if (!known) {
                    texts.add(entry.getKey());
                }
                collect(entry.getValue(), below, fields);
            });
        } else {
            FormFields.Field field = fields.get(path);
            if (field == null || !field.values().containsKey(node.asText())) {
                texts.add(node.asText());
            }
        }
    }
}
