package de.pegelrecht.input.casefile;

import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.YamlTree;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
public final class CaseDraft {
    /** A block of more values, or a list of more points, gets a line for each. */
    private static final int MAX_PER_LINE = 4;

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    private CaseNode root;

    public CaseDraft(CaseNode root) {
        this.root = root;
    }

    public void set(String path, String value) {
        root = change(root, List.of(path.split("\\.", -1)), new CaseNode.Scalar(0, value));
    }

    /** Tells whether there was anything to remove. */
    public boolean remove(String path) {
        CaseNode before = root;
        root = change(root, List.of(path.split("\\.", -1)), null);
        return !root.equals(before);
    }

    /** Comments and anchors of the original are not kept, and its tables are written out. */
    public String toYaml() {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(options), options, YamlTree.TEXT_ONLY)
                .serialize(yamlNode(root, true), text);
        return text.toString();
    }

    private static CaseNode change(CaseNode node, List<String> path, @Nullable CaseNode value) {
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (step.matches("\\*|\\d+")) {
            if (!(node instanceof CaseNode.Sequence list)) {
                return change(node, rest, value);
            }
            List<CaseNode> elements = IntStream.range(0, list.elements().size())
                    .mapToObj(i -> step.equals("*") || Integer.parseInt(step) == i
                            ? change(list.elements().get(i), rest, value)
                            : list.elements().get(i))
                    .toList();
            return new CaseNode.Sequence(list.line(), elements, list.ambiguousComma());
        }
        CaseNode.Mapping mapping = node instanceof CaseNode.Mapping block ? block : new CaseNode.Mapping(0, List.of());
        Optional<CaseNode.Entry> old = mapping.entry(step);
        if (old.isEmpty() && value == null) {
            return node;
        }
        CaseNode previous = old.map(CaseNode.Entry::value).orElse(new CaseNode.Scalar(0, ""));
        return mapping.with(step, rest.isEmpty() ? value : change(previous, rest, value));
    }

    private static Node yamlNode(CaseNode node, boolean top) {
        if (node instanceof CaseNode.Sequence list) {
            boolean block = list.elements().stream()
                    .anyMatch(element -> element instanceof CaseNode.Mapping
                            || (element instanceof CaseNode.Sequence
                                    && list.elements().size() > MAX_PER_LINE));
            Stream<Node> elements = list.elements().stream().map(element -> yamlNode(element, false));
            return new SequenceNode(Tag.SEQ, elements.toList(), style(block));
        }
        if (node instanceof CaseNode.Mapping mapping) {
            boolean block = top
                    || mapping.entries().size() > MAX_PER_LINE
                    || mapping.entries().stream().anyMatch(entry -> !(entry.value() instanceof CaseNode.Scalar));
            Stream<NodeTuple> entries = mapping.entries().stream()
                    .map(entry -> new NodeTuple(text(entry.key()), yamlNode(entry.value(), false)));
            return new MappingNode(Tag.MAP, entries.toList(), style(block));
        }
        return text(((CaseNode.Scalar) node).text());
    }

    private static Node text(String text) {
        boolean quoted =
                YamlTree.NULLS.contains(text) || LINE_BREAK.matcher(text).find();
        DumperOptions.ScalarStyle style =
                quoted ? DumperOptions.ScalarStyle.DOUBLE_QUOTED : DumperOptions.ScalarStyle.PLAIN;
        return new ScalarNode(Tag.STR, text, null, null, style);
    }

    private static DumperOptions.FlowStyle style(boolean block) {
        return block ? DumperOptions.FlowStyle.BLOCK : DumperOptions.FlowStyle.FLOW;
    }
}
