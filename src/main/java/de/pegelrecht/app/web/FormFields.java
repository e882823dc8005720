package de.pegelrecht.app.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The labels that the form shows, read from the schema from which it is built. */
final class FormFields {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, Map<String, Field>> byRegelwerk = new HashMap<>();

    /** {@code path} has no positions; {@code values} holds the labels of a choice. */
    record Field(String path, String label, Map<String, String> values) {}

    FormFields(String schema) {
        JsonNode all = parse(schema);
        JsonNode definitions = all.get("definitions");
        for (JsonNode regelwerk : all.at("/properties/regelwerk/enum")) {
            Map<String, Field> fields = new LinkedHashMap<>();
            collect(definitions.get(regelwerk.asText()), "", fields);
            collect(definitions.get("tabelle"), "tabelle.", fields);
            collect(definitions.get("geodaten"), "hindernisse.", fields);
            byRegelwerk.put(regelwerk.asText(), fields);
        }
    }

    /** By path, in the order of the form. */
    Map<String, Field> of(String regelwerk) {
        return byRegelwerk.getOrDefault(regelwerk, Map.of());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void collect(JsonNode schema, String prefix, Map<String, Field> fields) {
        schema.path("properties").properties().forEach(property -> {
            JsonNode field = property.getValue();
            String path = prefix + property.getKey();
            Map<String, String> values = new HashMap<>();
            // A list of choices has the names at its entries.
            (field.has("x-namen") ? field.get("x-namen") : field.at("/anyOf/1/x-namen"))
                    .properties()
                    .forEach(name -> values.put(name.getKey(), name.getValue().asText()));
            fields.putIfAbsent(path, new Field(path, field.path("title").asText(property.getKey()), values));
            collect(field, path + ".", fields);
        });
        schema.path("anyOf").forEach(form -> collect(form, prefix, fields));
        if (schema.has("items")) {
            collect(schema.get("items"), prefix, fields);
        }
    }
}
