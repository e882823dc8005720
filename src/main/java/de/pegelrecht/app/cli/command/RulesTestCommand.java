package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.StepList;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.catalog.CatalogText;
import de.pegelrecht.app.workshop.catalog.TestRunPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln testen}: runs the scenarios on the rules. */
@Command
final class RulesTestCommand extends Subcommand {
    @Parameters(arity = "0..1")
    private @Nullable Path folderName;

    @Option(names = "--nur")
    private List<String> only = new ArrayList<>();

    @Option(names = "--schritte")
    private boolean steps;

    @Mixin
    private TextOrHtmlOptions output = new TextOrHtmlOptions();

    private ExitCode exitCode = ExitCode.OK;

    @Override
    public ExitCode run(Terminal terminal) {
        if (steps && output.html()) {
            throw new CommandException(
                    "Die Liste der Schritte gibt es nur als Text. Schreiben Sie zum Beispiel -o schritte.txt.");
        }
        output.write(terminal, steps ? StepList::text : () -> test(terminal));
        return exitCode;
    }

    private String test(Terminal terminal) {
        ProgressBar bar = new ProgressBar(terminal, System::nanoTime);
        TestRun run;
        try {
            run = TestRun.of(RulesCommand.folder(folderName), only, bar);
        } finally {
            bar.clear();
        }
        exitCode = run.failed().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
        if (output.toFile()) {
            terminal.write(CatalogText.testRun(run, output.verbose()));
        }
        return output.html() ? TestRunPage.of(run) : CatalogText.testRun(run, output.verbose() || output.toFile());
    }
}
