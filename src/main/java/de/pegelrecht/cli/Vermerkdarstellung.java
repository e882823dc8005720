package de.pegelrecht.cli;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.Akten;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.bericht.vermerk.Akte;
import de.pegelrecht.bericht.vermerk.Sammelvermerk;
import de.pegelrecht.ergebnis.Fehler;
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
    private @Nullable Sammelvermerk vermerk;

    Vermerkdarstellung(Format format, boolean ausfuehrlich, boolean mehrere) {
        this.pdf = format == Format.PDF;
        this.ausfuehrlich = ausfuehrlich;
        this.mehrere = mehrere;
    }

    @Override
    public Geprueft pruefe(Pegelrecht pegelrecht, Path datei) {
        Akte akte = Akten.von(pegelrecht, datei).ausfuehrlich(ausfuehrlich);
        return new Geprueft(akte.ergebnis(), ziel -> requireNonNull(vermerk).nimm(akte));
    }

    @Override
    public Teil fehlschlag(String datei, List<Fehler> fehler) {
        return ziel -> requireNonNull(vermerk).nimmFehlschlag(datei, fehler);
    }

    @Override
    public void beginne(OutputStream ziel) {
        vermerk = new Sammelvermerk(pdf, mehrere, ziel);
    }

    @Override
    public void schliesse(OutputStream ziel) throws IOException {
        requireNonNull(vermerk).schliesse();
    }
}
