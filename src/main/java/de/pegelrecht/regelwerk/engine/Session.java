package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.util.List;
import org.drools.core.common.InternalAgenda;
import org.drools.core.phreak.RuleAgendaItem;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.event.rule.RuleRuntimeEventListener;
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
    private @Nullable FactSnapshot snapshot;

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

    /** Turns computed records into facts. The rules run in between only where a later step needs their answer. */
    public void insertAll(FactList records) {
        records.drainTo(new FactList.Sink() {
            @Override
            public void insert(Record fact, List<?> premises) {
                Session.this.insert(fact, premises);
            }

            @Override
            public FactSnapshot judged() {
                fire();
                return facts();
            }

            @Override
            public FactSnapshot judgedWith(Record fact, List<?> premises) {
                Session.this.insert(fact, premises);
                FactSnapshot answer = judged();
                session.delete(session.getFactHandle(fact));
                fire();
                return answer;
            }
        });
    }

    public void insert(Record fact) {
        insert(fact, List.of());
    }

    private void insert(Record fact, List<?> premises) {
        snapshot = null;
        trace.computedFrom(premises);
        session.insert(fact);
        inserted++;
    }

    /** Takes one of Java's facts back, with all that the rules have derived from it, and inserts another. */
    public void replace(Record old, Record replacement) {
        session.delete(session.getFactHandle(old));
        insert(replacement);
    }

    /** Runs the rules until none has anything to add. */
    public void fire() {
        snapshot = null;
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

    /** All facts as they stand now. */
    public FactSnapshot facts() {
        if (snapshot == null) {
            snapshot = new FactSnapshot(session.getObjects(), trace::rule);
        }
        return snapshot;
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
