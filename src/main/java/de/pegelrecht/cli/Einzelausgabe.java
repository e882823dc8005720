package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.report.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that has one result, and the writing of it. */
final class Einzelausgabe {
    /** The formats of such a result. */
    enum Art {
        TEXT,
        JSON
    }

    @Option(names = "--format")
    private @Nullable Art art;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path ziel;

    /** {@code text} is told whether it may use colour. */
    void schreibe(Konsole konsole, Path eingabe, Record ergebnis, Function<Boolean, String> text) {
        boolean json = art == null ? Format.fuer(ziel, Format.TEXT, Format.JSON) == Format.JSON : art == Art.JSON;
        boolean aufKonsole = ziel == null && !json;
        String inhalt = json ? Json.indented(ergebnis) + "\n" : text.apply(aufKonsole && konsole.farbe());
        if (ziel == null) {
            konsole.schreibe(inhalt, aufKonsole ? konsole.zeichensatz() : UTF_8);
            return;
        }
        Zieldatei.schreibe(ziel, List.of(eingabe), () -> inhalt);
    }

    /** Programs that asked for JSON get the errors as JSON too. */
    void melde(Konsole konsole, FallUnlesbar fehler) {
        konsole.melde(requireNonNull(fehler.getMessage()));
        if (art == Art.JSON && ziel == null) {
            konsole.schreibe(Json.indented(new Json.Failure(fehler.datei(), fehler.fehler())) + "\n", UTF_8);
        }
    }
}
