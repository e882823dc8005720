package de.pegelrecht.input.tree;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.text.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Refuses a list that is too long before the tree of its YAML or JSON file has filled the heap. */
final class ListLengthCheck {
    static final String TOO_LONG =
            "Die Liste hat mehr als " + CaseLimits.ENTRIES + " Einträge. Teilen Sie den Fall auf.";

    private final String file;
    private final List<Level> open = new ArrayList<>();

    /** A list or a block that has begun. In a block, keys and values take turns. */
    private static final class Level {
        private final boolean isList;
        private int line;
        private int count;
        private String key = "";

        Level(boolean isList, int line) {
            this.isList = isList;
            this.line = line;
        }
    }

    private ListLengthCheck(String file) {
        this.file = file;
    }

    /** Syntax errors are left to the parser that builds the tree. */
    static void check(String file, byte[] content) {
        if (suspicious(content)
                && !new ListLengthCheck(file).scanJson(content)
                && longestLine(content) <= CaseLimits.LINE) {
            new ListLengthCheck(file).scanYaml(content);
        }
    }

    /** Spares other files the second pass: a long list needs that many dashes, or commas within outer bracket. */
    private static boolean suspicious(byte[] content) {
        int[] commas = new int[CaseLimits.DEPTH + 1];
        int depth = 0;
        int dashes = 0;
        for (int i = 0; i + 1 < content.length; i++) {
            switch (content[i]) {
                case '[', '{' -> {
                    depth = Math.min(depth + 1, CaseLimits.DEPTH);
                    commas[depth] = 0;
                }
                case ']', '}' -> depth = Math.max(depth - 1, 0);
                case ',' -> commas[depth]++;
                case '-' -> dashes += content[i + 1] <= ' ' ? 1 : 0;
                default -> {}
            }
            if (dashes > CaseLimits.ENTRIES || commas[depth] >= CaseLimits.ENTRIES) {
                return true;
            }
        }
        return false;
    }

    private static int longestLine(byte[] content) {
        int longest = 0;
        int length = 0;
        for (byte character : content) {
            length = character == '\n' || character == '\r' ? 0 : length + 1;
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** Returns whether the file is JSON. */
    private boolean scanJson(byte[] content) {
        try (JsonParser parser = JsonTree.JSON.createParser(reader(content))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isStructEnd()) {
                    end();
                    continue;
                }
                int line = parser.currentTokenLocation().getLineNr();
                count(token == JsonToken.FIELD_NAME ? parser.currentName() : "", line);
                if (token.isStructStart()) {
                    open.add(new Level(token == JsonToken.START_ARRAY, line));
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void scanYaml(byte[] content) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(CaseLimits.BYTES);
        try (Reader text = reader(content)) {
            ParserImpl parser = new ParserImpl(new StreamReader(text), options);
            while (parser.peekEvent() != null && open.size() <= CaseLimits.DEPTH) {
                Event token = parser.getEvent();
                int line = token.getStartMark().getLine() + 1;
                if (token instanceof NodeEvent) {
                    count(token instanceof ScalarEvent value ? value.getValue() : "", line);
                }
                if (token instanceof CollectionStartEvent) {
                    open.add(new Level(token instanceof SequenceStartEvent, line));
                } else if (token instanceof CollectionEndEvent) {
                    end();
                }
            }
        } catch (IOException | YAMLException | IllegalArgumentException | IndexOutOfBoundsException expected) {
            // Left to the parser that builds the tree.
        }
    }

    private static Reader reader(byte[] content) throws IOException {
        return Decoding.reader(new ByteArrayInputStream(content), Arrays.copyOf(content, 1 << 17));
    }

    private void count(String text, int line) {
        if (open.isEmpty()) {
            return;
        }
        Level level = open.get(open.size() - 1);
        level.count++;
        if (!level.isList && level.count % 2 == 1) {
            level.key = text;
            level.line = line;
        } else if (level.isList && level.count > CaseLimits.ENTRIES) {
            end();
            String path = open.stream()
                    .map(outer -> outer.isList ? "[" + (outer.count - 1) + "]" : "." + outer.key)
                    .collect(Collectors.joining())
                    .replaceFirst("^\\.", "");
            int start = open.isEmpty() ? level.line : open.get(open.size() - 1).line;
            throw new FallUnlesbar(file, List.of(new Fehler(start, path, TOO_LONG)));
        }
    }

    private void end() {
        open.remove(open.size() - 1);
    }
}
