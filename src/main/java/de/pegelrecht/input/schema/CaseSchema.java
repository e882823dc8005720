package de.pegelrecht.input.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.format.HasSpellings;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.Range;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.binding.WordReader;
import de.pegelrecht.input.casetable.GeoReference;
import de.pegelrecht.input.casetable.SharedTable;
import de.pegelrecht.input.casetable.TableReference;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The JSON Schema of case files, made from the model records. It knows only the standard spelling of each key. */
public final class CaseSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final String NUMBER = "^[-+−]?[0-9]+([.,][0-9]+)?( ?[^0-9].*)?$";
    private static final String KEINE = "^[Kk]einer?$";

    private final String regelwerk;
    private final List<Zeit> zeiten;

    /** What the schema needs to know of a regulation. Its first name is the one in case files. */
    public record Model(List<String> spellings, Class<? extends Fall> type, List<Zeit> zeiten)
            implements HasSpellings {}

    private CaseSchema(String regelwerk, List<Zeit> zeiten) {
        this.regelwerk = regelwerk;
        this.zeiten = zeiten;
    }

    /** {@code katalog} gives the entries to offer under a regulation, by its name. */
    public static String of(List<Model> models, Function<String, List<Katalogeintrag>> katalog) {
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
            String name = model.spellings().get(0);
            names.add(name);
            ObjectNode branch = branches.addObject();
            ObjectNode condition = branch.putObject("if");
            condition.putArray("required").add("regelwerk");
            condition.putObject("properties").putObject("regelwerk").put("const", name);
            branch.putObject("then").put("$ref", "#/definitions/" + name);
            CaseSchema part = new CaseSchema(name, model.zeiten());
            definitions.set(name, FormHints.add(name, part.label(part.block(model.type(), ""), "")));
            KatalogHints.add(definitions.get(name), katalog.apply(name));
        }
        definitions.set("tabelle", reference(TableReference.EXTENSIONS, TableReference.class, ""));
        definitions.set(
                "geodaten",
                reference(TableReference.EXTENSIONS + "|" + GeoReference.EXTENSIONS, GeoReference.class, "geodaten."));
        return schema.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private static ObjectNode reference(String endings, Class<?> block, String prefix) {
        ObjectNode fileName =
                type("string").put("pattern", "\\.(" + endings + "|" + endings.toUpperCase(Locale.ROOT) + ")$");
        return anyOf(fileName, new CaseSchema("", List.of()).block(block, prefix));
    }

    /** {@code prefix} is empty or ends in a dot. */
    private ObjectNode block(Type model, String prefix) {
        ObjectNode block = type("object").put("additionalProperties", false);
        ObjectNode properties = block.putObject("properties");
        for (RecordKeys.Field field : RecordKeys.of(model).byKey().values()) {
            ObjectNode value = value(field.type(), field.range(), prefix + field.key());
            if (field.required()) {
                block.withArrayProperty("required").add(field.key());
                if (Notation.of(field.type()) == Notation.LIST) {
                    value.put("minItems", 1);
                }
            }
            ObjectNode labelled = label(field.required() ? value : orNull(value), prefix + field.key());
            properties.set(field.key(), field.required() ? labelled.without("x-vorgabe") : labelled);
        }
        for (SharedTable shared : SharedTable.in(model).values()) {
            properties.set(shared.key(), label(kind("tabelle", orNull(anyOf(table()))), prefix + shared.key()));
        }
        return block;
    }

    private ObjectNode label(ObjectNode value, String path) {
        KeyLabel.of(regelwerk, path).ifPresent(label -> {
            value.put("title", label.name());
            if (!label.help().isEmpty()) {
                value.put("description", label.help());
            }
            if (!label.ifEmpty().isEmpty()) {
                value.put("x-vorgabe", label.ifEmpty());
            }
            if (label.main()) {
                value.put("x-haupt", true);
            }
            label.examples()
                    .forEach(example -> value.withArrayProperty("examples").add(example));
        });
        return value;
    }

    private ObjectNode value(Type type, Range range, String path) {
        return switch (Notation.of(type)) {
            case TEXT -> type("string", "number");
            case NUMBER -> number("number", range);
            case INTEGER -> number("integer", range);
            case YES_NO -> kind("ja-nein", yesNo());
            case WORD -> words((Class<?>) type);
            case DATE -> date();
            case TIME -> kind("uhrzeit", type("string", "number"));
            case DURATION -> kind("dauer", type("string", "number"));
            case ZONE -> kind("zeitzone", type("string"));
            case FILE -> kind("datei", type("string"));
            case ZEITPUNKT -> kind("zeitpunkt", type("string"));
            case WOCHENTAGE -> kind("wochentage", anyOf(weekdays(), list(type("string"))));
            case TERMINE -> kind("termine", anyOf(list(date()), numberOr(KEINE, "integer", Range.DAYS)));
            case PEGEL -> pegel(range);
            case PEGELTABELLE -> pegeltabelle(range);
            case ZEITPEGEL -> kind("pegel-je-zeit", anyOf(pegel(range), pegeltabelle(range)));
            case BODENFAKTOR -> numberOr("^alternativ$", "number", Range.BODEN);
            case ABSORPTION -> kind("zahl-je-oktave", anyOf(number("number", range), byOctave(range)));
            case PUNKT -> kind("punkt", punkt(range));
            case LINIE -> kind("linie", points(2, range));
            case UMRISS ->
                kind("umriss", anyOf(points(3, range), list(points(3, range)).put("minItems", 1)));
            case LIST, BY_NAME, JE_ORT -> several(type, value(Notation.element(type), range, path));
            case BLOCK -> block(type, path + ".");
        };
    }

    private static ObjectNode several(Type type, ObjectNode element) {
        if (Notation.of(type) == Notation.LIST) {
            ObjectNode file = Notation.entryType(type) == Hindernisangabe.class
                    ? table().put("$ref", "#/definitions/geodaten")
                    : table();
            return Notation.entryType(type) == null
                    ? anyOf(list(element), element)
                    : anyOf(list(anyOf(element, file)), file);
        }
        ObjectNode byName = type("object").set("additionalProperties", orNull(element));
        return Notation.of(type) == Notation.BY_NAME ? byName : kind("je-ort", anyOf(element, byName));
    }

    private static ObjectNode pegel(Range range) {
        return kind("pegel", numberOr(KEINE, "number", range));
    }

    private ObjectNode pegeltabelle(Range range) {
        ObjectNode table = type("object", "string").put("pattern", KEINE).put("additionalProperties", false);
        kind("pegeltabelle", table);
        for (Zeit zeit : zeiten) {
            String key = Spelling.ofConstant(zeit);
            table.withObjectProperty("properties").set(key, label(orNull(pegel(range)), key));
        }
        return table;
    }

    private static ObjectNode byOctave(Range range) {
        ObjectNode table = type("object").put("additionalProperties", false);
        for (Oktave oktave : Oktave.values()) {
            table.withObjectProperty("properties")
                    .set(
                            Integer.toString(oktave.frequenz()),
                            orNull(number("number", range)).put("title", oktave.frequenz() + " Hz"));
        }
        return table;
    }

    private static ObjectNode date() {
        return kind("datum", type("string"));
    }

    private static ObjectNode weekdays() {
        ObjectNode word = type("string");
        List.of("taeglich", "werktag", "sonntag", "mo-fr").forEach(word.putArray("examples")::add);
        return word;
    }

    private static ObjectNode yesNo() {
        return JSON.objectNode()
                .set("enum", JSON.arrayNode().add(true).add(false).add("ja").add("nein"));
    }

    /** The standard words first, then the other names. */
    private static ObjectNode words(Class<?> raw) {
        ObjectNode choice = JSON.objectNode();
        ArrayNode values = choice.putArray("enum");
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
    private static ObjectNode number(String kind, Range range) {
        ObjectNode number = type(kind, "string")
                .put("minimum", range.min())
                .put("maximum", range.max())
                .put("pattern", NUMBER);
        String unit = range.unit().symbol();
        return unit.isEmpty() ? number : number.put("x-einheit", unit);
    }

    private static ObjectNode numberOr(String word, String kind, Range range) {
        return number(kind, range).put("pattern", word + "|" + NUMBER);
    }

    private static ObjectNode points(int min, Range range) {
        return list(punkt(range)).put("minItems", min);
    }

    private static ObjectNode punkt(Range ofKey) {
        ObjectNode punkt = type("array").put("minItems", 2).put("maxItems", 3);
        Stream.of(Range.COORDINATE, Range.COORDINATE, ofKey.ofHeights())
                .forEach(range -> punkt.withArrayProperty("items").add(number("number", range)));
        return punkt;
    }

    /** Tells the form which field to show. */
    private static ObjectNode kind(String name, ObjectNode value) {
        return value.put("x-art", name);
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
        return JSON.objectNode().set("anyOf", JSON.arrayNode().addAll(List.of(forms)));
    }

    private static ObjectNode type(String... kinds) {
        ObjectNode type = JSON.objectNode();
        Stream.of(kinds).forEach(type.putArray("type")::add);
        return type;
    }
}
