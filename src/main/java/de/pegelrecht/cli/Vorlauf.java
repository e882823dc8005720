package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.report.Json;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the rules and the writer that a check will probably need while the call and the case are still being read. */
final class Vorlauf extends Thread {

    private static final int KOPF = 2048;

    private final String datei;
    private final boolean json;

    private Vorlauf(String datei, boolean json) {
        this.datei = datei;
        this.json = json;
        setDaemon(true);
    }

    static void fuer(String... argumente) {
        boolean json = false;
        for (String argument : argumente) {
            json |= argument.endsWith("json") || argument.endsWith("jsonl");
            if (argument.startsWith("--regeln")) {
                return;
            }
        }
        if (argumente.length > 1 && argumente[0].equals("pruefen") && Fallsuche.istFall(argumente[1])) {
            new Vorlauf(argumente[1], json).start();
        }
    }

    @Override
    public void run() {
        try {
            Regelwerke.ladeVorab(kopf());
            if (json) {
                Json.warmUp();
            }
        } catch (IOException | RuntimeException e) {
            // The check meets the same fault, and reports it.
        }
    }

    /** A pipe can be read only once, so it is left alone. */
    private String kopf() throws IOException {
        if (!Files.isRegularFile(Path.of(datei))) {
            return "";
        }
        try (InputStream inhalt = new FileInputStream(datei)) {
            return new String(inhalt.readNBytes(KOPF), ISO_8859_1);
        }
    }
}
