package de.pegelrecht.app.cli.batch;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkCheck;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.document.PruefvermerkData;
import de.pegelrecht.report.document.PruefvermerkWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a Prüfvermerk for each case into one HTML or PDF document. */
public final class PruefvermerkBatchWriter implements BatchWriter {
    private final boolean pdf;
    private final boolean verbose;
    private final boolean several;
    private @Nullable PruefvermerkWriter document;

    public PruefvermerkBatchWriter(OutputFormat format, boolean verbose, boolean several) {
        this.pdf = format == OutputFormat.PDF;
        this.verbose = verbose;
        this.several = several;
    }

    @Override
    public Checked check(Pegelrecht pegelrecht, Path file) {
        PruefvermerkData akte = PruefvermerkCheck.run(pegelrecht, file).detailed(verbose);
        return new Checked(akte.ergebnis(), out -> requireNonNull(document).add(akte));
    }

    @Override
    public Part failure(String file, List<Fehler> errors) {
        return out -> requireNonNull(document).addFailure(file, errors);
    }

    @Override
    public void begin(OutputStream out) {
        document = new PruefvermerkWriter(pdf, several, out);
    }

    @Override
    public void finish(OutputStream out) throws IOException {
        requireNonNull(document).finish();
    }
}
