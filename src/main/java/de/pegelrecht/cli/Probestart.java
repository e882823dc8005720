package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;

/** Runs the usual calls once and prints nothing, so that the launcher can archive the classes that they load. */
public final class Probestart {
    private Probestart() {}

    /** The argument is a folder of cases. */
    public static void main(String[] argumente) {
        OutputStream nichts = OutputStream.nullOutputStream();
        Konsole stumm = new Konsole(nichts, nichts, UTF_8, false, Konsole.Sicht.NICHTS);
        Konsole.system();
        for (String format : List.of("text", "json", "jsonl")) {
            Main.starte(stumm, "pruefen", argumente[0], "--format", format);
        }
    }
}
