package de.pegelrecht.app.workshop.lint;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.ScenarioRunner;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.regelwerk.engine.RuleTexts;
import de.pegelrecht.text.German;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Runs the scenarios to find rules that loop, crash or leave a row undecided. Whether a scenario gets the result it
 * expects does not matter here.
 */
final class RuntimeCheck {
    private RuntimeCheck() {}

    /** At most one for each regulation: a loop is slow, and would show in most of its scenarios. */
    static List<String> errors(RuleRepository rules, SortedMap<String, String> features, DoubleConsumer progress) {
        List<Scenario> scenarios = Scenario.parse(features);
        AtomicInteger done = new AtomicInteger();
        Map<String, List<Scenario>> byRegelwerk = scenarios.stream()
                .collect(Collectors.groupingBy(
                        scenario -> scenario.file().replaceFirst("/.*", ""), TreeMap::new, Collectors.toList()));
        Map<String, String> findings = new LinkedHashMap<>();
        byRegelwerk.values().parallelStream()
                .map(group -> {
                    for (Scenario scenario : group) {
                        Optional<Finding> finding = tryOut(scenario, rules);
                        progress.accept((double) done.incrementAndGet() / scenarios.size());
                        if (finding.isPresent()) {
                            return finding;
                        }
                    }
                    return Optional.<Finding>empty();
                })
                .flatMap(Optional::stream)
                .forEachOrdered(finding ->
                        findings.putIfAbsent(finding.message(), finding.message() + "\n    " + finding.scenario()));
        return List.copyOf(findings.values());
    }

    private record Finding(String message, String scenario) {}

    private static Optional<Finding> tryOut(Scenario scenario, RuleRepository rules) {
        Set<String> loaded = ConcurrentHashMap.newKeySet();
        return ScenarioRunner.run(scenario, rules.with(RuleHooks.watching(rule -> {}, loaded::addAll)))
                .map(ScenarioResult.Failure::message)
                .filter(message -> message.contains(RegelnFehlerhaft.IM_LAUF))
                .map(message -> message.substring(
                        message.indexOf(RegelnFehlerhaft.IM_LAUF) + RegelnFehlerhaft.IM_LAUF.length()))
                .map(message -> new Finding(
                        locate(message, rules, loaded),
                        "Aufgetreten im Szenario " + German.quote(scenario.name()) + " (" + scenario.location()
                                + ")."));
    }

    /** At the first rule that the message names, an edited one if there is one. */
    private static String locate(String message, RuleRepository rules, Set<String> loaded) {
        Predicate<RuleSource> edited = RuleTexts.editedRule();
        return rules.texts().rules().stream()
                .filter(rule -> loaded.contains(rule.folder()) && message.contains(German.quote(rule.name())))
                .min(Comparator.comparing(edited.negate()::test)
                        .thenComparingInt(rule -> message.indexOf(German.quote(rule.name()))))
                .map(rule -> rules.message(List.of(new RuleError(rule.file(), rule.line(), message))))
                .orElse(message);
    }
}
