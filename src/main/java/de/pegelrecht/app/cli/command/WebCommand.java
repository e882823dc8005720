package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.web.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code pegelrecht web}: serves the page and the API until it is stopped. */
final class WebCommand extends AbstractCommand {
    private static final int MAX_PORT = 65_535;

    @Option(names = "--port")
    private int port = 8080;

    @Option(names = "--regeln")
    private @Nullable Path rules;

    @Override
    ExitCode run(Terminal terminal) {
        if (port < 0 || port > MAX_PORT) {
            throw new CommandException("Den Port " + port + " gibt es nicht. Schreiben Sie zum Beispiel --port 8081.");
        }
        try (WebServer server = WebServer.start(port, RulesCommand.folder(rules), WebServer.Limits.DEFAULT)) {
            terminal.report("Pegelrecht läuft. Öffnen Sie im Browser: " + server.address()
                    + "\nLassen Sie dieses Fenster offen; Strg+C beendet das Programm.");
            server.await();
        } catch (IOException e) {
            throw new CommandException(
                    "Der Port " + port
                            + " ist belegt oder gesperrt. Läuft Pegelrecht schon? Sonst wählen Sie mit --port einen anderen; --port 0 nimmt einen freien.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.OK;
    }
}
