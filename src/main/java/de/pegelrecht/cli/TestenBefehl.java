package de.pegelrecht.cli;

import de.pegelrecht.regelpflege.Schrittliste;
import de.pegelrecht.regelpflege.Testlauf;
import de.pegelrecht.regelpflege.katalog.Testseite;
import de.pegelrecht.regelpflege.katalog.Textform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln testen}: runs the scenarios on the rules. */
@Command
final class TestenBefehl extends Befehl {
    @Parameters(arity = "0..1")
    private @Nullable Path angabe;

    @Option(names = "--nur")
    private List<String> nur = new ArrayList<>();

    @Option(names = "--schritte")
    private boolean schritte;

    @Mixin
    private Seitenziel ziel = new Seitenziel();

    private Rueckgabe rueckgabe = Rueckgabe.ERFUELLT;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        if (schritte && ziel.html()) {
            throw new Abbruch(
                    "Die Liste der Schritte gibt es nur als Text. Schreiben Sie zum Beispiel -o schritte.txt.");
        }
        ziel.schreibe(konsole, schritte ? Schrittliste::text : () -> teste(konsole));
        return rueckgabe;
    }

    private String teste(Konsole konsole) {
        Fortschrittsbalken balken = new Fortschrittsbalken(konsole, System::nanoTime);
        Testlauf lauf;
        try {
            lauf = Testlauf.von(RegelnBefehl.ordner(angabe), nur, balken);
        } finally {
            balken.loesche();
        }
        rueckgabe = lauf.gescheitert().isEmpty() ? Rueckgabe.ERFUELLT : Rueckgabe.NICHT_ERFUELLT;
        if (ziel.inDatei()) {
            konsole.schreibe(Textform.testlauf(lauf, ziel.ausfuehrlich()));
        }
        return ziel.html() ? Testseite.von(lauf) : Textform.testlauf(lauf, ziel.ausfuehrlich() || ziel.inDatei());
    }
}
