package de.pegelrecht.regelpflege;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.werkstatt.Pruefstand;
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
public final class Szenarienlauf {
    private static final ThreadLocal<Szenarienlauf> JE_FADEN = ThreadLocal.withInitial(Szenarienlauf::new);

    private final Runner runner;
    private Szenarioergebnis.@Nullable Fehlschlag fehlschlag;

    private Szenarienlauf() {
        TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(TestStepFinished.class, this::nachSchritt);
        runner = runner(bus, false);
    }

    /** A dry one matches the steps without running them. */
    static Runner runner(TimeServiceEventBus bus, boolean trocken) {
        RuntimeOptions optionen = new RuntimeOptionsBuilder()
                .addGlue(URI.create(
                        "classpath:/" + Pruefstand.class.getPackageName().replace('.', '/')))
                .setDryRun(trocken)
                .build();
        Supplier<ClassLoader> lader = Szenarienlauf.class::getClassLoader;
        ObjectFactorySupplier fabrik =
                new SingletonObjectFactorySupplier(new ObjectFactoryServiceLoader(lader, optionen));
        return new SingletonRunnerSupplier(optionen, bus, new BackendServiceLoader(lader, fabrik), fabrik).get();
    }

    /**
     * Runs all scenarios on all cores, and notes which rules each fires. The results keep their order.
     *
     * @throws RegelnFehlerhaft if rules that a scenario needs do not compile
     */
    public static List<Szenarioergebnis> alle(Arbeitsordner ordner, DoubleConsumer fortschritt) {
        List<Szenario> szenarien = Szenario.alle(ordner.features());
        AtomicInteger fertig = new AtomicInteger();
        AtomicReference<RegelnFehlerhaft> abbruch = new AtomicReference<>();
        List<Szenarioergebnis> ergebnisse = szenarien.parallelStream()
                .filter(szenario -> abbruch.get() == null)
                .map(szenario -> {
                    try {
                        return Optional.of(beobachte(szenario, ordner.regeln()));
                    } catch (RegelnFehlerhaft e) {
                        // Not thrown from here: the other threads would run on behind the message.
                        abbruch.compareAndSet(null, e);
                        return Optional.<Szenarioergebnis>empty();
                    } finally {
                        fortschritt.accept((double) fertig.incrementAndGet() / szenarien.size());
                    }
                })
                .flatMap(Optional::stream)
                .toList();
        RegelnFehlerhaft fehler = abbruch.get();
        if (fehler != null) {
            throw fehler;
        }
        return ergebnisse;
    }

    private static Szenarioergebnis beobachte(Szenario szenario, RuleRepository regeln) {
        Set<String> gefeuert = ConcurrentHashMap.newKeySet();
        Set<List<String>> saetze = ConcurrentHashMap.newKeySet();
        Optional<Szenarioergebnis.Fehlschlag> fehler =
                fuehreAus(szenario, regeln.with(RuleHooks.watching(gefeuert::add, saetze::add)));
        // Throws a remembered compile error again, which Cucumber has turned into a failed step.
        saetze.forEach(regeln::ruleSet);
        return new Szenarioergebnis(
                szenario,
                fehler.orElse(null),
                gefeuert,
                saetze.stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    /** Empty if it passes. */
    public static Optional<Szenarioergebnis.Fehlschlag> fuehreAus(Szenario szenario, RuleRepository regeln) {
        if (szenario.pickle().getSteps().stream().noneMatch(schritt -> schritt.getType() == StepType.THEN)) {
            return Optional.of(new Szenarioergebnis.Fehlschlag(
                    szenario.zeile(),
                    szenario.name(),
                    "Das Szenario prüft nichts. Ergänzen Sie einen Schritt mit „Dann“."));
        }
        // A scenario's own parallel work may take up another scenario on this thread; that one needs its own runner.
        Szenarienlauf lauf = JE_FADEN.get();
        JE_FADEN.remove();
        try {
            lauf.fehlschlag = null;
            Pruefstand.mit(Regelwerke.pruefer(regeln), () -> lauf.runner.runPickle(szenario.pickle()));
            return Optional.ofNullable(lauf.fehlschlag);
        } finally {
            JE_FADEN.set(lauf);
        }
    }

    private void nachSchritt(TestStepFinished ereignis) {
        Status status = ereignis.getResult().getStatus();
        if (fehlschlag == null
                && status != Status.PASSED
                && ereignis.getTestStep() instanceof PickleStepTestStep schritt) {
            fehlschlag = new Szenarioergebnis.Fehlschlag(
                    schritt.getStep().getLine(),
                    schritt.getStep().getKeyword() + schritt.getStep().getText(),
                    meldung(status, ereignis.getResult().getError()));
        }
    }

    private static String meldung(Status status, @Nullable Throwable fehler) {
        if (status == Status.UNDEFINED || fehler == null) {
            return "Diesen Schritt gibt es nicht. Alle Schritte zeigt „pegelrecht regeln testen --schritte“.";
        }
        if (fehler instanceof FallUnlesbar fall) {
            // Its own message names a line of the case that the steps built, which nobody sees.
            return fall.fehler().stream()
                    .map(einer -> einer.pfad().isEmpty() ? einer.meldung() : einer.pfad() + ": " + einer.meldung())
                    .collect(Collectors.joining("\n", "Die Schritte davor ergeben keinen gültigen Fall.\n", ""));
        }
        boolean deutsch = fehler instanceof AssertionError || fehler instanceof RegelnFehlerhaft;
        return deutsch ? String.valueOf(fehler.getMessage()) : "Der Schritt lässt sich nicht ausführen: " + fehler;
    }
}
