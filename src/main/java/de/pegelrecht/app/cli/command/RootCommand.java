package de.pegelrecht.app.cli.command;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.cli.option.UsageMessages;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.InternalFault;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Version;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code pegelrecht} itself: reads a call, runs the command that it names and reports what goes wrong. */
public final class RootCommand extends AbstractCommand {
    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    private boolean version;

    private RootCommand() {}

    public static int execute(Terminal terminal, String... args) {
        try {
            return dispatch(terminal, args).code();
        } catch (CommandLine.ParameterException e) {
            terminal.report(UsageMessages.message(e));
            return ExitCode.INPUT_ERROR.code();
        } catch (CommandException | RegelnFehlerhaft e) {
            terminal.report(requireNonNull(e.getMessage()));
            return ExitCode.INPUT_ERROR.code();
        } catch (RuntimeException | Error e) {
            // An uncaught error would exit with 1, which means "nicht erfüllt".
            terminal.report(InternalFault.message(e));
            return ExitCode.INTERNAL_ERROR.code();
        }
    }

    private static ExitCode dispatch(Terminal terminal, String... args) {
        RootCommand root = new RootCommand();
        CommandLine commandLine = new CommandLine(root).addSubcommand("pruefen", new CheckCommand(), "prüfen");
        // Picocli reads each command by reflection, which a check should not wait for.
        if (args.length == 0 || !args[0].equals("pruefen")) {
            commandLine
                    .addSubcommand("kontingentieren", new KontingentCommand())
                    .addSubcommand("karte", new KarteCommand())
                    .addSubcommand("katalog", new KatalogCommand())
                    .addSubcommand("messung", new MessungCommand())
                    .addSubcommand("regeln", RulesCommand.withSubcommands())
                    .addSubcommand("vorlage", new TemplateCommand())
                    .addSubcommand("schema", new SchemaCommand())
                    .addSubcommand("web", new WebCommand());
        }

        commandLine.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        List<AbstractCommand> commands = commandLine.parseArgs(args).asCommandLineList().stream()
                .<AbstractCommand>map(CommandLine::getCommand)
                .toList();
        if (root.version) {
            terminal.write("Pegelrecht " + Version.text() + "\n");
        } else if (commands.stream().anyMatch(AbstractCommand::helpRequested)) {
            terminal.write(helpText());
        } else {
            return commands.get(commands.size() - 1).run(terminal);
        }
        return ExitCode.OK;
    }

    @Override
    ExitCode run(Terminal terminal) {
        throw new CommandException(helpText());
    }

    private static String helpText() {
        return Resources.text(RootCommand.class, "help.txt");
    }
}
