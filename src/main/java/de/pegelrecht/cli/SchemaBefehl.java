package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Vorlagen;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pegelrecht schema}: writes the JSON Schema of case files. */
@Command
final class SchemaBefehl extends Befehl {
    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path ziel;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        if (ziel == null) {
            konsole.schreibe(Vorlagen.schema(), UTF_8);
        } else {
            Zieldatei.legeAn(ziel, Vorlagen.schema().getBytes(UTF_8));
        }
        return Rueckgabe.ERFUELLT;
    }
}
