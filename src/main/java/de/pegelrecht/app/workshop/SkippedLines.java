package de.pegelrecht.app.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the lines of a feature that are meant to run but that Gherkin takes for a description, or for nothing. */
final class SkippedLines {
    private static final Pattern STEP = Pattern.compile("(Angenommen|Wenn|Dann|Und|Aber) ");
    private static final Pattern HEADING = Pattern.compile("Szenario(grundriss)?:");
    private static final Pattern MISTYPED = Pattern.compile("(?:[Aa]nge?n\\w*om+e?n|S[zc]?enario\\w*|Dan+)\\b");

    private SkippedLines() {}

    /** A message for each such line; {@code executed} holds the lines of the steps that do run. */
    static List<String> find(String file, String content, Set<Integer> executed) {
        List<String> messages = new ArrayList<>();
        List<String> lines = content.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean meantToRun = STEP.matcher(line).lookingAt()
                    || (MISTYPED.matcher(line).lookingAt()
                            && !HEADING.matcher(line).lookingAt());
            if (meantToRun && !executed.contains(i + 1)) {
                messages.add(Workspace.featureLine(file, i + 1)
                        + ": Diese Zeile würde nie ausgeführt. Prüfen Sie ihr erstes Wort, den Doppelpunkt hinter „Szenario“ und ob die Beispiele eine Zeile haben.\n    "
                        + line);
            }
        }
        return messages;
    }
}
