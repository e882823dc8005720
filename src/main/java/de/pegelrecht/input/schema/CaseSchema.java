package de.pegelrecht.input.schema;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.fall.Zeitpunkt;
import de.pegelrecht.fall.form.Benannt;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.binding.WordReader;
import de.pegelrecht.input.casetable.SharedTable;
import de.pegelrecht.input.casetable.TableReference;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of case files, made from the model records. It knows only the standard spelling of each key. */
public final class CaseSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final String NUMBER = "^[-+−]?[0-9]+([.,][0-9]+)?( ?[^0-9].*)?$";
    private static final String KEINE = "^[Kk]einer?$";
    private static final Map<Class<?>, String> TEXT_KINDS = Map.of(
            LocalDate.class,
            "datum",
            LocalTime.class,
            "uhrzeit",
            Duration.class,
            "dauer",
            ZoneId.class,
            "zeitzone",
            Zeitpunkt.class,
            "zeitpunkt",
            InputFile.class,
            "datei");

    private final String regelwerk;
    private final List<Zeit> zeiten;

    /** What the schema needs to know of a regulation. Its first name is the one in case files. */
    public record Model(List<String> namen, Class<? extends Fall> type, List<Zeit> zeiten) implements Benannt {}

    private CaseSchema(String regelwerk, List<Zeit> zeiten) {
        this.regelwerk = regelwerk;
        this.zeiten = zeiten;
    }

    public static String of(List<Model> models) {
        ObjectNode schema = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Pegelrecht: Falldatei im Format " + Ergebnis.FORMAT)
                .put("type", "object");
        schema.putArray("required").add("format").add("regelwerk");
        ObjectNode head = schema.putObject("properties");
        head.putObject("format").put("const", Ergebnis.FORMAT);
        ArrayNode names = head.putObject("regelwerk").putArray("enum");
        ArrayNode branches = schema.putArray("allOf");
        ObjectNode definitions = schema.putObject("definitions");
        for (Model model : models) {
            String name = model.namen().get(0);
            names.add(name);
            ObjectNode branch = branches.addObject();
            ObjectNode condition = branch.putObject("if");
            condition.putArray("required").add("regelwerk");
            condition.putObject("properties").putObject("regelwerk").put("const", name);
            branch.putObject("then").put("$ref", "#/definitions/" + name);
            CaseSchema one = new CaseSchema(name, model.zeiten());
            definitions.set(name, one.label(one.block(model.type(), ""), ""));
        }
        ObjectNode fileName = type("string")
                .put(
                        "pattern",
                        "\\.(" + TableReference.EXTENSIONS + "|" + TableReference.EXTENSIONS.toUpperCase(Locale.ROOT)
                                + ")$");
        definitions.set("tabelle", anyOf(fileName, new CaseSchema("", List.of()).block(TableReference.class, "")));
        return schema.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    /** {@code prefix} is empty or ends in a dot. */
    private ObjectNode block(Class<?> model, String prefix) {
        ObjectNode block = type("object").put("additionalProperties", false);
        ObjectNode properties = block.putObject("properties");
        for (RecordKeys.Field field : RecordKeys.of(model).byFolded().values()) {
            ObjectNode value = value(field.type(), field.range(), prefix + field.key());
            if (field.required()) {
                block.withArrayProperty("required").add(field.key());
                if (RecordKeys.rawType(field.type()) == List.class) {
                    value.put("minItems", 1);
                }
            }
            properties.set(field.key(), label(field.required() ? value : orNull(value), prefix + field.key()));
        }
        SharedTable.in(model)
                .values()
                .forEach(one -> properties.set(
                        one.key(), label(orNull(anyOf(table())).put("x-art", "tabelle"), prefix + one.key())));
        return block;
    }

    private ObjectNode label(ObjectNode value, String path) {
        KeyLabel.of(regelwerk, path).ifPresent(label -> {
            value.put("title", label.name());
            if (!label.help().isEmpty()) {
                value.put("description", label.help());
            }
            if (label.main()) {
                value.put("x-haupt", true);
            }
            label.examples()
                    .forEach(example -> value.withArrayProperty("examples").add(example));
        });
        return value;
    }

    private ObjectNode value(Type type, NumberReader.@Nullable Range range, String path) {
        if (!(type instanceof ParameterizedType generic)) {
            Class<?> raw = (Class<?>) type;
            if (RecordKeys.isBlock(raw)) {
                return block(raw, path + ".");
            }
            if (TEXT_KINDS.containsKey(raw)) {
                return (raw == LocalTime.class || raw == Duration.class ? type("string", "number") : type("string"))
                        .put("x-art", TEXT_KINDS.get(raw));
            }
            return raw.isRecord() ? compound(raw, requireNonNullElse(range, NumberReader.PEGEL)) : scalar(raw, range);
        }
        Type[] arguments = generic.getActualTypeArguments();
        ObjectNode element = value(arguments[arguments.length - 1], range, path);
        if (generic.getRawType() == List.class) {
            return RecordKeys.entryType(type) == null
                    ? anyOf(list(element), element)
                    : anyOf(list(anyOf(element, table())), table());
        }
        ObjectNode byName = type("object").set("additionalProperties", orNull(element));
        return generic.getRawType() == Map.class
                ? byName
                : anyOf(element, byName).put("x-art", "je-ort");
    }

    private ObjectNode compound(Class<?> raw, NumberReader.Range range) {
        if (raw == Pegelangabe.class) {
            return number("number", range).put("pattern", KEINE + "|" + NUMBER).put("x-art", "pegel");
        } else if (raw == Pegeltabelle.class) {
            ObjectNode table = type("object", "string")
                    .put("pattern", KEINE)
                    .put("additionalProperties", false)
                    .put("x-art", "pegeltabelle");
            zeiten.forEach(zeit -> table.withObjectProperty("properties")
                    .set(
                            Spelling.ofConstant(zeit),
                            label(orNull(compound(Pegelangabe.class, range)), Spelling.ofConstant(zeit))));
            return table;
        } else if (raw == Zeitpegel.class) {
            return anyOf(compound(Pegelangabe.class, range), compound(Pegeltabelle.class, range))
                    .put("x-art", "pegel-je-zeit");
        } else if (raw == Punkt.class) {
            return punkt().put("x-art", "punkt");
        } else if (raw == Linie.class) {
            return list(punkt()).put("minItems", 2).put("x-art", "linie");
        } else if (raw == Umriss.class) {
            ObjectNode ring = list(punkt()).put("minItems", 3);
            return anyOf(ring, list(ring).put("minItems", 1)).put("x-art", "umriss");
        } else if (raw == Bodenfaktor.class) {
            return number("number", NumberReader.BODEN).put("pattern", "^alternativ$|" + NUMBER);
        } else if (raw == Wochentage.class) {
            ObjectNode word = type("string");
            word.putArray("examples")
                    .add("taeglich")
                    .add("werktag")
                    .add("sonntag")
                    .add("mo-fr");
            return anyOf(word, list(type("string"))).put("x-art", "wochentage");
        } else if (raw == Termine.class) {
            return anyOf(
                            list(value(LocalDate.class, null, "")),
                            number("integer", NumberReader.DAYS).put("pattern", KEINE + "|" + NUMBER))
                    .put("x-art", "termine");
        }
        throw new IllegalStateException("no schema for " + raw);
    }

    private static ObjectNode scalar(Class<?> raw, NumberReader.@Nullable Range range) {
        if (raw == String.class) {
            return type("string", "number");
        } else if (raw == double.class || raw == Double.class) {
            return number("number", requireNonNullElse(range, NumberReader.PEGEL));
        } else if (raw == int.class || raw == Integer.class) {
            return number("integer", requireNonNullElse(range, NumberReader.COUNT));
        }
        ObjectNode choice = JSON.objectNode();
        ArrayNode values = choice.putArray("enum");
        if (!raw.isEnum()) {
            values.add(true).add(false).add("ja").add("nein");
            return choice.put("x-art", "ja-nein");
        }
        Set<String> more = new LinkedHashSet<>();
        for (Object constant : raw.getEnumConstants()) {
            List<String> names = WordReader.names((Enum<?>) constant);
            values.add(names.get(0));
            choice.withObjectProperty("x-namen").put(names.get(0), KeyLabel.value((Enum<?>) constant));
            more.addAll(names);
        }
        values.forEach(value -> more.remove(value.asText()));
        more.forEach(values::add);
        return choice;
    }

    /** A number may also be text with a decimal comma or a unit, whose range only the program checks. */
    private static ObjectNode number(String kind, NumberReader.Range range) {
        ObjectNode number = type(kind, "string")
                .put("minimum", range.min())
                .put("maximum", range.max())
                .put("pattern", NUMBER);
        String unit = range.unit().zeichen();
        return unit.isEmpty() ? number : number.put("x-einheit", unit);
    }

    private static ObjectNode punkt() {
        ObjectNode punkt = type("array").put("minItems", 2).put("maxItems", 3);
        Stream.of(NumberReader.COORDINATE, NumberReader.COORDINATE, NumberReader.HEIGHT)
                .forEach(range -> punkt.withArrayProperty("items").add(number("number", range)));
        return punkt;
    }

    /** An empty value counts as not stated. */
    private static ObjectNode orNull(ObjectNode value) {
        ObjectNode copy = value.deepCopy();
        if (copy.has("anyOf")) {
            copy.withArrayProperty("anyOf").add(type("null"));
        } else if (copy.has("enum")) {
            copy.withArrayProperty("enum").addNull();
        } else {
            copy.withArrayProperty("type").add("null");
        }
        return copy;
    }

    private static ObjectNode table() {
        return JSON.objectNode().put("$ref", "#/definitions/tabelle");
    }

    private static ObjectNode list(ObjectNode element) {
        return type("array").set("items", element);
    }

    private static ObjectNode anyOf(ObjectNode... forms) {
        ObjectNode choice = JSON.objectNode();
        choice.putArray("anyOf").addAll(List.<JsonNode>of(forms));
        return choice;
    }

    private static ObjectNode type(String... kinds) {
        ObjectNode type = JSON.objectNode();
        Stream.of(kinds).forEach(type.putArray("type")::add);
        return type;
    }
}
