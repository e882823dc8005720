package de.pegelrecht.app.workshop.mutation;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.ScenarioRunner;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tries every mutant against the scenarios. Compiling is the slow part, so a few hundred mutants are compiled together,
 * beside their originals, and switched on one at a time.
 *
 * @param original how the scenarios go without any change; they must all pass
 */
public record MutationRunner(Workspace workspace, List<ScenarioResult> original) {
    private static final int BATCH_SIZE = 250;

    /** For the rule files whose path below the rules folder passes the test. */
    public MutationReport run(Predicate<String> files, DoubleConsumer progress) {
        List<Mutant> all = workspace.rules().texts().rules().stream()
                .filter(rule -> files.test(rule.file()))
                .flatMap(rule -> Mutations.of(rule).stream())
                .toList();
        List<Mutant> survivors = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        for (List<Mutant> inFolder : all.stream()
                .collect(Collectors.groupingBy(mutant -> mutant.rule().folder(), TreeMap::new, Collectors.toList()))
                .values()) {
            for (int from = 0; from < inFolder.size(); from += BATCH_SIZE) {
                List<Mutant> part = inFolder.subList(from, Math.min(inFolder.size(), from + BATCH_SIZE));
                survivors.addAll(survivors(part, () -> progress.accept((double) done.incrementAndGet() / all.size())));
            }
        }
        return MutationReport.of(all, survivors, workspace.equivalentMutants(), files);
    }

    private List<Mutant> survivors(List<Mutant> mutants, Runnable onDone) {
        String ruleFolder = mutants.get(0).rule().folder();
        List<String> variants = mutants.stream()
                .map(mutant -> requireNonNullElse(mutant.text(), ""))
                .toList();
        RuleRepository rules =
                workspace.rules().withTexts(workspace.rules().texts().withVariants(ruleFolder, variants));
        // A variant that does not compile would fail every scenario, and so count all its neighbours as noticed.
        rules.ruleSet(List.of(ruleFolder));
        return IntStream.range(0, mutants.size())
                .parallel()
                .filter(number -> {
                    Mutant mutant = mutants.get(number);
                    RuleRepository mutated = rules.with(RuleHooks.replacing(mutant.rule(), number));
                    boolean unnoticed = candidates(mutant).stream()
                            .allMatch(scenario ->
                                    ScenarioRunner.run(scenario, mutated).isEmpty());
                    onDone.run();
                    return unnoticed;
                })
                .mapToObj(mutants::get)
                .toList();
    }

    /** The scenarios that could notice it, the likeliest first. */
    private List<Scenario> candidates(Mutant mutant) {
        String id = mutant.rule().id();
        String ownFeature = mutant.rule().file().replace(".drl", ".feature");
        return original.stream()
                .filter(run -> mutant.inCondition()
                        ? run.folders().contains(mutant.rule().folder())
                        : run.fired().contains(id))
                .sorted(Comparator.<ScenarioResult, Boolean>comparing(
                                run -> !run.scenario().file().equals(ownFeature))
                        .thenComparing(run -> !run.fired().contains(id)))
                .map(ScenarioResult::scenario)
                .toList();
    }
}
