package de.pegelrecht.cli;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the rules and their day. */
final class Regelwahl {
    @Option(names = "--regeln")
    private @Nullable Path regeln;

    @Option(names = "--stichtag")
    private @Nullable String stichtag;

    Pegelrecht pegelrecht() {
        Pegelrecht pegelrecht = regeln == null ? Pegelrecht.mitgeliefert() : Pegelrecht.mitRegeln(regeln);
        return stichtag == null ? pegelrecht : pegelrecht.amStichtag(tag(stichtag));
    }

    static LocalDate tag(String stichtag) {
        String meldung = German.quote(stichtag) + " ist kein Datum. Schreiben Sie zum Beispiel --stichtag 2026-03-02.";
        return CaseFile.date(stichtag).orElseThrow(() -> new Abbruch(meldung));
    }
}
