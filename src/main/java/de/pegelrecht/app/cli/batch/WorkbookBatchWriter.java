package de.pegelrecht.app.cli.batch;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.spreadsheet.ErgebnisWorkbook;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes all results into one workbook. */
public final class WorkbookBatchWriter implements BatchWriter {
    private @Nullable ErgebnisWorkbook workbook;

    @Override
    public Checked check(Pegelrecht pegelrecht, Path file) {
        Ergebnis ergebnis = pegelrecht.pruefe(file);
        return new Checked(ergebnis, ergebnis(ergebnis));
    }

    private Part ergebnis(Ergebnis ergebnis) {
        return part(ErgebnisTable.of(ergebnis, BatchWriter.regelwerkName(ergebnis)));
    }

    @Override
    public Part failure(String file, List<Fehler> errors) {
        return part(ErgebnisTable.failure(file, errors));
    }

    @Override
    public void begin(OutputStream out) {
        workbook = new ErgebnisWorkbook(out);
    }

    @Override
    public void finish(OutputStream out) throws IOException {
        requireNonNull(workbook).finish();
    }

    private Part part(List<List<ErgebnisTable.Cell>> rows) {
        return out -> requireNonNull(workbook).add(rows);
    }
}
