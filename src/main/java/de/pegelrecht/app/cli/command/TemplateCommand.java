package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.KatalogRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht vorlage}: writes a case to start from. */
final class TemplateCommand extends AbstractCommand {
    @Parameters(arity = "0..1")
    private String regelwerk = "";

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    @Option(names = "--xlsx")
    private boolean xlsx;

    @Option(names = "--regeln")
    private @Nullable Path rules;

    @Override
    ExitCode run(Terminal terminal) {
        String name = CaseTemplates.regelwerk(regelwerk)
                .orElseThrow(() -> new CommandException((regelwerk.isEmpty()
                                ? "Nach „vorlage“ fehlt das Regelwerk."
                                : "Das Regelwerk " + German.quote(regelwerk) + " gibt es nicht.")
                        + " Möglich sind: " + String.join(", ", CaseTemplates.regelwerke()) + "."));
        if (rules != null
                && !xlsx
                && (target == null
                        || !target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"))) {
            throw new CommandException(
                    "--regeln wirkt nur auf die Arbeitsmappe, die den Katalog aufzählt. Ergänzen Sie --xlsx, oder lassen Sie --regeln weg.");
        }
        if (target == null && !xlsx) {
            terminal.write(CaseTemplates.yaml(name));
            return ExitCode.OK;
        }
        Path file = requireNonNullElse(target, Path.of(name + ".xlsx"));
        boolean workbook = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        if (xlsx && !workbook) {
            throw new CommandException("Excel öffnet " + German.quote(file.toString())
                    + " nicht. Wählen Sie einen Namen mit der Endung .xlsx.");
        }
        OutputFile.create(
                file, workbook ? workbook(name) : CaseTemplates.yaml(name).getBytes(UTF_8));
        terminal.report(German.quote(file.toString())
                + " ist angelegt. Füllen Sie die Datei aus und prüfen Sie sie mit „pegelrecht pruefen“.");
        return ExitCode.OK;
    }

    private byte[] workbook(String name) {
        return rules == null
                ? CaseTemplates.xlsx(name)
                : CaseTemplates.xlsx(
                        name, KatalogRun.katalog(Pegelrecht.mitRegeln(rules)).eintraege());
    }
}
