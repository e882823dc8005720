package de.pegelrecht.app.cli.batch;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the results of a batch in one format. They are prepared on any thread, and written in order on one. */
interface BatchWriter {
    /** Writes what has been prepared for one case. */
    @FunctionalInterface
    interface Part {
        void write() throws IOException;
    }

    CaseOutcome check(Pegelrecht pegelrecht, Path file);

    Part failure(String file, List<Fehler> errors);

    void finish() throws IOException;

    static String regelwerkName(Ergebnis ergebnis) {
        return Regelwerke.namens(ergebnis.regelwerk()).spellings().get(1);
    }
}
