package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.Punkt;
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
public final class Schema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final String ZAHL = "^[-+−]?[0-9]+([.,][0-9]+)?( ?[^0-9].*)?$";
    private static final String KEINE = "^[Kk]einer?$";
    private static final Map<Class<?>, String> TEXTE = Map.of(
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
    public record Modell(List<String> namen, Class<? extends Fall> art, List<Zeit> zeiten) implements Benannt {}

    private Schema(String regelwerk, List<Zeit> zeiten) {
        this.regelwerk = regelwerk;
        this.zeiten = zeiten;
    }

    public static String von(List<Modell> modelle) {
        ObjectNode schema = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Pegelrecht: Falldatei im Format " + Ergebnis.FORMAT)
                .put("type", "object");
        schema.putArray("required").add("format").add("regelwerk");
        ObjectNode kopf = schema.putObject("properties");
        kopf.putObject("format").put("const", Ergebnis.FORMAT);
        ArrayNode namen = kopf.putObject("regelwerk").putArray("enum");
        ArrayNode weichen = schema.putArray("allOf");
        ObjectNode definitionen = schema.putObject("definitions");
        for (Modell modell : modelle) {
            String name = modell.namen().get(0);
            namen.add(name);
            ObjectNode weiche = weichen.addObject();
            ObjectNode wenn = weiche.putObject("if");
            wenn.putArray("required").add("regelwerk");
            wenn.putObject("properties").putObject("regelwerk").put("const", name);
            weiche.putObject("then").put("$ref", "#/definitions/" + name);
            Schema eines = new Schema(name, modell.zeiten());
            definitionen.set(name, eines.beschrifte(eines.block(modell.art(), ""), ""));
        }
        ObjectNode dateiname = typ("string")
                .put(
                        "pattern",
                        "\\.(" + Tabellenverweis.ENDUNGEN + "|" + Tabellenverweis.ENDUNGEN.toUpperCase(Locale.ROOT)
                                + ")$");
        definitionen.set("tabelle", einesVon(dateiname, new Schema("", List.of()).block(Tabellenverweis.class, "")));
        return schema.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    /** {@code weg} is empty or ends in a dot. */
    private ObjectNode block(Class<?> art, String weg) {
        ObjectNode block = typ("object").put("additionalProperties", false);
        ObjectNode angaben = block.putObject("properties");
        for (Bauplan.Feld feld : Bauplan.von(art).nachKern().values()) {
            ObjectNode wert = wert(feld.typ(), feld.spanne(), weg + feld.schluessel());
            if (feld.pflicht()) {
                block.withArrayProperty("required").add(feld.schluessel());
                if (Bauplan.klasse(feld.typ()) == List.class) {
                    wert.put("minItems", 1);
                }
            }
            angaben.set(feld.schluessel(), beschrifte(feld.pflicht() ? wert : oderLeer(wert), weg + feld.schluessel()));
        }
        Sammeltabelle.in(art)
                .values()
                .forEach(eine -> angaben.set(
                        eine.schluessel(),
                        beschrifte(oderLeer(einesVon(tabelle())).put("x-art", "tabelle"), weg + eine.schluessel())));
        return block;
    }

    private ObjectNode beschrifte(ObjectNode wert, String pfad) {
        Beschriftung.von(regelwerk, pfad).ifPresent(schild -> {
            wert.put("title", schild.name());
            if (!schild.hilfe().isEmpty()) {
                wert.put("description", schild.hilfe());
            }
            if (schild.haupt()) {
                wert.put("x-haupt", true);
            }
            schild.beispiele()
                    .forEach(beispiel -> wert.withArrayProperty("examples").add(beispiel));
        });
        return wert;
    }

    private ObjectNode wert(Type typ, Zahlen.@Nullable Spanne spanne, String pfad) {
        if (!(typ instanceof ParameterizedType generisch)) {
            Class<?> klasse = (Class<?>) typ;
            if (Bauplan.istBlock(klasse)) {
                return block(klasse, pfad + ".");
            }
            if (TEXTE.containsKey(klasse)) {
                return (klasse == LocalTime.class || klasse == Duration.class ? typ("string", "number") : typ("string"))
                        .put("x-art", TEXTE.get(klasse));
            }
            return klasse.isRecord()
                    ? verbund(klasse, requireNonNullElse(spanne, Zahlen.PEGEL))
                    : einzeln(klasse, spanne);
        }
        Type[] argumente = generisch.getActualTypeArguments();
        ObjectNode element = wert(argumente[argumente.length - 1], spanne, pfad);
        if (generisch.getRawType() == List.class) {
            return Bauplan.eintragsart(typ) == null
                    ? einesVon(liste(element), element)
                    : einesVon(liste(einesVon(element, tabelle())), tabelle());
        }
        ObjectNode jeName = typ("object").set("additionalProperties", oderLeer(element));
        return generisch.getRawType() == Map.class
                ? jeName
                : einesVon(element, jeName).put("x-art", "je-ort");
    }

    private ObjectNode verbund(Class<?> klasse, Zahlen.Spanne spanne) {
        if (klasse == Pegelangabe.class) {
            return zahl("number", spanne).put("pattern", KEINE + "|" + ZAHL).put("x-art", "pegel");
        } else if (klasse == Pegeltabelle.class) {
            ObjectNode tabelle = typ("object", "string")
                    .put("pattern", KEINE)
                    .put("additionalProperties", false)
                    .put("x-art", "pegeltabelle");
            zeiten.forEach(zeit -> tabelle.withObjectProperty("properties")
                    .set(
                            Spelling.ofConstant(zeit),
                            beschrifte(oderLeer(verbund(Pegelangabe.class, spanne)), Spelling.ofConstant(zeit))));
            return tabelle;
        } else if (klasse == Zeitpegel.class) {
            return einesVon(verbund(Pegelangabe.class, spanne), verbund(Pegeltabelle.class, spanne))
                    .put("x-art", "pegel-je-zeit");
        } else if (klasse == Punkt.class) {
            return punkt().put("x-art", "punkt");
        } else if (klasse == Linie.class) {
            return liste(punkt()).put("minItems", 2).put("x-art", "linie");
        } else if (klasse == Umriss.class) {
            ObjectNode ring = liste(punkt()).put("minItems", 3);
            return einesVon(ring, liste(ring).put("minItems", 1)).put("x-art", "umriss");
        } else if (klasse == Bodenfaktor.class) {
            return zahl("number", Zahlen.BODEN).put("pattern", "^alternativ$|" + ZAHL);
        } else if (klasse == Wochentage.class) {
            ObjectNode wort = typ("string");
            wort.putArray("examples")
                    .add("taeglich")
                    .add("werktag")
                    .add("sonntag")
                    .add("mo-fr");
            return einesVon(wort, liste(typ("string"))).put("x-art", "wochentage");
        } else if (klasse == Termine.class) {
            return einesVon(
                            liste(wert(LocalDate.class, null, "")),
                            zahl("integer", Zahlen.TAGE).put("pattern", KEINE + "|" + ZAHL))
                    .put("x-art", "termine");
        }
        throw new IllegalStateException("no schema for " + klasse);
    }

    private static ObjectNode einzeln(Class<?> klasse, Zahlen.@Nullable Spanne spanne) {
        if (klasse == String.class) {
            return typ("string", "number");
        } else if (klasse == double.class || klasse == Double.class) {
            return zahl("number", requireNonNullElse(spanne, Zahlen.PEGEL));
        } else if (klasse == int.class || klasse == Integer.class) {
            return zahl("integer", requireNonNullElse(spanne, Zahlen.ANZAHL));
        }
        ObjectNode wahl = JSON.objectNode();
        ArrayNode werte = wahl.putArray("enum");
        if (!klasse.isEnum()) {
            werte.add(true).add(false).add("ja").add("nein");
            return wahl.put("x-art", "ja-nein");
        }
        Set<String> weitere = new LinkedHashSet<>();
        for (Object konstante : klasse.getEnumConstants()) {
            List<String> namen = Woerter.namen((Enum<?>) konstante);
            werte.add(namen.get(0));
            wahl.withObjectProperty("x-namen").put(namen.get(0), Beschriftung.wert((Enum<?>) konstante));
            weitere.addAll(namen);
        }
        werte.forEach(wert -> weitere.remove(wert.asText()));
        weitere.forEach(werte::add);
        return wahl;
    }

    /** A number may also be text with a decimal comma or a unit, whose range only the program checks. */
    private static ObjectNode zahl(String art, Zahlen.Spanne spanne) {
        ObjectNode zahl = typ(art, "string")
                .put("minimum", spanne.von())
                .put("maximum", spanne.bis())
                .put("pattern", ZAHL);
        String einheit = spanne.einheit().zeichen();
        return einheit.isEmpty() ? zahl : zahl.put("x-einheit", einheit);
    }

    private static ObjectNode punkt() {
        ObjectNode punkt = typ("array").put("minItems", 2).put("maxItems", 3);
        Stream.of(Zahlen.KOORDINATE, Zahlen.KOORDINATE, Zahlen.HOEHE)
                .forEach(spanne -> punkt.withArrayProperty("items").add(zahl("number", spanne)));
        return punkt;
    }

    /** An empty value counts as not stated. */
    private static ObjectNode oderLeer(ObjectNode wert) {
        ObjectNode kopie = wert.deepCopy();
        if (kopie.has("anyOf")) {
            kopie.withArrayProperty("anyOf").add(typ("null"));
        } else if (kopie.has("enum")) {
            kopie.withArrayProperty("enum").addNull();
        } else {
            kopie.withArrayProperty("type").add("null");
        }
        return kopie;
    }

    private static ObjectNode tabelle() {
        return JSON.objectNode().put("$ref", "#/definitions/tabelle");
    }

    private static ObjectNode liste(ObjectNode element) {
        return typ("array").set("items", element);
    }

    private static ObjectNode einesVon(ObjectNode... formen) {
        ObjectNode wahl = JSON.objectNode();
        wahl.putArray("anyOf").addAll(List.<JsonNode>of(formen));
        return wahl;
    }

    private static ObjectNode typ(String... arten) {
        ObjectNode typ = JSON.objectNode();
        Stream.of(arten).forEach(typ.putArray("type")::add);
        return typ;
    }
}
