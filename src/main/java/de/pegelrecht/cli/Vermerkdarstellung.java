package de.pegelrecht.cli;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkCheck;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.document.PruefvermerkData;
import de.pegelrecht.report.document.PruefvermerkWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a Prüfvermerk for each case into one HTML or PDF document. */
final class Vermerkdarstellung implements Darstellung {
    private final boolean pdf;
    private final boolean ausfuehrlich;
    private final boolean mehrere;
    private @Nullable PruefvermerkWriter vermerk;

    Vermerkdarstellung(Format format, boolean ausfuehrlich, boolean mehrere) {
        this.pdf = format == Format.PDF;
        this.ausfuehrlich = ausfuehrlich;
        this.mehrere = mehrere;
    }

    @Override
    public Geprueft pruefe(Pegelrecht pegelrecht, Path datei) {
        PruefvermerkData akte = PruefvermerkCheck.run(pegelrecht, datei).detailed(ausfuehrlich);
        return new Geprueft(akte.ergebnis(), ziel -> requireNonNull(vermerk).add(akte));
    }

    @Override
    public Teil fehlschlag(String datei, List<Fehler> fehler) {
        return ziel -> requireNonNull(vermerk).addFailure(datei, fehler);
    }

    @Override
    public void beginne(OutputStream ziel) {
        vermerk = new PruefvermerkWriter(pdf, mehrere, ziel);
    }

    @Override
    public void schliesse(OutputStream ziel) throws IOException {
        requireNonNull(vermerk).finish();
    }
}
