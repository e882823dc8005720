package de.pegelrecht.app.workshop;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import io.cucumber.core.gherkin.StepType;
import io.cucumber.core.options.RuntimeOptions;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.BackendServiceLoader;
import io.cucumber.core.runtime.ObjectFactoryServiceLoader;
import io.cucumber.core.runtime.ObjectFactorySupplier;
import io.cucumber.core.runtime.SingletonObjectFactorySupplier;
import io.cucumber.core.runtime.SingletonRunnerSupplier;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestStepFinished;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs single scenarios with Cucumber, on any rules. For a single thread. */
public final class ScenarioRunner {
    private static final ThreadLocal<ScenarioRunner> PER_THREAD = ThreadLocal.withInitial(ScenarioRunner::new);

    private final Runner runner;
    private ScenarioResult.@Nullable Failure failure;

    private ScenarioRunner() {
        TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(TestStepFinished.class, this::afterStep);
        runner = runner(bus, false);
    }

    /** A dry one matches the steps without running them. */
    static Runner runner(TimeServiceEventBus bus, boolean dryRun) {
        RuntimeOptions options = new RuntimeOptionsBuilder()
                .addGlue(URI.create(
                        "classpath:/" + ScenarioCase.class.getPackageName().replace('.', '/')))
                .setDryRun(dryRun)
                // On a busy machine Cucumber would print advice for developers.
                .setGlueHintEnabled(false)
                .build();
        Supplier<ClassLoader> loader = ScenarioRunner.class::getClassLoader;
        ObjectFactorySupplier factory =
                new SingletonObjectFactorySupplier(new ObjectFactoryServiceLoader(loader, options));
        return new SingletonRunnerSupplier(options, bus, new BackendServiceLoader(loader, factory), factory).get();
    }

    /**
     * Runs all scenarios on all cores, and notes which rules each fires. The results keep their order.
     *
     * @throws RegelnFehlerhaft if rules that a scenario needs do not compile
     */
    public static List<ScenarioResult> runAll(Workspace workspace, DoubleConsumer progress) {
        List<Scenario> scenarios = Scenario.parse(workspace.features());
        AtomicInteger done = new AtomicInteger();
        AtomicReference<RegelnFehlerhaft> abort = new AtomicReference<>();
        List<ScenarioResult> results = scenarios.parallelStream()
                .filter(scenario -> abort.get() == null)
                .map(scenario -> {
                    try {
                        return Optional.of(observe(scenario, workspace.rules()));
                    } catch (RegelnFehlerhaft e) {
                        // Not thrown from here: the other threads would run on behind the message.
                        abort.compareAndSet(null, e);
                        return Optional.<ScenarioResult>empty();
                    } finally {
                        progress.accept((double) done.incrementAndGet() / scenarios.size());
                    }
                })
                .flatMap(Optional::stream)
                .toList();
        RegelnFehlerhaft error = abort.get();
        if (error != null) {
            throw error;
        }
        return results;
    }

    private static ScenarioResult observe(Scenario scenario, RuleRepository rules) {
        Set<String> fired = ConcurrentHashMap.newKeySet();
        Set<List<String>> ruleSets = ConcurrentHashMap.newKeySet();
        Optional<ScenarioResult.Failure> error =
                run(scenario, rules.with(RuleHooks.watching(fired::add, ruleSets::add)));
        // Throws a remembered compile error again, which Cucumber has turned into a failed step.
        ruleSets.forEach(rules::ruleSet);
        return new ScenarioResult(
                scenario,
                error.orElse(null),
                fired,
                ruleSets.stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    /** Empty if it passes. */
    public static Optional<ScenarioResult.Failure> run(Scenario scenario, RuleRepository rules) {
        if (scenario.pickle().getSteps().stream().noneMatch(step -> step.getType() == StepType.THEN)) {
            return Optional.of(new ScenarioResult.Failure(
                    scenario.line(),
                    scenario.name(),
                    "Das Szenario prüft nichts. Ergänzen Sie einen Schritt mit „Dann“."));
        }
        // A scenario's own parallel work may take up another scenario on this thread; that one needs its own runner.
        ScenarioRunner own = PER_THREAD.get();
        PER_THREAD.remove();
        try {
            own.failure = null;
            ScenarioCase.runWith(Regelwerke.pruefer(rules), () -> own.runner.runPickle(scenario.pickle()));
            return Optional.ofNullable(own.failure);
        } finally {
            PER_THREAD.set(own);
        }
    }

    private void afterStep(TestStepFinished event) {
        Status status = event.getResult().getStatus();
        if (failure == null && status != Status.PASSED && event.getTestStep() instanceof PickleStepTestStep step) {
            failure = new ScenarioResult.Failure(
                    step.getStep().getLine(),
                    step.getStep().getKeyword() + step.getStep().getText(),
                    message(status, event.getResult().getError()));
        }
    }

    private static String message(Status status, @Nullable Throwable error) {
        if (status == Status.UNDEFINED || error == null) {
            return "Diesen Schritt gibt es nicht. Alle Schritte zeigt „pegelrecht regeln testen --schritte“.";
        }
        if (error instanceof FallUnlesbar unreadable) {
            // Its own message names a line of the case that the steps built, which nobody sees.
            return unreadable.fehler().stream()
                    .map(each -> each.pfad().isEmpty() ? each.meldung() : each.pfad() + ": " + each.meldung())
                    .collect(Collectors.joining("\n", "Die Schritte davor ergeben keinen gültigen Fall.\n", ""));
        }
        boolean german = error instanceof AssertionError || error instanceof RegelnFehlerhaft;
        return german ? String.valueOf(error.getMessage()) : "Der Schritt lässt sich nicht ausführen: " + error;
    }
}
