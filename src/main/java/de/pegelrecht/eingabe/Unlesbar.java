package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.Collection;
import java.util.stream.Collectors;

/** One value cannot be read. The message gives cause and remedy; whoever catches it knows the line. */
final class Unlesbar extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unlesbar(String meldung) {
        super(meldung, null, false, false);
    }

    Unlesbar(String wert, String meldung) {
        this(zitat(wert) + " " + meldung);
    }

    String meldung() {
        return requireNonNull(getMessage());
    }

    /** Quotes what the user wrote, shortened to fit a message. */
    static String zitat(String wert) {
        int hoechstens = 60;
        return German.quote(
                ControlCharacters.remove(wert.length() > hoechstens ? wert.substring(0, hoechstens) + "…" : wert));
    }

    /** "Meinten Sie …?" for a near miss, otherwise what is allowed. */
    static String vorschlag(String wort, Collection<String> erlaubt) {
        int hoechstens = 30;
        String alle = erlaubt.stream().limit(hoechstens).collect(Collectors.joining(", "));
        return Spelling.nearest(wort, erlaubt)
                .map(naechstes -> "Meinten Sie " + German.quote(naechstes) + "?")
                .orElse("Möglich sind: " + alle + (erlaubt.size() > hoechstens ? ", …" : "."));
    }
}
