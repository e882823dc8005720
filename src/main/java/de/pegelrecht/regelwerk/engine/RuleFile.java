package de.pegelrecht.regelwerk.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rule file prepared for searching. A position means the same in all three texts.
 *
 * @param text without comments
 * @param code also without what stands between quotation marks
 */
public record RuleFile(String path, String content, String text, String code) {
    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("//[^\\n]*|/\\*(?s:.*?)\\*/|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"?");
    private static final Pattern KEYWORD = Pattern.compile("(?<![\\w$.])(?:rule|when|then|end)(?![\\w$])");

    /** Where the four words of a rule begin; -1 for one that is missing. */
    public record Outline(int rule, int when, int then, int end) {
        boolean complete() {
            return rule < when && when < then && then < end;
        }
    }

    public static RuleFile of(String path, String content) {
        char[] text = content.toCharArray();
        char[] code = content.toCharArray();
        for (Matcher match = COMMENT_OR_STRING.matcher(content); match.find(); ) {
            if (match.group(1) == null) {
                blank(text, match.start(), match.end());
                blank(code, match.start(), match.end());
            } else {
                blank(code, match.start(1), match.end(1));
            }
        }
        return new RuleFile(path, content, new String(text), new String(code));
    }

    /** The rules that have all their parts. */
    public List<Outline> rules() {
        return outlines().stream().filter(Outline::complete).toList();
    }

    List<Outline> outlines() {
        List<Outline> rules = new ArrayList<>();
        List<MatchResult> words = KEYWORD.matcher(code).results().toList();
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).group().equals("rule")) {
                List<MatchResult> parts = words.subList(i + 1, words.size()).stream()
                        .takeWhile(word -> !word.group().equals("rule"))
                        .toList();
                rules.add(new Outline(
                        words.get(i).start(), first(parts, "when"), first(parts, "then"), first(parts, "end")));
            }
        }
        return rules;
    }

    /** Where each statement of a consequence begins and ends, without its semicolon. */
    public List<Span> statements(Outline rule) {
        return Pattern.compile("[^;\\s][^;]*")
                .matcher(code)
                .region(rule.then() + "then".length(), rule.end())
                .results()
                .map(match -> new Span(match.start(), match.end()))
                .toList();
    }

    /** From a position up to, but without, another. */
    public record Span(int from, int to) {}

    /** The first match in the code between two positions. */
    public Optional<MatchResult> find(Pattern pattern, int from, int to) {
        return pattern.matcher(code)
                .region(from, to)
                .useTransparentBounds(true)
                .results()
                .findFirst();
    }

    /** The arguments of the call whose bracket opens just before this position. */
    List<String> arguments(int position) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int from = position;
        for (int i = position; i < code.length() && depth >= 0; i++) {
            char character = code.charAt(i);
            depth += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
            if (depth < 0 || (depth == 0 && character == ',')) {
                arguments.add(code.substring(from, i).strip());
                from = i + 1;
            }
        }
        return arguments.equals(List.of("")) ? List.of() : arguments;
    }

    public int line(int position) {
        return 1 + (int) code.chars().limit(position).filter(c -> c == '\n').count();
    }

    public RuleError error(int position, String hint) {
        return new RuleError(path, line(position), hint);
    }

    private static int first(List<MatchResult> words, String word) {
        return words.stream()
                .filter(each -> each.group().equals(word))
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(-1);
    }

    private static void blank(char[] characters, int from, int to) {
        for (int i = from; i < to; i++) {
            if (characters[i] != '\n') {
                characters[i] = ' ';
            }
        }
    }
}
