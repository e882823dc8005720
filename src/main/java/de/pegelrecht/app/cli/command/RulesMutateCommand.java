package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenarienlauf;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelpflege.mutation.Mutationsbericht;
import de.pegelrecht.regelpflege.mutation.Mutationstest;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln mutieren}: reports the changes to the rules that no scenario notices. */
@Command
final class RulesMutateCommand extends Subcommand {
    @Parameters(arity = "0..1")
    private @Nullable Path folderName;

    @Option(names = "--nur")
    private List<String> only = new ArrayList<>();

    @Override
    public ExitCode run(Terminal terminal) {
        Arbeitsordner folder = RulesCommand.folder(folderName);
        for (String filter : only) {
            if (folder.regeldateien().stream().noneMatch(file -> matches(file, filter))) {
                throw new CommandException("Keine Regeldatei hat " + German.quote(filter)
                        + " im Namen. Schreiben Sie zum Beispiel --nur talaerm/nr-6-5.");
            }
        }
        List<Szenarioergebnis> original = Szenarienlauf.alle(folder, fraction -> {});
        for (Szenarioergebnis run : original) {
            if (run.fehlschlag() != null) {
                throw new CommandException(
                        run.szenario().datei() + ":" + run.fehlschlag().zeile() + ": "
                                + run.fehlschlag().meldung()
                                + "\nSchon ohne Änderung scheitert ein Szenario. Alle Fehlschläge zeigt „pegelrecht regeln testen“.");
            }
        }
        ProgressBar bar = new ProgressBar(terminal, System::nanoTime);
        Mutationsbericht report = new Mutationstest(folder, original)
                .fuer(file -> only.isEmpty() || only.stream().anyMatch(filter -> matches(file, filter)), bar);
        bar.clear();
        terminal.write((folder.vermerk().isEmpty() ? "" : folder.vermerk() + "\n\n") + report.text());
        return report.unbemerkt().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }

    private static boolean matches(String file, String filter) {
        return file.contains(filter.replace('\\', '/'));
    }
}
