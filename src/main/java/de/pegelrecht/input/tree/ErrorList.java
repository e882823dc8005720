package de.pegelrecht.input.tree;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects all errors of one file. */
public final class ErrorList {
    private final Set<Fehler> errors = new LinkedHashSet<>();
    private final String file;

    public ErrorList(String file) {
        this.file = file;
    }

    public void report(Cursor at, String message) {
        if (errors.size() >= CaseLimits.ERRORS) {
            throw abort("Es gibt mehr als " + CaseLimits.ERRORS + " Fehler. Beheben Sie zuerst die genannten.");
        }
        errors.add(at.origin().error(at.line(), at.path(), message));
    }

    /** The errors so far, and why reading stops. */
    public FallUnlesbar abort(String reason) {
        return new FallUnlesbar(
                file,
                Stream.concat(sorted(), Stream.of(new Fehler(0, "", reason))).toList());
    }

    public int size() {
        return errors.size();
    }

    /** Runs a reader; if it fails, notes why and gives null, so that reading goes on. */
    public <T> @Nullable T attempt(Cursor at, Supplier<@Nullable T> reader) {
        try {
            return reader.get();
        } catch (BadValue e) {
            report(at, e.message());
            return null;
        }
    }

    /** The values of those places that can be read. */
    public <T> List<T> readAll(List<Cursor> places, Function<Cursor, @Nullable T> reader) {
        List<T> values = new ArrayList<>();
        for (Cursor at : places) {
            T value = attempt(at, () -> reader.apply(at));
            if (value != null) {
                values.add(value);
            }
        }
        return Collections.unmodifiableList(values);
    }

    /**
     * The entries of a block under their proper names; unknown and repeated keys are reported and left out.
     *
     * @param name the proper name of a key as written, or null if it has none
     * @param unknown what to say about such a key
     */
    public Map<String, Cursor> entries(
            Cursor at,
            CaseNode.Mapping mapping,
            Function<String, @Nullable String> name,
            UnaryOperator<String> unknown) {
        Map<String, Cursor> entries = new LinkedHashMap<>();
        for (CaseNode.Entry entry : mapping.entries()) {
            String written = Cursor.cleaned(entry.key());
            String key = name.apply(written);
            Cursor here = at.child(requireNonNullElse(key, written), entry);
            if (entry.value().isBlank() && written.matches("(?i)\\d+ ?(dB.*|h|std\\.?|min\\.?|s|m|%)?")) {
                report(
                        here,
                        "Zwischen geschweiften Klammern trennt das Komma die Angaben, " + BadValue.quote(written)
                                + " steht deshalb allein. Schreiben Sie Dezimalzahlen dort mit Punkt, etwa 54.4.");
            } else if (key == null) {
                report(here, unknown.apply(written));
            } else if (entries.containsKey(key)) {
                report(
                        here,
                        BadValue.quote(written) + " steht schon in Zeile "
                                + entries.get(key).line() + ". Streichen Sie eine der beiden Angaben.");
            } else {
                entries.put(key, here);
            }
        }
        entries.values().removeIf(entry -> entry.isBlank());
        return entries;
    }

    /** What to say about a key that is none of those allowed. */
    public static String unknownKey(String written, Collection<String> allowed) {
        return "Die Angabe " + BadValue.quote(written) + " ist hier unbekannt. "
                + (written.contains(":")
                        ? "Nach dem Doppelpunkt fehlt ein Leerzeichen."
                        : BadValue.suggestion(written, allowed));
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new FallUnlesbar(file, sorted().toList());
        }
    }

    private Stream<Fehler> sorted() {
        return errors.stream()
                .sorted(Comparator.comparing((Fehler error) -> requireNonNullElse(error.tabelle(), ""))
                        .thenComparingInt(Fehler::zeile));
    }
}
