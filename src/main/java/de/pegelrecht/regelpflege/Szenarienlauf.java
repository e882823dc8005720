package de.pegelrecht.regelpflege;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.engine.Regelbestand;
import de.pegelrecht.engine.Versuch;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.werkstatt.Pruefstand;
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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs single scenarios with Cucumber, on any rules. For a single thread. */
public final class Szenarienlauf {
    private static final ThreadLocal<Szenarienlauf> JE_FADEN = ThreadLocal.withInitial(Szenarienlauf::new);

    private final Runner runner;
    private Szenarioergebnis.@Nullable Fehlschlag fehlschlag;

    private Szenarienlauf() {
        RuntimeOptions optionen = new RuntimeOptionsBuilder()
                .addGlue(URI.create(
                        "classpath:/" + Pruefstand.class.getPackageName().replace('.', '/')))
                .build();
        Supplier<ClassLoader> lader = Szenarienlauf.class::getClassLoader;
        TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(TestStepFinished.class, this::nachSchritt);
        ObjectFactorySupplier fabrik =
                new SingletonObjectFactorySupplier(new ObjectFactoryServiceLoader(lader, optionen));
        runner = new SingletonRunnerSupplier(optionen, bus, new BackendServiceLoader(lader, fabrik), fabrik).get();
    }

    /** Runs all scenarios on all cores, and notes which rules each fires. The results keep their order. */
    public static List<Szenarioergebnis> alle(Arbeitsordner ordner, DoubleConsumer fortschritt) {
        List<Szenario> szenarien = Szenario.alle(ordner.features());
        AtomicInteger fertig = new AtomicInteger();
        return szenarien.parallelStream()
                .map(szenario -> {
                    Set<String> gefeuert = new HashSet<>();
                    Set<String> geladen = new HashSet<>();
                    Optional<Szenarioergebnis.Fehlschlag> fehler =
                            fuehreAus(szenario, ordner.regeln().im(Versuch.beobachte(gefeuert::add, geladen::addAll)));
                    fortschritt.accept((double) fertig.incrementAndGet() / szenarien.size());
                    return new Szenarioergebnis(szenario, fehler.orElse(null), gefeuert, geladen);
                })
                .toList();
    }

    /** Empty if it passes. */
    public static Optional<Szenarioergebnis.Fehlschlag> fuehreAus(Szenario szenario, Regelbestand regeln) {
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
        boolean deutsch = fehler instanceof AssertionError
                || fehler instanceof RegelnFehlerhaft
                || fehler instanceof FallUnlesbar;
        return deutsch ? String.valueOf(fehler.getMessage()) : "Der Schritt lässt sich nicht ausführen: " + fehler;
    }
}
