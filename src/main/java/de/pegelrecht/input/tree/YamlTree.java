package de.pegelrecht.input.tree;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML into a tree, with anchors and merge keys resolved. */
public final class YamlTree {
    public static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    /** YAML's own typing would make 22:00 a number; the model decides what a value means. */
    public static final Resolver TEXT_ONLY = new Resolver() {
        @Override
        protected void addImplicitResolvers() {}
    };

    private final String file;
    private long remaining;

    private YamlTree(String file, String text) {
        this.file = file;
        this.remaining = (long) text.length() + CaseLimits.COPIED_VALUES;
    }

    public static CaseNode read(String file, String text) {
        int shortLines = (int)
                text.lines().takeWhile(line -> line.length() <= CaseLimits.LINE).count();
        if (text.length() > CaseLimits.LINE && shortLines < text.lines().count()) {
            throw new FallUnlesbar(
                    file,
                    shortLines + 1,
                    "Die Zeile ist länger als " + CaseLimits.LINE + " Zeichen. Verteilen Sie sie auf mehrere.");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(CaseLimits.BYTES);
        options.setNestingDepthLimit(CaseLimits.DEPTH);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Node root;
        try {
            // Text pasted from a document brings no-break spaces, which YAML would take for letters.
            StreamReader characters = new StreamReader(text.replace('\u00A0', ' '));
            root = new Composer(new ParserImpl(characters, options), TEXT_ONLY, options).getSingleNode();
        } catch (MarkedYAMLException e) {
            throw syntaxError(file, e);
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            throw new FallUnlesbar(
                    file,
                    (int) before.chars().filter(c -> c == '\n').count() + 1,
                    "Die Datei enthält Steuerzeichen. Speichern Sie den Fall als reinen Text (YAML oder JSON).");
        } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new FallUnlesbar(
                    file, 0, "Die Datei ist kein lesbares YAML oder zu tief verschachtelt. Prüfen Sie die Klammern.");
        }
        return root == null ? new CaseNode.Scalar(1, "") : new YamlTree(file, text).node(root, 0);
    }

    private CaseNode node(Node yaml, int depth) {
        int line = line(yaml);
        if (depth > CaseLimits.DEPTH || --remaining < 0) {
            throw new FallUnlesbar(
                    file, line, "Die Verweise (*name) enthalten sich selbst oder sind zu viele. Lösen Sie sie auf.");
        }
        if (yaml instanceof ScalarNode value) {
            boolean blank = Tag.NULL.equals(value.getTag()) || (value.isPlain() && NULLS.contains(value.getValue()));
            return new CaseNode.Scalar(line, blank ? "" : value.getValue());
        }
        if (yaml instanceof SequenceNode list) {
            List<CaseNode> elements = new ArrayList<>();
            list.getValue().forEach(element -> elements.add(node(element, depth + 1)));
            return new CaseNode.Sequence(line, elements, hasAmbiguousComma(list));
        }
        return mapping((MappingNode) yaml, depth);
    }

    private CaseNode mapping(MappingNode yaml, int depth) {
        List<CaseNode.Entry> entries = new ArrayList<>();
        List<CaseNode> merged = new ArrayList<>();
        for (NodeTuple pair : yaml.getValue()) {
            if (!(pair.getKeyNode() instanceof ScalarNode key)) {
                throw new FallUnlesbar(
                        file, line(pair.getKeyNode()), "Vor dem Doppelpunkt muss ein Name stehen, keine Klammer.");
            }
            CaseNode value = node(pair.getValueNode(), depth + 1);
            if (key.getValue().equals("<<")) {
                merged.addAll(value instanceof CaseNode.Sequence list ? list.elements() : List.of(value));
            } else {
                entries.add(new CaseNode.Entry(line(key), key.getValue(), value));
            }
        }
        for (CaseNode template : merged) {
            if (!(template instanceof CaseNode.Mapping mapping)) {
                throw new FallUnlesbar(file, template.line(), "Nach „<<:“ muss ein Verweis auf einen Block stehen.");
            }
            Set<String> present = new HashSet<>();
            entries.forEach(entry -> present.add(Spelling.normalized(entry.key())));
            mapping.entries().stream()
                    .filter(entry -> !present.contains(Spelling.normalized(entry.key())))
                    .forEach(entries::add);
        }
        return new CaseNode.Mapping(line(yaml), entries);
    }

    /** In {@code [55,4]} the comma may separate two numbers or be a decimal comma; {@code [1.5,2]} is clear. */
    private static boolean hasAmbiguousComma(SequenceNode list) {
        List<Node> elements = list.getValue();
        if (list.getFlowStyle() != DumperOptions.FlowStyle.FLOW) {
            return false;
        }
        for (int i = 1; i < elements.size(); i++) {
            if (elements.get(i - 1) instanceof ScalarNode before
                    && elements.get(i) instanceof ScalarNode after
                    && before.getEndMark().getIndex() + 1
                            == after.getStartMark().getIndex()
                    && before.isPlain()
                    && after.isPlain()
                    && before.getValue().matches("[+-]?\\d+")
                    && after.getValue().matches("\\d+( ?\\p{L}.*)?")) {
                return true;
            }
        }
        return false;
    }

    private static int line(Node yaml) {
        return yaml.getStartMark().getLine() + 1;
    }

    private static FallUnlesbar syntaxError(String file, MarkedYAMLException e) {
        String problem = e.getProblem() + " " + e.getContext();
        Mark position = e.getProblemMark();
        String message;
        if (problem.contains("TAB")) {
            message = "Die Zeile enthält einen Tabulator. Rücken Sie mit Leerzeichen ein.";
        } else if (problem.contains("undefined alias")) {
            message = "Zu diesem Verweis (*name) gibt es davor keinen Anker (&name). Prüfen Sie den Namen.";
        } else if (problem.contains("single document")) {
            message = "Nach „---“ beginnt ein zweiter Fall. Speichern Sie jeden Fall in einer eigenen Datei.";
        } else if (problem.contains("quoted scalar")) {
            position = e.getContextMark();
            message = "Ein Anführungszeichen wird nicht geschlossen, oder im Text steht ein „\\“. Setzen Sie den Text"
                    + " in einfache Anführungszeichen ('…').";
        } else if (problem.contains("flow")) {
            position = e.getContextMark();
            message = "Eine Klammer wird nicht geschlossen, oder darin fehlt ein Komma. Prüfen Sie { } und [ ].";
        } else if (problem.contains("simple key")) {
            position = e.getContextMark();
            message = "Nach dem Namen fehlt der Doppelpunkt oder das Leerzeichen dahinter. Schreiben Sie „name: wert“.";
        } else if (problem.contains("mapping values")) {
            message = "An dieser Stelle darf kein Doppelpunkt stehen. Prüfen Sie die Einrückung und die Zeile davor;"
                    + " Text mit Doppelpunkt gehört in Anführungszeichen.";
        } else {
            message = "Die Zeile ist kein gültiges YAML. Prüfen Sie die Einrückung; Text mit Sonderzeichen gehört in"
                    + " Anführungszeichen.";
        }
        return new FallUnlesbar(file, position == null ? 0 : position.getLine() + 1, message);
    }
}
