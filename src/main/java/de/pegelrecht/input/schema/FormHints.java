package de.pegelrecht.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.text.Resources;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Adds to a regulation's schema which fields a form should offer. No hint changes what is valid. */
final class FormHints {
    private static final List<List<String>> LINES = Resources.text(FormHints.class, "form-hints.txt")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> List.of(line.split(" \\| ", -1)))
            .toList();
    private static final Set<String> OF_A_KIND =
            Set.of("kind", "marks", "shows", "folds", "later", "hides", "fills", "clears");

    private FormHints() {}

    static ObjectNode add(String regelwerk, ObjectNode schema) {
        for (int i = 0; i < LINES.size(); i++) {
            List<String> line = LINES.get(i);
            if (OF_A_KIND.contains(line.get(0)) || !words(line.get(1)).contains(regelwerk)) {
                continue;
            }
            for (String path : words(line.get(2))) {
                ObjectNode field = find(schema, path);
                switch (line.get(0)) {
                    case "kinds" -> kinds(block(field), line, LINES.subList(i + 1, LINES.size()));
                    case "only" ->
                        condition(field.withArrayProperty("x-nur-wenn").addObject(), schema, line);
                    case "screens" -> condition(field.putObject("x-schirmt-wenn"), schema, line);
                    case "never" -> field.put("x-nie", true);
                    default -> throw new IllegalStateException("unknown form hint " + line);
                }
            }
        }
        return schema;
    }

    private static void condition(ObjectNode condition, ObjectNode schema, List<String> line) {
        JsonNode possible = find(schema, line.get(3)).path("enum");
        condition.put("pfad", line.get(3));
        for (String value : words(line.get(4))) {
            if (!value.equals("-")
                    && possible.valueStream().map(JsonNode::asText).noneMatch(value::equals)) {
                throw new IllegalStateException("unknown value in form hint " + line);
            }
            condition.withArrayProperty("werte").add(value.equals("-") ? "" : value);
        }
    }

    private static void kinds(ObjectNode block, List<String> head, List<List<String>> following) {
        List<List<List<String>>> kinds = new ArrayList<>();
        following.stream().takeWhile(line -> OF_A_KIND.contains(line.get(0))).forEachOrdered(line -> {
            if (line.get(0).equals("kind")) {
                kinds.add(new ArrayList<>());
            }
            kinds.get(kinds.size() - 1).add(line);
        });
        JsonNode fields = block.get("properties");
        kinds.removeIf(kind -> !fields.has(keys(kind, "marks").findFirst().orElseThrow()));
        Set<String> special = new LinkedHashSet<>();
        kinds.forEach(kind -> keys(kind, "marks", "shows", "folds").forEach(special::add));
        ObjectNode choice = block.putObject("x-arten").put("titel", head.get(3)).put("hilfe", head.get(4));
        kinds.forEach(kind -> kind(choice.withArrayProperty("arten").addObject(), kind, special, fields));
    }

    private static void kind(ObjectNode hint, List<List<String>> kind, Set<String> special, JsonNode fields) {
        hint.put("id", kind.get(0).get(1))
                .put("titel", kind.get(0).get(2))
                .put("hilfe", kind.get(0).get(3));
        List<String> own =
                keys(kind, "marks", "shows", "folds", "later", "fills").toList();
        Stream<String> hidden = Stream.concat(special.stream().filter(key -> !own.contains(key)), keys(kind, "hides"));
        keys(kind, "marks").filter(fields::has).forEach(hint.putArray("merkmale")::add);
        keys(kind, "shows").filter(fields::has).forEach(hint.putArray("haupt")::add);
        keys(kind, "folds", "later", "fills").filter(fields::has).forEach(hint.putArray("weitere")::add);
        hidden.filter(fields::has).forEach(hint.putArray("ohne")::add);
        keys(kind, "clears").filter(fields::has).forEach(hint.putArray("leert")::add);
        ObjectNode defaults = hint.putObject("vorgaben");
        ObjectNode set = hint.putObject("setzt");
        for (List<String> line : kind) {
            for (String word : words(line.get(1))) {
                if (line.get(0).equals("fills")) {
                    defaults.put(word, line.get(2));
                } else if (word.contains("=")) {
                    set.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
                }
            }
        }
    }

    private static Stream<String> keys(List<List<String>> kind, String... roles) {
        return kind.stream()
                .filter(line -> List.of(roles).contains(line.get(0)))
                .flatMap(line -> words(line.get(1)).stream())
                .map(word -> word.replaceFirst("=.*", ""));
    }

    private static ObjectNode find(ObjectNode schema, String path) {
        ObjectNode node = schema;
        for (String key : path.split("\\.", -1)) {
            if (!(block(node).get("properties").get(key) instanceof ObjectNode field)) {
                throw new IllegalStateException("unknown key in form hint " + path);
            }
            node = field;
        }
        return node;
    }

    /** The block itself, or that of a list's entries. */
    private static ObjectNode block(ObjectNode field) {
        return field.has("properties")
                ? field
                : block((ObjectNode) (field.has("items") ? field.get("items") : field.at("/anyOf/0")));
    }

    private static List<String> words(String column) {
        return List.of(column.split(" ", -1));
    }
}
