package de.pegelrecht.cli;

import de.pegelrecht.web.Webserver;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pegelrecht web}: serves the page and the API until it is stopped. */
@Command
final class WebBefehl extends Befehl {
    private static final int HOECHSTER_PORT = 65_535;

    @Option(names = "--port")
    private int port = 8080;

    @Option(names = "--regeln")
    private @Nullable Path regeln;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        if (port < 0 || port > HOECHSTER_PORT) {
            throw new Abbruch("Den Port " + port + " gibt es nicht. Schreiben Sie zum Beispiel --port 8081.");
        }
        try (Webserver server = Webserver.starte(port, RegelnBefehl.ordner(regeln), Webserver.Grenzen.VORGABE)) {
            konsole.melde("Pegelrecht läuft. Öffnen Sie im Browser: " + server.adresse()
                    + "\nLassen Sie dieses Fenster offen; Strg+C beendet das Programm.");
            server.warte();
        } catch (IOException e) {
            throw new Abbruch(
                    "Der Port " + port
                            + " ist belegt oder gesperrt. Läuft Pegelrecht schon? Sonst wählen Sie mit --port einen anderen; --port 0 nimmt einen freien.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Rueckgabe.ERFUELLT;
    }
}
