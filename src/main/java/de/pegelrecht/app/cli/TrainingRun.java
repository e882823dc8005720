package de.pegelrecht.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.app.cli.command.RootCommand;
import de.pegelrecht.app.cli.output.Terminal;
import java.io.OutputStream;
import java.util.List;

/** Runs the usual calls once and prints nothing, so that the launcher can archive the classes that they load. */
public final class TrainingRun {
    private TrainingRun() {}

    /** The argument is a folder of cases. */
    public static void main(String[] args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal silent = new Terminal(nowhere, nowhere, UTF_8, false, Terminal.Watched.NONE);
        Terminal.system();
        for (String format : List.of("text", "json", "jsonl")) {
            RootCommand.execute(silent, "pruefen", args[0], "--format", format);
        }
    }
}
