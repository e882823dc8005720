package de.pegelrecht.app.cli;

import de.pegelrecht.app.cli.command.RootCommand;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.text.InternalFault;

/** The entry point of the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int code = ExitCode.INTERNAL_ERROR.code();
        try {
            Preloader.startFor(args);
            LauncherProtocol.watchLauncher();
            code = RootCommand.execute(Terminal.system(), args);
        } catch (RuntimeException | Error e) {
            System.err.println(InternalFault.message(e));
        } finally {
            // Even where the memory does not suffice for a message.
            System.exit(LauncherProtocol.exitCode(code));
        }
    }
}
