package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.text.Deutsch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
        return art == null ? name().matches(".*\\.html?") : art == Art.HTML;
    }

    /** Opens the file before the slow work, so that a wrong name shows at once. */
    void schreibe(Konsole konsole, Supplier<String> inhalt) {
        if (ziel == null) {
            konsole.schreibe(inhalt.get(), html() ? UTF_8 : konsole.zeichensatz());
            return;
        }
        if (name().matches(".*\\.(feature|drl|yaml|yml)") || name().endsWith(Arbeitsordner.GLEICHWERTIGE)) {
            throw new Abbruch(Deutsch.zitat(ziel.toString())
                    + " heißt wie eine Eingabe. Wählen Sie einen anderen Namen mit der Endung .html oder .txt.");
        }
        try (Zieldatei datei = Zieldatei.fuer(ziel, List.of())) {
            datei.inhalt().write(inhalt.get().getBytes(UTF_8));
            datei.uebernimm();
        } catch (IOException e) {
            throw Zieldatei.nichtSchreibbar(ziel, e);
        }
        konsole.melde("Geschrieben: " + ziel);
    }

    private String name() {
        return ziel == null ? "" : ziel.toString().toLowerCase(Locale.ROOT);
    }
}
