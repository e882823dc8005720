package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.StepList;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.catalog.TestRunPage;
import de.pegelrecht.app.workshop.catalog.TestRunText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln testen}: runs the scenarios on the rules. */
final class RulesTestCommand extends TextOrHtmlCommand {
    @Parameters(arity = "0..1")
    private @Nullable Path folderName;

    @Option(names = "--nur")
    private List<String> only = new ArrayList<>();

    @Option(names = "--schritte")
    private boolean steps;

    private ExitCode exitCode = ExitCode.OK;

    @Override
    ExitCode run(Terminal terminal) {
        if (steps && html()) {
            throw new CommandException(
                    "Die Liste der Schritte gibt es nur als Text. Schreiben Sie zum Beispiel -o schritte.txt.");
        }
        write(terminal, steps ? StepList::text : () -> test(terminal));
        return exitCode;
    }

    private String test(Terminal terminal) {
        TestRun run = ProgressBar.during(terminal, bar -> TestRun.of(RulesCommand.folder(folderName), only, bar));
        exitCode = run.failed().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
        if (toFile()) {
            terminal.write(TestRunText.of(run, verbose()));
        }
        return html() ? TestRunPage.of(run) : TestRunText.of(run, verbose() || toFile());
    }
}
