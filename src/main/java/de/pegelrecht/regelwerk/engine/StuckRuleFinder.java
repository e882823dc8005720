package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.fakten.Regel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;

/** Tells from a thread's stack which rule it is busy with. */
final class StuckRuleFinder {
    private static final int MAX_NAMED = 3;

    private final Path folder;
    private final List<RuleSource> rules;
    private final List<RuleSource> editedRules;

    /**
     * @param inRuleCode the thread runs what the expert wrote, not Drools' search for matches
     * @param edited the shipped rules do not have this text
     */
    record Suspects(List<RuleSource> rules, boolean inRuleCode, boolean edited) {}

    StuckRuleFinder(RuleTexts texts, Path folder) {
        this.folder = folder;
        Map<String, String> shipped = RuleTexts.shipped().files();
        rules = texts.files().entrySet().stream()
                .flatMap(file -> rules(RuleFile.of(file.getKey(), file.getValue())))
                .toList();
        editedRules = rules.stream()
                .filter(rule -> !shipped.getOrDefault(rule.file(), "").contains(rule.text()))
                .toList();
    }

    /** Unlike {@link RuleSource#parse}, this also finds a rule whose {@code end} does not begin a line. */
    private static Stream<RuleSource> rules(RuleFile file) {
        return file.rules().stream()
                .flatMap(outline ->
                        RuleSource.parse(file.path(), file.text().substring(outline.rule(), outline.end()) + "\nend")
                                .stream()
                                .map(rule -> new RuleSource(
                                        file.path(),
                                        file.line(outline.rule()),
                                        rule.name(),
                                        rule.fundstelle(),
                                        "",
                                        file.content().substring(outline.rule(), outline.end()))));
    }

    /**
     * Empty where Drools is at work on a shipped rule: then it is the case that is large.
     *
     * @param firingRule the rule whose consequence is running
     * @param nextRule the rule at the head of the agenda
     */
    Optional<Suspects> find(StackTraceElement[] stack, @Nullable Rule firingRule, @Nullable Rule nextRule) {
        if (firingRule != null) {
            List<RuleSource> source = source(firingRule, rules);
            return Optional.of(new Suspects(source, true, editedRules.containsAll(source)));
        }
        boolean inRuleCode =
                Stream.of(stack).anyMatch(frame -> frame.getClassName().startsWith(RuleTexts.ROOT + "."));
        List<RuleSource> suspects = List.of();
        if (contains(stack, "RuleNetworkEvaluator") && nextRule != null) {
            suspects = source(nextRule, editedRules);
        } else if (inRuleCode
                || contains(stack, "AlphaNode")
                || contains(stack, "org.mvel2")
                || contains(stack, "java.util.regex")) {
            // Tests on a single fact run before any rule has its turn.
            suspects = editedRules;
        }
        return suspects.isEmpty() ? Optional.empty() : Optional.of(new Suspects(suspects, inRuleCode, true));
    }

    /** File and line of each suspect, then what it does. */
    String message(Suspects suspects, String problem) {
        if (suspects.rules().isEmpty()) {
            return folder + ": Eine Regel " + problem;
        }
        String places = suspects.rules().stream()
                .limit(MAX_NAMED)
                .map(rule -> new Regel(rule.name(), rule.fundstelle()).text() + " in " + folder.resolve(rule.file())
                        + ":" + rule.line())
                .collect(Collectors.joining(" oder "));
        return "Die Regel " + places + (suspects.rules().size() > MAX_NAMED ? " oder eine andere geänderte " : " ")
                + problem;
    }

    List<RuleSource> rules() {
        return rules;
    }

    private static List<RuleSource> source(Rule rule, List<RuleSource> among) {
        String id = RuleSource.id(rule.getPackageName(), rule.getName());
        return among.stream().filter(each -> each.id().equals(id)).toList();
    }

    private static boolean contains(StackTraceElement[] stack, String className) {
        return Stream.of(stack).anyMatch(frame -> frame.getClassName().contains(className));
    }
}
