package de.pegelrecht.app.workshop.steps;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import io.cucumber.java.ParameterType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value that steps take. Cucumber's own number type would read 55.4 as 554 in German.
 * A method's name is the placeholder in the German step texts.
 */
public final class Placeholders {
    private static final String NUMBER = "-?\\d+(?:,\\d+)?";
    private static final String ZEIT = "tags|nachts|morgens|mittags|abends";

    private static final Map<String, Groesse> GROESSEN = Map.of(
            "Spitze",
            Groesse.SPITZENPEGEL,
            "tieffrequent",
            Groesse.TIEFFREQUENT,
            "Verkehr",
            Groesse.VERKEHR,
            "Planwert",
            Groesse.PLANWERT,
            "Kontingent",
            Groesse.KONTINGENT,
            "Bescheid",
            Groesse.BESCHEID);

    @ParameterType(NUMBER)
    public double zahl(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    @ParameterType("(" + NUMBER + ") dB(?:\\(A\\))?")
    public double pegel(String text) {
        return zahl(text);
    }

    /** Gives the key of the time in a level table. */
    @ParameterType(ZEIT)
    public String zeit(String text) {
        return text.substring(0, text.length() - 1);
    }

    /** Points on the plan, written as (0; 0) (100; 0) (100; 50). */
    @ParameterType("\\(" + NUMBER + "; " + NUMBER + "\\)(?: \\(" + NUMBER + "; " + NUMBER + "\\))*")
    public ArrayNode punkte(String text) {
        ArrayNode punkte = JsonNodeFactory.instance.arrayNode();
        for (String point : text.substring(1, text.length() - 1).split("\\) \\(", -1)) {
            ArrayNode values = punkte.addArray();
            zahlen(point).forEach(values::add);
        }
        return punkte;
    }

    @ParameterType("\\d\\d\\.\\d\\d\\.\\d{4}")
    public String datum(String text) {
        return text;
    }

    @ParameterType("\\d\\d?(?::\\d\\d)?")
    public String uhrzeit(String text) {
        return text;
    }

    @ParameterType(NUMBER + "(?:; " + NUMBER + ")*")
    public List<Double> zahlen(String text) {
        return Arrays.stream(text.split("; ", -1)).map(this::zahl).toList();
    }

    @ParameterType("täglich|werktags|\\p{L}+tags|mittwochs|montags bis freitags")
    public String tage(String text) {
        return text;
    }

    @ParameterType("(?:\\d+(?:,\\d+)? (?:Stunden?|Minuten?|Sekunden) ?)+")
    public String dauer(String text) {
        return text.strip();
    }

    /** True unless the step says "nicht". */
    @ParameterType("(nicht |)")
    public boolean nicht(@Nullable String text) {
        return text == null || text.isEmpty();
    }

    @ParameterType("einen|eine|keinen|keine")
    public boolean ein(String text) {
        return text.startsWith("ein");
    }

    @ParameterType("(?:für \"([^\"]+)\" )?(für (?:die Spitze|das seltene Ereignis|die Spitze des seltenen Ereignisses"
            + "|tieffrequente Geräusche|den Verkehr|den Planwert|das Kontingent|den Bescheid|den Bescheid beim seltenen Ereignis) )?("
            + ZEIT
            + ")|beim Vorgang \"([^\"]+)\"")
    public RowSelector pruefung(@Nullable String name, @Nullable String what, String when, @Nullable String vorgang) {
        if (vorgang != null) {
            return new RowSelector(vorgang.toLowerCase(Locale.ROOT), null, Groesse.EMISSIONSPEGEL, false);
        }
        String kind = requireNonNullElse(what, "");
        Groesse groesse = GROESSEN.entrySet().stream()
                .filter(word -> kind.contains(word.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(Groesse.BEURTEILUNGSPEGEL);
        return new RowSelector(
                name, Zeit.valueOf(zeit(when).toUpperCase(Locale.ROOT)), groesse, kind.contains("selten"));
    }
}
