package de.pegelrecht.input.form;

import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.YamlTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;
import org.yaml.snakeyaml.tokens.Token;

/** Carries the comments of a YAML file over to a rewritten one, each to the key that it stood with. */
final class YamlComments {
    private record Comment(int line, String text, boolean ownLine) {}

    private YamlComments() {}

    /** No value in {@code rewritten} may span lines. A comment whose key is gone moves to the end. */
    static String transfer(String old, CaseNode oldTree, String rewritten) {
        NavigableMap<Integer, String> oldPaths = new TreeMap<>();
        visit(oldTree, "", (path, line) -> oldPaths.putIfAbsent(line, path));
        Map<String, Integer> newLines = new HashMap<>();
        visit(YamlTree.read("", rewritten), "", newLines::putIfAbsent);
        Map<Integer, List<Comment>> byLine = new HashMap<>();
        for (Comment comment : read(old)) {
            Map.Entry<Integer, String> path =
                    comment.ownLine() ? oldPaths.ceilingEntry(comment.line()) : oldPaths.floorEntry(comment.line());
            int line = path == null ? 0 : newLines.getOrDefault(path.getValue(), 0);
            byLine.computeIfAbsent(line, key -> new ArrayList<>()).add(comment);
        }
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (String line : rewritten.lines().toList()) {
            String indent =
                    line.substring(0, line.length() - line.stripLeading().length());
            StringBuilder trailing = new StringBuilder();
            for (Comment comment : byLine.getOrDefault(++number, List.of())) {
                if (comment.ownLine()) {
                    text.append(indent).append(comment.text()).append('\n');
                } else {
                    trailing.append("  ").append(comment.text());
                }
            }
            text.append(line).append(trailing).append('\n');
        }
        byLine.getOrDefault(0, List.of())
                .forEach(comment -> text.append(comment.text()).append('\n'));
        return text.toString();
    }

    /** An entry of a list is found by its id, so that it may move, and else by its position. */
    private static void visit(CaseNode node, String path, BiConsumer<String, Integer> visitor) {
        if (node instanceof CaseNode.Mapping mapping) {
            for (CaseNode.Entry entry : mapping.entries()) {
                String next = path + "\n" + entry.key();
                visitor.accept(next, entry.line());
                visit(entry.value(), next, visitor);
            }
        } else if (node instanceof CaseNode.Sequence list) {
            for (int i = 0; i < list.elements().size(); i++) {
                CaseNode element = list.elements().get(i);
                String next = path + "\n" + element.id().orElse("#" + i);
                visitor.accept(next, element.line());
                visit(element, next, visitor);
            }
        }
    }

    private static List<Comment> read(String yaml) {
        LoaderOptions options = new LoaderOptions().setProcessComments(true);
        options.setCodePointLimit(CaseLimits.BYTES);
        ScannerImpl reader = new ScannerImpl(new StreamReader(yaml.replace('\u00A0', ' ')), options);
        List<Comment> comments = new ArrayList<>();
        int lastWithContent = -1;
        try {
            while (!reader.checkToken(Token.ID.StreamEnd)) {
                Token token = reader.getToken();
                int line = token.getStartMark().getLine();
                if (!(token instanceof CommentToken comment)) {
                    boolean visible =
                            token.getEndMark().getIndex() > token.getStartMark().getIndex();
                    lastWithContent = visible && token.getEndMark().getColumn() > 0
                            ? token.getEndMark().getLine()
                            : lastWithContent;
                } else if (comment.getCommentType() != CommentType.BLANK_LINE) {
                    comments.add(new Comment(line + 1, "#" + comment.getValue(), line != lastWithContent));
                }
            }
        } catch (YAMLException e) {
            // Only JSON under a YAML name gets here, and that has no comments.
            return comments;
        }
        return comments;
    }
}
