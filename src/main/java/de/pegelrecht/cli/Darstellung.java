package de.pegelrecht.cli;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** How results are written. They are prepared on any thread, and written in order on one. */
interface Darstellung {
    /** What is written for one case. */
    @FunctionalInterface
    interface Teil {
        void schreibe(OutputStream ziel) throws IOException;
    }

    /** A result, and what is written for it. */
    record Geprueft(Ergebnis ergebnis, Teil teil) {}

    Geprueft pruefe(Pegelrecht pegelrecht, Path datei);

    Teil fehlschlag(String datei, List<Fehler> fehler);

    void beginne(OutputStream ziel) throws IOException;

    void schliesse(OutputStream ziel) throws IOException;

    static String regelwerk(Ergebnis ergebnis) {
        return Regelwerke.namens(ergebnis.regelwerk()).namen().get(1);
    }
}
