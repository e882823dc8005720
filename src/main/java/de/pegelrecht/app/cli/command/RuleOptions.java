package de.pegelrecht.app.cli.command;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the rules and their day. */
final class RuleOptions {
    @Option(names = "--regeln")
    private @Nullable Path rules;

    @Option(names = "--stichtag")
    private @Nullable String stichtag;

    Pegelrecht pegelrecht() {
        Pegelrecht pegelrecht = rules == null ? Pegelrecht.mitgeliefert() : Pegelrecht.mitRegeln(rules);
        return stichtag == null ? pegelrecht : pegelrecht.amStichtag(parseStichtag(stichtag));
    }

    static LocalDate parseStichtag(String stichtag) {
        String message = German.quote(stichtag) + " ist kein Datum. Schreiben Sie zum Beispiel --stichtag 2026-03-02.";
        return CaseFile.date(stichtag).orElseThrow(() -> new CommandException(message));
    }
}
