package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import picocli.CommandLine.Option;

/** A command. Picocli fills the annotated fields from the call; {@code help.txt} describes them. */
abstract class AbstractCommand {
    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean help;

    final boolean helpRequested() {
        return help;
    }

    abstract ExitCode run(Terminal terminal);
}
