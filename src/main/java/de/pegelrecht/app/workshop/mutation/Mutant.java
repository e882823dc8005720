package de.pegelrecht.app.workshop.mutation;

import de.pegelrecht.regelwerk.engine.RuleSource;
import org.jspecify.annotations.Nullable;

/**
 * A rule with one small change, or without the rule at all.
 *
 * @param line of the change in the rule's file
 * @param change what was changed, such as "55 → 56"
 * @param text the changed rule; null if it is dropped
 * @param inCondition the change may make the rule fire where it did not
 */
public record Mutant(
        RuleSource rule, int line, String change, @Nullable String text, boolean inCondition) {
    /** The line as changed. */
    public String changedLine() {
        return text == null
                ? change
                : text.lines()
                        .skip(line - (long) rule.line())
                        .findFirst()
                        .orElseThrow()
                        .replaceAll("\\s*//.*", "")
                        .strip()
                        .replaceAll("\\s+", " ");
    }

    /** Names it in the list of equivalent mutants, whatever is added to its file elsewhere. */
    public String key() {
        return rule.file() + " | " + rule.name() + " | " + changedLine();
    }
}
