package de.pegelrecht.engine;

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
final class Spur extends DefaultAgendaEventListener implements RuleRuntimeEventListener {
    /** Java's own facts have no rule. */
    private static final class Ursprung {
        private final @Nullable Regel regel;
        private final List<?> grundlagen;
        private @Nullable Herleitung schritt;

        /** The number of the last derivation that came by. */
        private int besucht;

        Ursprung(@Nullable Regel regel, List<?> grundlagen) {
            this.regel = regel;
            this.grundlagen = grundlagen;
        }
    }

    /** Fewer facts from one rule are no sign of a loop. */
    private static final int KREISLAUF_AB = 100;

    /** A rule in a loop states at least one in so many of the facts of the busiest rule. */
    private static final int KREISLAUF_ANTEIL = 10;

    private final Map<Rule, Regel> regeln;
    private final IdentityHashMap<Object, Ursprung> urspruenge = new IdentityHashMap<>(256);
    private final AtomicInteger schritt = new AtomicInteger();
    private volatile @Nullable Rule folge;
    private int gaenge;
    private Ursprung laufend = new Ursprung(null, List.of());

    Spur(Map<Rule, Regel> regeln) {
        this.regeln = regeln;
    }

    /** The next fact comes from Java and rests on these. */
    void berechnetAus(List<?> grundlagen) {
        laufend = new Ursprung(null, grundlagen);
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent ereignis) {
        Regel regel = requireNonNull(regeln.get(ereignis.getMatch().getRule()));
        laufend = new Ursprung(regel, ereignis.getMatch().getObjects());
        regel.beginne();
        folge = ereignis.getMatch().getRule();
        schritt.incrementAndGet();
    }

    @Override
    public void afterMatchFired(AfterMatchFiredEvent ereignis) {
        folge = null;
        schritt.incrementAndGet();
    }

    int schritt() {
        return schritt.get();
    }

    /** The rule whose consequence is running, or has failed. */
    @Nullable
    Rule folge() {
        return folge;
    }

    @Override
    public void objectInserted(ObjectInsertedEvent ereignis) {
        urspruenge.put(ereignis.getObject(), new Ursprung(laufend.regel, laufend.grundlagen));
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent ereignis) {
        // Facts are immutable.
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent ereignis) {
        // A retracted fact is no longer reachable from any row.
    }

    Optional<Regel> letzteRegel() {
        return Optional.ofNullable(laufend.regel);
    }

    /**
     * The rules that keep a run from ending: those that have stated the most facts, without the ones that merely follow
     * from them. The last rule to fire is often such a bystander.
     */
    List<Regel> kreislauf() {
        Map<Regel, Integer> anzahl = new HashMap<>();
        urspruenge.keySet().forEach(fakt -> regel(fakt).ifPresent(regel -> anzahl.merge(regel, 1, Integer::sum)));
        int meiste = anzahl.values().stream().max(Integer::compare).orElse(0);
        if (meiste < KREISLAUF_AB) {
            return letzteRegel().stream().toList();
        }
        anzahl.values().removeIf(wert -> wert * KREISLAUF_ANTEIL < meiste);
        List<Regel> treibende = urspruenge.values().stream()
                .filter(ursprung -> anzahl.containsKey(ursprung.regel))
                .flatMap(ursprung -> ursprung.grundlagen.stream())
                .flatMap(fakt -> regel(fakt).stream())
                .filter(anzahl::containsKey)
                .distinct()
                .toList();
        return treibende.isEmpty() ? List.copyOf(anzahl.keySet()) : treibende;
    }

    Optional<Regel> regel(Object fakt) {
        return Optional.ofNullable(urspruenge.get(fakt)).map(ursprung -> ursprung.regel);
    }

    List<Herleitung> herleitung(Object fakt) {
        Set<Herleitung> kette = new LinkedHashSet<>(32);
        sammle(fakt, ++gaenge, kette);
        return List.copyOf(kette);
    }

    private void sammle(Object fakt, int gang, Set<Herleitung> kette) {
        Ursprung ursprung = urspruenge.get(fakt);
        if (ursprung == null || ursprung.besucht == gang) {
            return;
        }
        ursprung.besucht = gang;
        for (Object grundlage : ursprung.grundlagen) {
            sammle(grundlage, gang, kette);
        }
        Regel regel = ursprung.regel;
        if (regel != null && fakt instanceof Erklaert erklaert) {
            if (ursprung.schritt == null) {
                ursprung.schritt = new Herleitung(regel.name(), regel.fundstelle(), erklaert.erklaerung());
            }
            kette.add(ursprung.schritt);
        }
    }
}
