package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import picocli.CommandLine.Option;

/** What all commands share. */
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean help;

    public final boolean helpRequested() {
        return help;
    }

    public abstract ExitCode run(Terminal terminal);
}
