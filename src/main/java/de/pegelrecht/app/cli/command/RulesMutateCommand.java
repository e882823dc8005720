package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.ScenarioRunner;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.mutation.MutationReport;
import de.pegelrecht.app.workshop.mutation.MutationRunner;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln mutieren}: reports the changes to the rules that no scenario notices. */
final class RulesMutateCommand extends AbstractCommand {
    @Parameters(arity = "0..1")
    private @Nullable Path folderName;

    @Option(names = "--nur")
    private List<String> only = new ArrayList<>();

    @Override
    ExitCode run(Terminal terminal) {
        Workspace folder = RulesCommand.folder(folderName);
        for (String filter : only) {
            if (folder.ruleFiles().stream().noneMatch(file -> matches(file, filter))) {
                throw new CommandException("Keine Regeldatei hat " + German.quote(filter)
                        + " im Namen. Schreiben Sie zum Beispiel --nur talaerm/nr-6-5.");
            }
        }
        List<ScenarioResult> original = ScenarioRunner.runAll(folder, fraction -> {});
        for (ScenarioResult run : original) {
            if (run.failure() != null) {
                throw new CommandException(
                        run.scenario().file() + ":" + run.failure().line() + ": "
                                + run.failure().message()
                                + "\nSchon ohne Änderung scheitert ein Szenario. Alle Fehlschläge zeigt „pegelrecht regeln testen“.");
            }
        }
        MutationReport report = ProgressBar.during(
                terminal,
                bar -> new MutationRunner(folder, original)
                        .run(file -> only.isEmpty() || only.stream().anyMatch(filter -> matches(file, filter)), bar));
        terminal.write((folder.notice().isEmpty() ? "" : folder.notice() + "\n\n") + report.text());
        return report.unnoticed().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }

    private static boolean matches(String file, String filter) {
        return file.contains(filter.replace('\\', '/'));
    }
}
