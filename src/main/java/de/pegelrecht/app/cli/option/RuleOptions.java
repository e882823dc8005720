package de.pegelrecht.app.cli.option;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.input.casefile.CaseFile;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the rules and their day. */
public final class RuleOptions {
    @Option(names = "--regeln")
    private @Nullable Path rules;

    @Option(names = "--stichtag")
    private @Nullable String stichtag;

    public Pegelrecht pegelrecht() {
        Pegelrecht pegelrecht = rules == null ? Pegelrecht.mitgeliefert() : Pegelrecht.mitRegeln(rules);
        LocalDate day = parseStichtag(stichtag);
        return day == null ? pegelrecht : pegelrecht.amStichtag(day);
    }

    public static @Nullable LocalDate parseStichtag(@Nullable String word) {
        return OptionValues.parse(
                word, CaseFile::date, "kein Datum. Schreiben Sie zum Beispiel --stichtag 2026-03-02.");
    }
}
