package de.pegelrecht.input.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import de.pegelrecht.ergebnis.FallUnlesbar;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON into a tree, and writes one. The YAML parser would refuse the tabs that JSON may be indented with. */
public final class JsonTree {
    static final JsonFactory JSON = JsonFactory.builder()
            // So that NaN is refused by name, not as a syntax error.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(CaseLimits.DEPTH)
                    .build())
            .build();

    private JsonTree() {}

    public static CaseNode read(String file, String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new JsonParseException(parser, "no content");
            }
            CaseNode root = node(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "content after the case");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw new FallUnlesbar(
                    file,
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr()),
                    "Hier ist die Datei kein gültiges JSON. Prüfen Sie Kommas, Klammern und Anführungszeichen; Zahlen"
                            + " brauchen einen Dezimalpunkt.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For the form every value is a text; a file is indented and has numbers. */
    public static String write(CaseNode tree, boolean asFile) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(tree, asFile ? json.useDefaultPrettyPrinter() : json, asFile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(CaseNode node, JsonGenerator json, boolean withNumbers) throws IOException {
        if (node instanceof CaseNode.Mapping mapping) {
            json.writeStartObject();
            for (CaseNode.Entry entry : mapping.entries()) {
                json.writeFieldName(entry.key());
                write(entry.value(), json, withNumbers);
            }
            json.writeEndObject();
        } else if (node instanceof CaseNode.Sequence list) {
            json.writeStartArray();
            for (CaseNode element : list.elements()) {
                write(element, json, withNumbers);
            }
            json.writeEndArray();
        } else if (node instanceof CaseNode.Scalar value
                && withNumbers
                && value.text().matches("-?(0|[1-9]\\d{0,14})(\\.\\d{1,20})?")) {
            json.writeNumber(value.text());
        } else {
            json.writeString(((CaseNode.Scalar) node).text());
        }
    }

    private static CaseNode node(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<CaseNode.Entry> entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                int start = parser.currentTokenLocation().getLineNr();
                String key = parser.currentName();
                parser.nextToken();
                entries.add(new CaseNode.Entry(start, key, node(parser)));
            }
            return new CaseNode.Mapping(line, entries);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<CaseNode> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(node(parser));
            }
            return new CaseNode.Sequence(line, elements);
        }
        return new CaseNode.Scalar(line, parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText());
    }
}
