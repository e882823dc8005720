package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.Workspace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code pegelrecht regeln}: the commands for those who edit the rules. */
final class RulesCommand extends AbstractCommand {
    static CommandLine withSubcommands() {
        return new CommandLine(new RulesCommand())
                .addSubcommand("liste", new RulesCatalogCommand.ListAll())
                .addSubcommand("zeigen", new RulesCatalogCommand.ShowClause())
                .addSubcommand("testen", new RulesTestCommand())
                .addSubcommand("export", new RulesExportCommand())
                .addSubcommand("pruefen", new RulesLintCommand(), "prüfen")
                .addSubcommand("vergleichen", new RulesCompareCommand())
                .addSubcommand("mutieren", new RulesMutateCommand());
    }

    /** The shipped rules and features unless a folder is named. */
    static Workspace folder(@Nullable Path folderName) {
        return folderName == null ? Workspace.shipped() : Workspace.fromFolder(folderName);
    }

    @Override
    ExitCode run(Terminal terminal) {
        throw new CommandException(
                "Nach „regeln“ fehlt der Befehl: liste, zeigen, export, pruefen, testen, vergleichen oder mutieren.");
    }
}
