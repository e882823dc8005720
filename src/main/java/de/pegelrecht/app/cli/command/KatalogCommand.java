package de.pegelrecht.app.cli.command;

import de.pegelrecht.KatalogRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.option.TextOrJsonOptions;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.catalog.SourceSearch;
import de.pegelrecht.ergebnis.nachweis.Katalogauszug;
import de.pegelrecht.report.text.KatalogReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht katalog}: lists and searches the catalogue of sources. */
final class KatalogCommand extends AbstractCommand {
    @Parameters
    private List<String> words = new ArrayList<>();

    @Option(names = "--regeln")
    private @Nullable Path rules;

    @Mixin
    private TextOrJsonOptions output = new TextOrJsonOptions();

    @Override
    ExitCode run(Terminal terminal) {
        Pegelrecht pegelrecht = rules == null ? Pegelrecht.mitgeliefert() : Pegelrecht.mitRegeln(rules);
        Katalogauszug found = SourceSearch.in(KatalogRun.katalog(pegelrecht), String.join(" ", words));
        if (found.eintraege().isEmpty()) {
            terminal.report(found.ohneTreffer() + "\nAlle Einträge nennt „pegelrecht katalog“.");
            if (output.jsonOnStandardOutput()) {
                output.write(terminal, List.of(), found, colour -> "");
            }
            return ExitCode.INPUT_ERROR;
        }
        output.write(terminal, List.of(), found, colour -> KatalogReport.of(found, colour));
        return ExitCode.OK;
    }
}
