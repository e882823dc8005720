package de.pegelrecht.eingabe;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/**
 * A changed copy of a case, which can be written as YAML. A path names keys with dots between them, and list entries by
 * their number or by {@code *} for all: {@code teilflaechen.0.lek}.
 */
public final class Fallentwurf {
    /** A block of more values, or a list of more points, gets a line for each. */
    private static final int JE_ZEILE = 4;

    private static final Pattern UMBRUCH = Pattern.compile("\\R");

    private Knoten wurzel;

    Fallentwurf(Knoten wurzel) {
        this.wurzel = wurzel;
    }

    public void setze(String pfad, String wert) {
        wurzel = aendere(wurzel, List.of(pfad.split("\\.", -1)), new Knoten.Wert(0, wert));
    }

    /** Tells whether there was anything to remove. */
    public boolean entferne(String pfad) {
        Knoten davor = wurzel;
        wurzel = aendere(wurzel, List.of(pfad.split("\\.", -1)), null);
        return !wurzel.equals(davor);
    }

    /** Comments and anchors of the original are not kept, and its tables are written out. */
    public String alsYaml() {
        DumperOptions optionen = new DumperOptions();
        optionen.setSplitLines(false);
        optionen.setIndicatorIndent(2);
        optionen.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(optionen), optionen, YamlBaum.NUR_TEXT)
                .serialize(node(wurzel, true), text);
        return text.toString();
    }

    private static Knoten aendere(Knoten knoten, List<String> pfad, @Nullable Knoten neu) {
        String schritt = pfad.get(0);
        List<String> rest = pfad.subList(1, pfad.size());
        if (schritt.matches("\\*|\\d+")) {
            if (!(knoten instanceof Knoten.Liste liste)) {
                return aendere(knoten, rest, neu);
            }
            List<Knoten> elemente = IntStream.range(0, liste.elemente().size())
                    .mapToObj(i -> schritt.equals("*") || Integer.parseInt(schritt) == i
                            ? aendere(liste.elemente().get(i), rest, neu)
                            : liste.elemente().get(i))
                    .toList();
            return new Knoten.Liste(liste.zeile(), elemente, liste.kommaZweideutig());
        }
        Knoten.Tabelle tabelle = knoten instanceof Knoten.Tabelle eine ? eine : new Knoten.Tabelle(0, List.of());
        Optional<Knoten.Eintrag> alt = tabelle.eintrag(schritt);
        if (alt.isEmpty() && neu == null) {
            return knoten;
        }
        Knoten bisher = alt.map(Knoten.Eintrag::wert).orElse(new Knoten.Wert(0, ""));
        return tabelle.mit(schritt, rest.isEmpty() ? neu : aendere(bisher, rest, neu));
    }

    private static Node node(Knoten knoten, boolean oberster) {
        if (knoten instanceof Knoten.Liste liste) {
            boolean block = liste.elemente().stream()
                    .anyMatch(element -> element instanceof Knoten.Tabelle
                            || (element instanceof Knoten.Liste
                                    && liste.elemente().size() > JE_ZEILE));
            return new SequenceNode(
                    Tag.SEQ,
                    liste.elemente().stream()
                            .map(element -> node(element, false))
                            .toList(),
                    stil(block));
        }
        if (knoten instanceof Knoten.Tabelle tabelle) {
            boolean block = oberster
                    || tabelle.eintraege().size() > JE_ZEILE
                    || tabelle.eintraege().stream().anyMatch(eintrag -> !(eintrag.wert() instanceof Knoten.Wert));
            return new MappingNode(
                    Tag.MAP,
                    tabelle.eintraege().stream()
                            .map(eintrag -> new NodeTuple(text(eintrag.schluessel()), node(eintrag.wert(), false)))
                            .toList(),
                    stil(block));
        }
        return text(((Knoten.Wert) knoten).text());
    }

    private static Node text(String text) {
        return new ScalarNode(
                Tag.STR,
                text,
                null,
                null,
                YamlBaum.LEER.contains(text) || UMBRUCH.matcher(text).find()
                        ? DumperOptions.ScalarStyle.DOUBLE_QUOTED
                        : DumperOptions.ScalarStyle.PLAIN);
    }

    private static DumperOptions.FlowStyle stil(boolean block) {
        return block ? DumperOptions.FlowStyle.BLOCK : DumperOptions.FlowStyle.FLOW;
    }
}
