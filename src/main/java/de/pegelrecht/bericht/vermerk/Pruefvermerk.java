package de.pegelrecht.bericht.vermerk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.function.Function;

/** The report for the file. */
public final class Pruefvermerk {
    private Pruefvermerk() {}

    /** One self-contained page. */
    public static String html(Akte akte) {
        return ausschnitt(akte, fundstelle -> Optional.empty());
    }

    public static byte[] pdf(Akte akte) {
        return html(akte).getBytes(UTF_8);
    }

    /** The report as an element for a page that loads {@link #stil()}; {@code verweis} gives a clause's address. */
    public static String ausschnitt(Akte akte, Function<String, Optional<String>> verweis) {
        return "<article class=\"vermerk\"><h2>" + akte.ergebnis().ergebnis().text() + "</h2></article>";
    }

    public static String stil() {
        return "";
    }
}
