package de.pegelrecht.fakten.collection;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The facts of a session at one moment, among them the rules' yardsticks. It is immutable and outlives the session. */
public final class FactSnapshot {
    private final List<Object> facts;
    private final Function<Object, Optional<Regel>> rules;

    /** {@code rules} gives the rule that has stated a fact. */
    public FactSnapshot(Collection<?> facts, Function<Object, Optional<Regel>> rules) {
        this.facts = List.copyOf(facts);
        this.rules = rules;
    }

    /** The facts of a type, in no particular order. */
    public <T> List<T> all(Class<T> type) {
        List<T> matches = new ArrayList<>();
        for (Object fact : facts) {
            if (type.isInstance(fact)) {
                matches.add(type.cast(fact));
            }
        }
        return matches;
    }

    public boolean has(Class<?> type) {
        return !all(type).isEmpty();
    }

    /** The yardsticks of a type, in an order that does not depend on the order of the rules. */
    public <T extends Massstab> List<T> sorted(Class<T> type) {
        List<T> massstaebe = all(type);
        massstaebe.sort(Comparator.<T, String>comparing(this::fundstelle)
                .thenComparing(Massstab::wortlaut)
                .thenComparing(Massstab::erklaerung));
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
        return has(type) ? Optional.of(single(type)) : Optional.empty();
    }

    /** The facts of a type by what each is about. Two about the same thing would make the result a matter of chance. */
    public <K, T> Map<K, T> by(Class<T> type, Function<T, K> subject) {
        Map<K, T> bySubject = new HashMap<>();
        for (T fact : all(type)) {
            T other = bySubject.put(subject.apply(fact), fact);
            if (other != null) {
                throw new RegelnFehlerhaft(
                        German.quote(type.getSimpleName()) + " wird für denselben Gegenstand mehrfach festgelegt, von "
                                + rules(List.of(fact, other)) + ".");
            }
        }
        return bySubject;
    }

    /** The clause of the rule that has stated a fact; empty for Java's facts. */
    public String fundstelle(Object fact) {
        return rules.apply(fact).map(Regel::fundstelle).orElse("");
    }

    /** The rules that have stated these facts, for a message. */
    public String rules(List<?> of) {
        return Regel.liste(of.stream().flatMap(fact -> rules.apply(fact).stream()));
    }
}
