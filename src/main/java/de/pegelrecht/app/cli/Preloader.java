package de.pegelrecht.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.cli.batch.CaseSelection;
import de.pegelrecht.report.Json;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the rules and the writer that a check will probably need while the call and the case are still being read. */
final class Preloader extends Thread {
    private static final int HEAD_BYTES = 65_536;

    private final String file;
    private final boolean json;

    private Preloader(String file, boolean json) {
        this.file = file;
        this.json = json;
        setDaemon(true);
    }

    static void startFor(String... args) {
        boolean json = false;
        for (String argument : args) {
            json |= argument.endsWith("json") || argument.endsWith("jsonl");
            if (argument.startsWith("--regeln")) {
                return;
            }
        }
        if (args.length > 1 && args[0].equals("pruefen") && CaseSelection.isCaseName(args[1])) {
            new Preloader(args[1], json).start();
        }
    }

    @Override
    public void run() {
        try {
            Regelwerke.ladeVorab(head());
            if (json) {
                Json.warmUp();
            }
        } catch (IOException | RuntimeException e) {
            // The check meets the same fault, and reports it.
        }
    }

    /** A pipe can be read only once, so it is left alone. */
    private String head() throws IOException {
        if (!Files.isRegularFile(Path.of(file))) {
            return "";
        }
        try (InputStream content = new FileInputStream(file)) {
            return new String(content.readNBytes(HEAD_BYTES), ISO_8859_1);
        }
    }
}
