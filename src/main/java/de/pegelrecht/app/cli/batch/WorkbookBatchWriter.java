package de.pegelrecht.app.cli.batch;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.spreadsheet.ErgebnisWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes all results into one workbook. */
record WorkbookBatchWriter(ErgebnisWorkbook workbook) implements BatchWriter {
    @Override
    public CaseOutcome check(Pegelrecht pegelrecht, Path file) {
        Ergebnis ergebnis = pegelrecht.pruefe(file);
        var rows = ErgebnisTable.of(ergebnis, BatchWriter.regelwerkName(ergebnis));
        return CaseOutcome.of(file, ergebnis, () -> workbook.add(rows));
    }

    @Override
    public Part failure(String file, List<Fehler> errors) {
        return () -> workbook.add(ErgebnisTable.failure(file, errors));
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }
}
