package de.pegelrecht.app.cli.batch;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.document.PruefvermerkData;
import de.pegelrecht.report.document.PruefvermerkWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes a Prüfvermerk for each case into one HTML or PDF document. */
record PruefvermerkBatchWriter(PruefvermerkWriter document, boolean verbose) implements BatchWriter {
    @Override
    public CaseOutcome check(Pegelrecht pegelrecht, Path file) {
        PruefvermerkData data = PruefvermerkRun.run(pegelrecht, file).detailed(verbose);
        return CaseOutcome.of(file, data.ergebnis(), () -> document.add(data));
    }

    @Override
    public Part failure(String file, List<Fehler> errors) {
        return () -> document.addFailure(file, errors);
    }

    @Override
    public void finish() throws IOException {
        document.finish();
    }
}
