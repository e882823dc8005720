package de.pegelrecht.app.cli.batch;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.report.NoiseMapWording;
import de.pegelrecht.report.document.PruefvermerkData;
import de.pegelrecht.report.document.PruefvermerkWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a Prüfvermerk for each case into one HTML or PDF document. */
record PruefvermerkBatchWriter(
        PruefvermerkWriter document,
        boolean verbose,
        @Nullable Kartenauftrag karte,
        Terminal terminal) implements BatchWriter {
    @Override
    public CaseOutcome check(Pegelrecht pegelrecht, Path file) {
        PruefvermerkData data = (karte == null
                        ? PruefvermerkRun.run(pegelrecht, file)
                        : PruefvermerkRun.withKarte(pegelrecht, file, karte))
                .detailed(verbose);
        return CaseOutcome.of(file, data.ergebnis(), () -> {
            Laermkarte map = data.karte();
            (map == null ? data.ohneKarte().lines().toList() : NoiseMapWording.gaps(map.fehlend()))
                    .forEach(line -> terminal.report(file + ", Lärmkarte: " + line));
            document.add(data);
        });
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
