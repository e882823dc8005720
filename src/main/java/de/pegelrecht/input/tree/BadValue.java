package de.pegelrecht.input.tree;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.Collection;
import java.util.stream.Collectors;

/** One value cannot be read. The message gives cause and remedy; whoever catches it knows the line. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadValue(String message) {
        super(message, null, false, false);
    }

    public BadValue(String value, String message) {
        this(quote(value) + " " + message);
    }

    public String message() {
        return requireNonNull(getMessage());
    }

    /** Quotes what the user wrote, shortened to fit a message. */
    public static String quote(String value) {
        int max = 60;
        return German.quote(ControlCharacters.remove(value.length() > max ? value.substring(0, max) + "…" : value));
    }

    /** "Meinten Sie …?" for a near miss, otherwise what is allowed. */
    public static String suggestion(String word, Collection<String> allowed) {
        int max = 30;
        String all = allowed.stream().limit(max).collect(Collectors.joining(", "));
        return Spelling.nearest(word, allowed)
                .map(nearest -> "Meinten Sie " + German.quote(nearest) + "?")
                .orElse("Möglich sind: " + all + (allowed.size() > max ? ", …" : "."));
    }
}
