package de.pegelrecht.app.cli;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.cli.command.CheckCommand;
import de.pegelrecht.app.cli.command.KontingentCommand;
import de.pegelrecht.app.cli.command.MessungCommand;
import de.pegelrecht.app.cli.command.RulesCommand;
import de.pegelrecht.app.cli.command.SchemaCommand;
import de.pegelrecht.app.cli.command.Subcommand;
import de.pegelrecht.app.cli.command.TemplateCommand;
import de.pegelrecht.app.cli.command.UsageMessages;
import de.pegelrecht.app.cli.command.WebCommand;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.InternalFault;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Version;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. */
@Command(name = "pegelrecht")
public final class Main {
    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    private boolean version;

    private Main() {}

    public static void main(String[] args) {
        int code = ExitCode.INTERNAL_ERROR.code();
        try {
            Preloader.startFor(args);
            LauncherProtocol.watchLauncher();
            code = run(Terminal.system(), args);
        } catch (RuntimeException | Error e) {
            System.err.println(InternalFault.message(e));
        } finally {
            // Even where the memory does not suffice for a message.
            System.exit(LauncherProtocol.exitCode(code));
        }
    }

    public static int run(Terminal terminal, String... args) {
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
        Main root = new Main();

        CommandLine commandLine = new CommandLine(root).addSubcommand("pruefen", new CheckCommand(), "prüfen");
        // Picocli reads each command by reflection, which a check should not wait for.
        if (args.length == 0 || !args[0].equals("pruefen")) {
            commandLine
                    .addSubcommand("kontingentieren", new KontingentCommand())
                    .addSubcommand("messung", new MessungCommand())
                    .addSubcommand("regeln", RulesCommand.withSubcommands())
                    .addSubcommand("vorlage", new TemplateCommand())
                    .addSubcommand("schema", new SchemaCommand())
                    .addSubcommand("web", new WebCommand());
        }
        CommandLine.ParseResult parsed = commandLine
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .parseArgs(args);
        List<Subcommand> commands = parsed.asCommandLineList().stream()
                .skip(1)
                .<Subcommand>map(CommandLine::getCommand)
                .toList();
        if (root.version) {
            terminal.write("Pegelrecht " + Version.text() + "\n");
        } else if (root.help || commands.stream().anyMatch(Subcommand::helpRequested)) {
            terminal.write(Resources.text(Main.class, "help.txt"));
        } else if (!commands.isEmpty()) {
            return commands.get(commands.size() - 1).run(terminal);
        } else {
            throw new CommandException(Resources.text(Main.class, "help.txt"));
        }
        return ExitCode.OK;
    }
}
