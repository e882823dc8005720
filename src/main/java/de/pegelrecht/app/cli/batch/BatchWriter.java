package de.pegelrecht.app.cli.batch;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** How results are written. They are prepared on any thread, and written in order on one. */
public interface BatchWriter {
    /** What is written for one case. */
    @FunctionalInterface
    interface Part {
        void write(OutputStream out) throws IOException;
    }

    /** A result, and what is written for it. */
    record Checked(Ergebnis ergebnis, Part part) {}

    Checked check(Pegelrecht pegelrecht, Path file);

    Part failure(String file, List<Fehler> errors);

    void begin(OutputStream out) throws IOException;

    void finish(OutputStream out) throws IOException;

    static String regelwerkName(Ergebnis ergebnis) {
        return Regelwerke.namens(ergebnis.regelwerk()).namen().get(1);
    }
}
