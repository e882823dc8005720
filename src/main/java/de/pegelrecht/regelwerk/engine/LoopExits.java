package de.pegelrecht.regelwerk.engine;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each loop of a rule file a point at which {@link Watchdog} can end it, since Java has no safe way to
 * stop a thread from outside. No line moves.
 */
final class LoopExits {
    private static final Pattern HEAD = Pattern.compile("(?<![\\w$.])(?:(?:while|for)\\s*\\(|do(?=\\s*\\{))");
    private static final Pattern DO = Pattern.compile("(?<![\\w$.])do(?![\\w$])");
    private static final String EXIT = Watchdog.class.getName() + ".exitPoint()";

    private LoopExits() {}

    static String addTo(String content) {
        String code = RuleFile.of("", content).code();
        boolean hasDo = DO.matcher(code).find();
        TreeMap<Integer, String> insertions = new TreeMap<>();
        for (Matcher head = HEAD.matcher(code); head.find(); ) {
            int body = body(code, head.end(), head.group().endsWith("(") ? 1 : 0);
            if (code.startsWith("{", body)) {
                insertions.put(body + 1, EXIT + ";");
            } else if (body < code.length()
                    // "while (…);" may be the end of a "do".
                    && !(hasDo && code.startsWith(";", body))) {
                insertions.put(body, " if (" + EXIT + ") {} else ");
            }
        }
        StringBuilder text = new StringBuilder(content);
        for (Map.Entry<Integer, String> insertion : insertions.descendingMap().entrySet()) {
            text.insert(insertion.getKey().intValue(), insertion.getValue());
        }
        return text.toString();
    }

    /** The first character after so many brackets have closed. */
    private static int body(String code, int from, int brackets) {
        int position = from;
        int open = brackets;
        while (position < code.length() && (open > 0 || Character.isWhitespace(code.charAt(position)))) {
            char character = code.charAt(position++);
            open += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
        }
        return position;
    }
}
