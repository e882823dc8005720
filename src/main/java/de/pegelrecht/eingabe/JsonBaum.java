package de.pegelrecht.eingabe;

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
final class JsonBaum {
    static final JsonFactory JSON = JsonFactory.builder()
            // So that NaN is refused by name, not as a syntax error.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Grenzen.TIEFE)
                    .build())
            .build();

    private JsonBaum() {}

    static Knoten lies(String datei, String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new JsonParseException(parser, "no content");
            }
            Knoten wurzel = knoten(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "content after the case");
            }
            return wurzel;
        } catch (JsonProcessingException e) {
            throw new FallUnlesbar(
                    datei,
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr()),
                    "Hier ist die Datei kein gültiges JSON. Prüfen Sie Kommas, Klammern und Anführungszeichen; Zahlen"
                            + " brauchen einen Dezimalpunkt.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For the form every value is a text; a file is indented and has numbers. */
    static String schreibe(Knoten baum, boolean alsDatei) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            schreibe(baum, alsDatei ? json.useDefaultPrettyPrinter() : json, alsDatei);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void schreibe(Knoten knoten, JsonGenerator json, boolean mitZahlen) throws IOException {
        if (knoten instanceof Knoten.Tabelle tabelle) {
            json.writeStartObject();
            for (Knoten.Eintrag eintrag : tabelle.eintraege()) {
                json.writeFieldName(eintrag.schluessel());
                schreibe(eintrag.wert(), json, mitZahlen);
            }
            json.writeEndObject();
        } else if (knoten instanceof Knoten.Liste liste) {
            json.writeStartArray();
            for (Knoten element : liste.elemente()) {
                schreibe(element, json, mitZahlen);
            }
            json.writeEndArray();
        } else if (knoten instanceof Knoten.Wert wert
                && mitZahlen
                && wert.text().matches("-?(0|[1-9]\\d{0,14})(\\.\\d{1,20})?")) {
            json.writeNumber(wert.text());
        } else {
            json.writeString(((Knoten.Wert) knoten).text());
        }
    }

    private static Knoten knoten(JsonParser parser) throws IOException {
        int zeile = parser.currentTokenLocation().getLineNr();
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Knoten.Eintrag> eintraege = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                int beginn = parser.currentTokenLocation().getLineNr();
                String schluessel = parser.currentName();
                parser.nextToken();
                eintraege.add(new Knoten.Eintrag(beginn, schluessel, knoten(parser)));
            }
            return new Knoten.Tabelle(zeile, eintraege);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Knoten> elemente = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elemente.add(knoten(parser));
            }
            return new Knoten.Liste(zeile, elemente, false);
        }
        return new Knoten.Wert(zeile, parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText());
    }
}
