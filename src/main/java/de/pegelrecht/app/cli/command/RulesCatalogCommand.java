package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.ScenarioRunner;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.catalog.Catalog;
import de.pegelrecht.app.workshop.catalog.CatalogPage;
import de.pegelrecht.app.workshop.catalog.CatalogText;
import de.pegelrecht.text.German;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln liste} and {@code zeigen}: all rules, or those of one clause. */
abstract class RulesCatalogCommand extends TextOrHtmlCommand {
    @Option(names = "--ohne-szenarien")
    private boolean withoutScenarios;

    static final class ListAll extends RulesCatalogCommand {
        @Parameters(arity = "0..1")
        private @Nullable Path folderName;

        @Override
        ExitCode run(Terminal terminal) {
            Workspace folder = RulesCommand.folder(folderName);
            return writeCatalog(terminal, folder, Catalog.of(folder), CatalogText::list);
        }
    }

    static final class ShowClause extends RulesCatalogCommand {
        @Parameters(index = "0", arity = "0..1")
        private String fundstelle = "";

        @Parameters(index = "1", arity = "0..1")
        private @Nullable Path folderName;

        @Override
        ExitCode run(Terminal terminal) {
            if (fundstelle.isBlank()) {
                throw new CommandException(
                        "Nach „zeigen“ fehlt die Fundstelle. Schreiben Sie zum Beispiel: pegelrecht regeln zeigen \"Nr. 6.5\"");
            }
            if (folderName != null && !Files.isDirectory(folderName)) {
                throw new CommandException("Den Ordner " + German.quote(folderName.toString())
                        + " gibt es nicht. Eine Fundstelle mit Leerzeichen gehört in Anführungszeichen.");
            }
            Workspace folder = RulesCommand.folder(folderName);
            Catalog all = Catalog.of(folder);
            Catalog matches = all.about(fundstelle);
            if (matches.parts().isEmpty()) {
                List<String> similar = all.suggestions(fundstelle);
                throw new CommandException("Zu " + German.quote(fundstelle) + " gibt es keine Regel."
                        + (similar.isEmpty() ? "" : " Am nächsten kommen:\n  " + String.join("\n  ", similar))
                        + "\nAlle Fundstellen nennt „pegelrecht regeln liste“.");
            }
            return writeCatalog(terminal, folder, matches, CatalogText::rules);
        }
    }

    final ExitCode writeCatalog(
            Terminal terminal, Workspace folder, Catalog catalog, BiFunction<Catalog, Boolean, String> text) {
        write(terminal, () -> {
            Catalog complete = withoutScenarios ? catalog : catalog.with(scenarios(terminal, folder));
            return html() ? CatalogPage.of(complete, verbose()) : text.apply(complete, verbose());
        });
        return ExitCode.OK;
    }

    private static List<ScenarioResult> scenarios(Terminal terminal, Workspace folder) {
        List<ScenarioResult> results = ProgressBar.during(terminal, bar -> ScenarioRunner.runAll(folder, bar));
        if (results.stream().anyMatch(result -> result.failure() != null)) {
            terminal.report("Nicht alle Szenarien treffen zu. Welche scheitern, zeigt „pegelrecht regeln testen“.");
        }
        return results;
    }
}
