package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.Vorlagen;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht vorlage}: writes a case to start from. */
@Command
final class VorlageBefehl extends Befehl {
    @Parameters(arity = "0..1")
    private String regelwerk = "";

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path ziel;

    @Option(names = "--xlsx")
    private boolean xlsx;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        String name = Vorlagen.regelwerk(regelwerk)
                .orElseThrow(() -> new Abbruch((regelwerk.isEmpty()
                                ? "Nach „vorlage“ fehlt das Regelwerk."
                                : "Das Regelwerk " + German.quote(regelwerk) + " gibt es nicht.")
                        + " Möglich sind: " + String.join(", ", Vorlagen.regelwerke()) + "."));
        if (ziel == null && !xlsx) {
            konsole.schreibe(Vorlagen.yaml(name));
            return Rueckgabe.ERFUELLT;
        }
        Path datei = requireNonNullElse(ziel, Path.of(name + ".xlsx"));
        boolean mappe = datei.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        if (xlsx && !mappe) {
            throw new Abbruch("Excel öffnet " + German.quote(datei.toString())
                    + " nicht. Wählen Sie einen Namen mit der Endung .xlsx.");
        }
        Zieldatei.legeAn(
                datei, mappe ? Vorlagen.xlsx(name) : Vorlagen.yaml(name).getBytes(UTF_8));
        konsole.melde(German.quote(datei.toString())
                + " ist angelegt. Füllen Sie die Datei aus und prüfen Sie sie mit „pegelrecht pruefen“.");
        return Rueckgabe.ERFUELLT;
    }
}
