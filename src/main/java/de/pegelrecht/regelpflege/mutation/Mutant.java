package de.pegelrecht.regelpflege.mutation;

import de.pegelrecht.regelwerk.engine.RuleSource;
import org.jspecify.annotations.Nullable;

/**
 * A rule with one small change, or without the rule at all.
 *
 * @param zeile of the change in the rule's file
 * @param aenderung what was changed, such as "55 → 56"
 * @param text the changed rule; null if it is dropped
 * @param inBedingung the change may make the rule fire where it did not
 */
public record Mutant(
        RuleSource regel,
        int zeile,
        String aenderung,
        @Nullable String text,
        boolean inBedingung) {
    /** The line as changed. */
    public String neueZeile() {
        return text == null
                ? aenderung
                : text.lines()
                        .skip(zeile - (long) regel.line())
                        .findFirst()
                        .orElseThrow()
                        .replaceAll("\\s*//.*", "")
                        .strip()
                        .replaceAll("\\s+", " ");
    }

    /** Names it in the list of equivalent mutants, whatever is added to its file elsewhere. */
    public String schluessel() {
        return regel.file() + " | " + regel.name() + " | " + neueZeile();
    }
}
