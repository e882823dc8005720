package de.pegelrecht.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Results and errors as JSON of format 1. Absent values are left out; lines end in {@code \n} on every system. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private static final ObjectWriter ONE_LINE = MAPPER.writer();

    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter INDENTED =
            MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(INDENT)
                    .withArrayIndenter(INDENT));

    /** What stands in for the result of a case that could not be checked. */
    public record Failure(String datei, List<Fehler> fehler) {}

    private Json() {}

    /** Has Jackson look at the result's records now, which takes it longer than writing them. */
    public static void warmUp() {
        MAPPER.writerFor(Ergebnis.class);
    }

    public static String indented(Record content) {
        return new String(bytes(content, true), UTF_8);
    }

    public static String oneLine(Record content) {
        return new String(bytes(content, false), UTF_8);
    }

    public static byte[] bytes(Record content, boolean indented) {
        try {
            return (indented ? INDENTED : ONE_LINE).writeValueAsBytes(content);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Leaves the stream open. */
    public static void write(Record content, boolean indented, OutputStream out) throws IOException {
        (indented ? INDENTED : ONE_LINE).writeValue(out, content);
    }

    public static Ergebnis read(String json) {
        try {
            Ergebnis ergebnis = MAPPER.readValue(json, Ergebnis.class);
            if (ergebnis == null || ergebnis.format() != Ergebnis.FORMAT) {
                throw new IllegalArgumentException("Der Text ist kein Ergebnis im Format " + Ergebnis.FORMAT + ".");
            }
            return ergebnis;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Der Text ist kein lesbares Ergebnis.", e);
        }
    }
}
