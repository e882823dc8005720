package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.WorkspaceExport;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln export}: writes the shipped rules and features to work on. */
final class RulesExportCommand extends AbstractCommand {
    @Parameters(arity = "0..1")
    private @Nullable Path folder;

    @Override
    ExitCode run(Terminal terminal) {
        if (folder == null) {
            throw new CommandException(
                    "Nach „export“ fehlt der Ordner, zum Beispiel: pegelrecht regeln export meine-regeln");
        }
        for (Path target : WorkspaceExport.targets(folder)) {
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new CommandException(German.quote(target.toString())
                        + " gibt es schon und wird nicht überschrieben. Wählen Sie einen anderen Ordner.");
            }
        }
        String name = German.quote(folder.toString());
        try {
            WorkspaceExport.write(folder);
        } catch (IOException e) {
            throw new CommandException(
                    "Der Ordner " + name + " lässt sich nicht anlegen oder beschreiben. Prüfen Sie, ob eine Datei so"
                            + " heißt, ob Sie dort schreiben dürfen und ob Platz frei ist.",
                    e);
        }
        terminal.report("In " + name + " liegen jetzt die Regeln („rules“) und ihre Beispielfälle („features“)."
                + "\nPrüfen Sie jede Änderung mit „pegelrecht regeln pruefen“ und „pegelrecht regeln testen“.");
        return ExitCode.OK;
    }
}
