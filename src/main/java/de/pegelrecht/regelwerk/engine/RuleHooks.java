package de.pegelrecht.regelwerk.engine;

import java.util.List;
import java.util.function.Consumer;

/**
 * How the workshop watches and alters a run of the rules.
 *
 * @param onFired is told the {@link RuleSource#id} of each rule that fires
 * @param onLoaded is told the folders of each set of rules that a case uses
 * @param suspended the id of a rule that must not fire; empty for none
 * @param variant the number of the variant that fires in its place; see {@link RuleTexts#withVariants}
 */
public record RuleHooks(Consumer<String> onFired, Consumer<List<String>> onLoaded, String suspended, int variant) {
    static final RuleHooks NONE = new RuleHooks(id -> {}, folder -> {}, "", -1);

    /** Stands between a variant's name and its number. */
    static final String SEPARATOR = " ~ ";

    /** A variant matches only while this fact with its number is in the session. Public for the compiled rules. */
    public record VariantSwitch(int number) {}

    public static RuleHooks watching(Consumer<String> onFired, Consumer<List<String>> onLoaded) {
        return new RuleHooks(onFired, onLoaded, "", -1);
    }

    public static RuleHooks replacing(RuleSource rule, int variant) {
        return new RuleHooks(id -> {}, folder -> {}, rule.id(), variant);
    }
}
