package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that writes text or an HTML page, to the terminal or to a file. */
final class Seitenziel {
    enum Art {
        TEXT,
        HTML
    }

    @Option(names = "--format")
    private @Nullable Art art;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path ziel;

    @Option(names = {"--ausfuehrlich", "--ausführlich"})
    private boolean ausfuehrlich;

    boolean ausfuehrlich() {
        return ausfuehrlich;
    }

    boolean inDatei() {
        return ziel != null;
    }

    /** Without {@code --format}, the file's ending decides. */
    boolean html() {
        return art == null ? Format.fuer(ziel, Format.TEXT, Format.HTML) == Format.HTML : art == Art.HTML;
    }

    void schreibe(Konsole konsole, Supplier<String> inhalt) {
        if (ziel == null) {
            konsole.schreibe(inhalt.get(), html() ? UTF_8 : konsole.zeichensatz());
            return;
        }
        Zieldatei.schreibe(ziel, List.of(), inhalt);
        konsole.melde("Geschrieben: " + ziel);
    }
}
