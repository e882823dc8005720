package de.pegelrecht.app.workshop.steps;

import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fails a step with a German message that says what it expected and what it got. */
public final class Expectations {
    /** Scenarios give levels to 0.01 dB, as results do. */
    private static final double TOLERANCE = 0.011;

    private Expectations() {}

    /** That one of the texts contains {@code part}, or that none does. */
    public static void expectText(boolean present, String part, Stream<String> texts) {
        List<String> all = texts.toList();
        expect(
                all.stream().anyMatch(text -> text.contains(part)) == present,
                (present ? "" : "nichts mit ") + part,
                all.isEmpty() ? "nichts" : String.join("\n| ", all));
    }

    public static void expectPegel(double expected, @Nullable BigDecimal actual) {
        expect(
                actual != null && Math.abs(actual.doubleValue() - expected) <= TOLERANCE,
                German.number(expected),
                actual == null ? "kein Wert" : German.number(actual));
    }

    public static void expectEqual(String expected, String actual) {
        expect(actual.equals(expected), expected, actual);
    }

    public static void expect(boolean holds, String expected, String actual) {
        if (!holds) {
            throw new AssertionError("Erwartet: " + German.quote(expected) + ", erhalten: " + German.quote(actual));
        }
    }
}
