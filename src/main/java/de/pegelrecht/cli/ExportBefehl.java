package de.pegelrecht.cli;

import de.pegelrecht.regelpflege.Export;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln export}: writes the shipped rules and features to work on. */
@Command
final class ExportBefehl extends Befehl {
    @Parameters(arity = "0..1")
    private @Nullable Path ordner;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        if (ordner == null) {
            throw new Abbruch("Nach „export“ fehlt der Ordner, zum Beispiel: pegelrecht regeln export meine-regeln");
        }
        for (Path ziel : Export.ziele(ordner)) {
            if (Files.exists(ziel, LinkOption.NOFOLLOW_LINKS)) {
                throw new Abbruch(German.quote(ziel.toString())
                        + " gibt es schon und wird nicht überschrieben. Wählen Sie einen anderen Ordner.");
            }
        }
        String name = German.quote(ordner.toString());
        try {
            Export.schreibe(ordner);
        } catch (IOException e) {
            throw new Abbruch(
                    "Der Ordner " + name + " lässt sich nicht anlegen oder beschreiben. Prüfen Sie, ob eine Datei so"
                            + " heißt, ob Sie dort schreiben dürfen und ob Platz frei ist.",
                    e);
        }
        konsole.melde("In " + name + " liegen jetzt die Regeln („rules“) und ihre Beispielfälle („features“)."
                + "\nPrüfen Sie jede Änderung mit „pegelrecht regeln pruefen“ und „pegelrecht regeln testen“.");
        return Rueckgabe.ERFUELLT;
    }
}
