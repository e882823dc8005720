package de.pegelrecht.fakten.sammlung;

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
public final class Faktenstand {
    private final List<Object> fakten;
    private final Function<Object, Optional<Regel>> regeln;

    /** {@code regeln} gives the rule that has stated a fact. */
    public Faktenstand(Collection<?> fakten, Function<Object, Optional<Regel>> regeln) {
        this.fakten = List.copyOf(fakten);
        this.regeln = regeln;
    }

    /** The facts of a type, in no particular order. */
    public <T> List<T> alle(Class<T> typ) {
        List<T> treffer = new ArrayList<>();
        for (Object fakt : fakten) {
            if (typ.isInstance(fakt)) {
                treffer.add(typ.cast(fakt));
            }
        }
        return treffer;
    }

    public boolean hat(Class<?> typ) {
        return !alle(typ).isEmpty();
    }

    /** The yardsticks of a type, in an order that does not depend on the order of the rules. */
    public <T extends Massstab> List<T> geordnet(Class<T> typ) {
        List<T> massstaebe = alle(typ);
        massstaebe.sort(Comparator.<T, String>comparing(this::fundstelle)
                .thenComparing(Massstab::wortlaut)
                .thenComparing(Massstab::erklaerung));
        return massstaebe;
    }

    /** The one fact of a type that the computation cannot do without. */
    public <T> T einziger(Class<T> typ) {
        List<T> alle = alle(typ);
        if (alle.size() != 1) {
            throw new RegelnFehlerhaft("Die Regeln müssen " + German.quote(typ.getSimpleName())
                    + " genau einmal festlegen, nicht " + alle.size() + "-mal.");
        }
        return alle.get(0);
    }

    /** The same for a fact that older rules may lack. */
    public <T> Optional<T> hoechstensEiner(Class<T> typ) {
        return hat(typ) ? Optional.of(einziger(typ)) : Optional.empty();
    }

    /** The facts of a type by what each is about. Two about the same thing would make the result a matter of chance. */
    public <K, T> Map<K, T> nach(Class<T> typ, Function<T, K> bezug) {
        Map<K, T> jeBezug = new HashMap<>();
        for (T fakt : alle(typ)) {
            T anderer = jeBezug.put(bezug.apply(fakt), fakt);
            if (anderer != null) {
                throw new RegelnFehlerhaft(
                        German.quote(typ.getSimpleName()) + " wird für denselben Gegenstand mehrfach festgelegt, von "
                                + regeln(List.of(fakt, anderer)) + ".");
            }
        }
        return jeBezug;
    }

    /** The clause of the rule that has stated a fact; empty for Java's facts. */
    public String fundstelle(Object fakt) {
        return regeln.apply(fakt).map(Regel::fundstelle).orElse("");
    }

    /** The rules that have stated these facts, for a message. */
    public String regeln(List<?> von) {
        return Regel.liste(von.stream().flatMap(fakt -> regeln.apply(fakt).stream()));
    }
}
