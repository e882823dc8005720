package de.pegelrecht.bericht.vermerk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Function;

/** The report for the file. The same case, rules and Stichtag give the same bytes. */
public final class Pruefvermerk {
    private Pruefvermerk() {}

    /** One self-contained page. */
    public static String html(Akte akte) {
        return new String(schreibe(akte, false), UTF_8);
    }

    public static byte[] pdf(Akte akte) {
        return schreibe(akte, true);
    }

    /** The report as an element for a page that loads {@link #stil()}; {@code verweis} gives a clause's address. */
    public static String ausschnitt(Akte akte, Function<String, Optional<String>> verweis) {
        return Setzer.vermerk(
                Gliederung.von(akte), new Setzer.Umgebung(Setzer.Medium.AUSSCHNITT, 1, verweis, new ArrayList<>()));
    }

    public static String stil() {
        return Setzer.stil("vermerk.css") + Setzer.stil("schirm.css");
    }

    private static byte[] schreibe(Akte akte, boolean pdf) {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try {
            Sammelvermerk vermerk = new Sammelvermerk(pdf, false, inhalt);
            vermerk.nimm(akte);
            vermerk.schliesse();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return inhalt.toByteArray();
    }
}
