package de.pegelrecht.cli;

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
final class Mappendarstellung implements Darstellung {
    private @Nullable ErgebnisWorkbook mappe;

    @Override
    public Geprueft pruefe(Pegelrecht pegelrecht, Path datei) {
        Ergebnis ergebnis = pegelrecht.pruefe(datei);
        return new Geprueft(ergebnis, ergebnis(ergebnis));
    }

    private Teil ergebnis(Ergebnis ergebnis) {
        return teil(ErgebnisTable.of(ergebnis, Darstellung.regelwerk(ergebnis)));
    }

    @Override
    public Teil fehlschlag(String datei, List<Fehler> fehler) {
        return teil(ErgebnisTable.failure(datei, fehler));
    }

    @Override
    public void beginne(OutputStream ziel) {
        mappe = new ErgebnisWorkbook(ziel);
    }

    @Override
    public void schliesse(OutputStream ziel) throws IOException {
        requireNonNull(mappe).finish();
    }

    private Teil teil(List<List<ErgebnisTable.Cell>> zeilen) {
        return ziel -> requireNonNull(mappe).add(zeilen);
    }
}
