package de.pegelrecht.regelwerk.engine;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Collectors;

/**
 * A mistake in a rule file, and in German what to do about it.
 *
 * @param file below the rules folder
 * @param line 0 for the file as a whole
 */
public record RuleError(String file, int line, String hint) {
    /** Stands between two mistakes in one message. */
    public static final String SEPARATOR = "\n\n";

    /** Each with {@code file:line}, its hint and the line itself. */
    static String text(Collection<RuleError> errors, RuleTexts texts, Path folder) {
        return errors.stream()
                .distinct()
                .sorted(Comparator.comparing(RuleError::file).thenComparingInt(RuleError::line))
                .map(each -> each.text(texts, folder))
                .collect(Collectors.joining(SEPARATOR));
    }

    private String text(RuleTexts texts, Path folder) {
        if (line < 1) {
            return folder.resolve(file) + ": " + hint;
        }
        return folder.resolve(file) + ":" + line + ": " + hint
                + texts.files()
                        .getOrDefault(file, "")
                        .lines()
                        .skip(line - 1L)
                        .findFirst()
                        .filter(content -> !content.isBlank())
                        .map(content -> "\n    " + content.strip())
                        .orElse("");
    }
}
