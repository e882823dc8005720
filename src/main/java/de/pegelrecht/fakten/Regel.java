package de.pegelrecht.fakten;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.text.German;
import de.pegelrecht.text.HasText;
import java.util.stream.Stream;

/** A rule's name and the clause that it cites. */
public record Regel(String name, String fundstelle) implements HasText {
    /** Lets a ground or a table row know its rule without the rule's author repeating the name. */
    private static final ThreadLocal<Regel> LAUFENDE = new ThreadLocal<>();

    /** The rule whose consequence is running on this thread. */
    public static Regel laufende() {
        return requireNonNull(LAUFENDE.get(), "only a rule's consequence can state this fact");
    }

    /** Names rules in a message, each once and in a fixed order. */
    public static String liste(Stream<Regel> regeln) {
        return German.list(regeln.map(Regel::text).distinct().sorted().toList());
    }

    @Override
    public String text() {
        return German.quote(name) + " (" + fundstelle + ")";
    }

    public void beginne() {
        LAUFENDE.set(this);
    }

    public static void beende() {
        LAUFENDE.remove();
    }
}
