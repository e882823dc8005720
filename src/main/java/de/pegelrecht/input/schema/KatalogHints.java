package de.pegelrecht.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.fall.katalog.Katalogzeile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Offers the catalogue's entries in the schema and the workbook. They are suggestions: other rules may know others. */
final class KatalogHints {
    private KatalogHints() {}

    /** {@code schema} is that of one regulation. */
    static void add(JsonNode schema, List<Katalogeintrag> entries) {
        if (entries.isEmpty()) {
            return;
        }
        for (JsonNode properties : schema.findValues("katalog")) {
            ObjectNode block = (ObjectNode) properties;
            Map<String, Set<String>> names = new LinkedHashMap<>();
            for (Katalogeintrag entry : entries) {
                describe(block.withArrayProperty("x-katalog").addObject(), entry);
                names.computeIfAbsent("art", key -> new LinkedHashSet<>()).add(entry.art());
                entry.wahlen()
                        .forEach((key, rows) ->
                                rows.forEach(row -> names.computeIfAbsent(key, absent -> new LinkedHashSet<>())
                                        .add(row.name())));
            }
            names.forEach((key, values) -> values.forEach(block.withObjectProperty("properties")
                    .withObjectProperty(key)
                    .putArray("examples")::add));
        }
    }

    /** Rows of the workbook's instructions: sheet, column and explanation. */
    static List<List<String>> helpRows(List<Katalogeintrag> entries) {
        return entries.stream()
                .map(entry -> {
                    List<String> keys = new ArrayList<>();
                    entry.wahlen()
                            .forEach((key, rows) -> keys.add(key + " ("
                                    + rows.stream().map(Katalogzeile::name).collect(Collectors.joining(", ")) + ")"));
                    keys.addAll(entry.mengen());
                    if (entry.gezaehlt()) {
                        keys.add("die Anzahl bei den Betriebszeiten");
                    }
                    return List.of(
                            "Quellen",
                            "Katalog art: " + entry.art(),
                            entry.titel() + (keys.isEmpty() ? "" : "; dazu " + String.join(", ", keys)));
                })
                .toList();
    }

    private static void describe(ObjectNode hint, Katalogeintrag entry) {
        hint.put("art", entry.art()).put("titel", entry.titel()).put("gezaehlt", entry.gezaehlt());
        entry.mengen().forEach(hint.putArray("mengen")::add);
        ObjectNode choices = hint.putObject("wahlen");
        entry.wahlen()
                .forEach((key, rows) -> rows.forEach(row -> {
                    ObjectNode choice = choices.withArrayProperty(key)
                            .addObject()
                            .put("name", row.name())
                            .put("titel", row.titel());
                    if (!row.beiwerk().mass().isEmpty()) {
                        choice.put("mass", row.beiwerk().mass());
                    }
                }));
    }
}
