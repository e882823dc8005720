package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.lint.LintReport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln pruefen}: reports the mistakes in a folder of rules. */
final class RulesLintCommand extends AbstractCommand {
    @Parameters(arity = "0..1")
    private @Nullable Path folder;

    @Override
    ExitCode run(Terminal terminal) {
        if (folder == null) {
            throw new CommandException(
                    "Nach „pruefen“ fehlt der Regelordner. Anlegen lässt er sich mit „pegelrecht regeln export“.");
        }
        Workspace workspace = Workspace.fromFolder(folder);
        LintReport lint = ProgressBar.during(terminal, bar -> LintReport.of(workspace, bar));
        terminal.writeLines(lint.text());
        return lint.errors().isEmpty() ? ExitCode.OK : ExitCode.INPUT_ERROR;
    }
}
