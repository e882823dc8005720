package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drools.core.common.InternalAgenda;
import org.drools.core.phreak.RuleAgendaItem;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;

/** One run of the rules over one case, or part of one. For a single thread. */
public final class Session implements AutoCloseable {
    /** Sound rules fire a few times for each fact; far more means a rule that feeds itself. */
    private static final int FIRINGS_PER_FACT = 200;

    private static final int MIN_FIRINGS = 10_000;

    private final KieSession session;
    private final FactTrace trace;
    private int inserted;
    private UnaryOperator<Record> transformation = UnaryOperator.identity();

    private final RuleHooks hooks;
    private final @Nullable Watchdog watchdog;

    Session(KieSession session, FactTrace trace, RuleHooks hooks, @Nullable Watchdog watchdog) {
        this.watchdog = watchdog;
        this.hooks = hooks;
        this.session = session;
        this.trace = trace;
        session.addEventListener((AgendaEventListener) trace);
        session.addEventListener((RuleRuntimeEventListener) trace);
        if (hooks.variant() >= 0) {
            session.insert(new RuleHooks.VariantSwitch(hooks.variant()));
        }
    }

    /** From now on each of Java's facts passes through this function on its way in. */
    public void transformWith(UnaryOperator<Record> function) {
        transformation = function;
    }

    public void insert(Record fact) {
        insert(fact, List.of());
    }

    /** Inserts a fact that Java computed from these yardsticks; the derivation leads through it to them. */
    public void insert(Record fact, List<?> premises) {
        trace.computedFrom(premises);
        session.insert(transformation.apply(fact));
        inserted++;
    }

    /** Takes one of Java's facts back, with all that the rules have derived from it. */
    public void remove(Record fact) {
        session.delete(session.getFactHandle(fact));
    }

    /** Puts a fact, just as it is, in the place of one of Java's. */
    public void replace(Record old, Record replacement) {
        remove(old);
        trace.computedFrom(List.of());
        session.insert(replacement);
    }

    /** Runs the rules until none has anything to add. */
    public void fire() {
        int limit = MIN_FIRINGS + FIRINGS_PER_FACT * inserted;
        int firings;
        try {
            firings = watchdog == null ? fire(limit) : watchdog.execute(() -> fire(limit), new State());
        } catch (Watchdog.Aborted e) {
            throw new RegelnFehlerhaft(String.valueOf(e.getMessage()), e);
        } catch (RuntimeException e) {
            throw new RegelnFehlerhaft(crashMessage(e), e);
        }
        if (firings >= limit) {
            throw new RegelnFehlerhaft("Die Regeln kommen zu keinem Ende; immer wieder lief "
                    + Regel.liste(trace.cycle().stream())
                    + ". Prüfen Sie, ob eine Regel ihre eigene Bedingung erfüllt oder aufhebt.");
        }
    }

    /** The facts of a type, in no particular order. */
    public <T> List<T> all(Class<T> type) {
        List<T> facts = new ArrayList<>();
        for (Object fact : session.getObjects(new ClassObjectFilter(type))) {
            facts.add(type.cast(fact));
        }
        return facts;
    }

    /** The yardsticks of a type, in an order that does not depend on the order of the rules. */
    public <T extends Massstab> List<T> massstaebe(Class<T> type) {
        List<T> massstaebe = all(type);
        massstaebe.sort(Comparator.<T, String>comparing(
                        each -> rule(each).map(Regel::fundstelle).orElse(""))
                .thenComparing(Massstab::wortlaut));
        return massstaebe;
    }

    /** The one fact of a type that the computation cannot do without. */
    public <T> T single(Class<T> type) {
        List<T> all = all(type);
        if (all.size() != 1) {
            throw new RegelnFehlerhaft("Die Regeln müssen " + German.quote(type.getSimpleName())
                    + " genau einmal festlegen, nicht " + all.size() + "-mal.");
        }
        return all.get(0);
    }

    /** The same for a fact that older rules may lack. */
    public <T> Optional<T> atMostOne(Class<T> type) {
        List<T> all = all(type);
        return all.size() > 1 ? Optional.of(single(type)) : all.stream().findFirst();
    }

    /** The facts of a type by what each is about. Two about the same thing would make the result a matter of chance. */
    public <K, T> Map<K, T> byKey(Class<T> type, Function<T, K> subject) {
        Map<K, T> facts = new HashMap<>();
        for (T fact : all(type)) {
            T other = facts.put(subject.apply(fact), fact);
            if (other != null) {
                throw new RegelnFehlerhaft(
                        German.quote(type.getSimpleName()) + " wird für denselben Gegenstand mehrfach festgelegt, von "
                                + Regel.liste(Stream.concat(rule(fact).stream(), rule(other).stream())) + ".");
            }
        }
        return facts;
    }

    /** The rule that stated a fact; empty for Java's facts. */
    public Optional<Regel> rule(Object fact) {
        return trace.rule(fact);
    }

    /** The rules behind a fact, premises first. */
    public List<Herleitung> herleitung(Object fact) {
        return trace.herleitung(fact);
    }

    @Override
    public void close() {
        if (watchdog == null || !watchdog.blocked()) {
            session.dispose();
        }
    }

    private int fire(int limit) {
        try {
            return hooks.equals(RuleHooks.NONE)
                    ? session.fireAllRules(limit)
                    : session.fireAllRules(match -> mayFire(match.getRule()), limit);
        } finally {
            Regel.beende();
        }
    }

    private final class State implements Watchdog.SessionState {
        @Override
        public int step() {
            return trace.step();
        }

        @Override
        public int facts() {
            return inserted;
        }

        @Override
        public @Nullable Rule firingRule() {
            return trace.firingRule();
        }

        @Override
        public @Nullable Rule nextRule() {
            try {
                RuleAgendaItem item = ((InternalAgenda) session.getAgenda())
                        .getAgendaGroupsManager()
                        .peekNextRule();
                return item == null ? null : item.getRule();
            } catch (RuntimeException e) {
                // The agenda was changing under this look; a stuck one does not.
                return null;
            }
        }
    }

    private boolean mayFire(Rule rule) {
        String id = RuleSource.id(rule.getPackageName(), rule.getName());
        hooks.onFired().accept(id);
        return !id.equals(hooks.suspended());
    }

    private String crashMessage(RuntimeException error) {
        Throwable cause = error;
        while (!(cause instanceof RegelnFehlerhaft) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = cause instanceof RegelnFehlerhaft ? cause.getMessage() : "Drools meldet: " + cause;
        return error instanceof ConsequenceException
                ? "Die Regel " + lastRule() + " lässt sich nicht ausführen. " + message
                : "Die Bedingung einer Regel lässt sich nicht auswerten. " + message;
    }

    private String lastRule() {
        return trace.lastRule().map(Regel::text).orElse("keine Regel");
    }
}
