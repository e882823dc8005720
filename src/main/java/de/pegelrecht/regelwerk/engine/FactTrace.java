package de.pegelrecht.regelwerk.engine;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Regel;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;

/**
 * Records for each fact the rule that stated it and the facts that the rule matched. A derivation walks back from one
 * fact, so firings that were later retracted never show.
 */
final class FactTrace extends DefaultAgendaEventListener implements RuleRuntimeEventListener {
    /** Java's own facts have no rule. */
    private static final class Origin {
        private final @Nullable Regel rule;
        private final List<?> premises;
        private @Nullable Herleitung step;

        /** The number of the last derivation that came by. */
        private int visited;

        Origin(@Nullable Regel rule, List<?> premises) {
            this.rule = rule;
            this.premises = premises;
        }
    }

    /** Fewer facts from one rule are no sign of a loop. */
    private static final int CYCLE_MIN_FACTS = 100;

    /** A rule in a loop states at least one in so many of the facts of the busiest rule. */
    private static final int CYCLE_SHARE = 10;

    private final Map<Rule, Regel> rules;
    private final IdentityHashMap<Object, Origin> origins = new IdentityHashMap<>(256);
    private final AtomicInteger step = new AtomicInteger();
    private volatile @Nullable Rule firingRule;
    private int walks;
    private Origin current = new Origin(null, List.of());

    FactTrace(Map<Rule, Regel> rules) {
        this.rules = rules;
    }

    /** The next fact comes from Java and rests on these. */
    void computedFrom(List<?> premises) {
        current = new Origin(null, premises);
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        Regel rule = requireNonNull(rules.get(event.getMatch().getRule()));
        current = new Origin(rule, event.getMatch().getObjects());
        rule.beginne();
        firingRule = event.getMatch().getRule();
        step.incrementAndGet();
    }

    @Override
    public void afterMatchFired(AfterMatchFiredEvent event) {
        firingRule = null;
        step.incrementAndGet();
    }

    int step() {
        return step.get();
    }

    /** The rule whose consequence is running, or has failed. */
    @Nullable
    Rule firingRule() {
        return firingRule;
    }

    @Override
    public void objectInserted(ObjectInsertedEvent event) {
        origins.put(event.getObject(), new Origin(current.rule, current.premises));
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent event) {
        // Facts are immutable.
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent event) {
        // A retracted fact is no longer reachable from any row.
    }

    Optional<Regel> lastRule() {
        return Optional.ofNullable(current.rule);
    }

    /**
     * The rules that keep a run from ending: those that have stated the most facts, without the ones that merely follow
     * from them. The last rule to fire is often such a bystander.
     */
    List<Regel> cycle() {
        Map<Regel, Integer> count = new HashMap<>();
        origins.keySet().forEach(fact -> rule(fact).ifPresent(rule -> count.merge(rule, 1, Integer::sum)));
        int most = count.values().stream().max(Integer::compare).orElse(0);
        if (most < CYCLE_MIN_FACTS) {
            return lastRule().stream().toList();
        }
        count.values().removeIf(value -> value * CYCLE_SHARE < most);
        List<Regel> driving = origins.values().stream()
                .filter(origin -> count.containsKey(origin.rule))
                .flatMap(origin -> origin.premises.stream())
                .flatMap(fact -> rule(fact).stream())
                .filter(count::containsKey)
                .distinct()
                .toList();
        return driving.isEmpty() ? List.copyOf(count.keySet()) : driving;
    }

    Optional<Regel> rule(Object fact) {
        return Optional.ofNullable(origins.get(fact)).map(origin -> origin.rule);
    }

    List<Herleitung> herleitung(Object fact) {
        Set<Herleitung> chain = new LinkedHashSet<>(32);
        collect(fact, ++walks, chain);
        return List.copyOf(chain);
    }

    private void collect(Object fact, int walk, Set<Herleitung> chain) {
        Origin origin = origins.get(fact);
        if (origin == null || origin.visited == walk) {
            return;
        }
        origin.visited = walk;
        for (Object premise : origin.premises) {
            collect(premise, walk, chain);
        }
        Regel rule = origin.rule;
        if (rule != null && fact instanceof Erklaert erklaert) {
            if (origin.step == null) {
                origin.step = new Herleitung(rule.name(), rule.fundstelle(), erklaert.erklaerung());
            }
            chain.add(origin.step);
        }
    }
}
