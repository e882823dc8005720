package de.pegelrecht.cli;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.lint.Regelpruefung;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln pruefen}: reports the mistakes in a folder of rules. */
@Command
final class RegelnPruefenBefehl extends Befehl {
    @Parameters(arity = "0..1")
    private @Nullable Path ordner;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        if (ordner == null) {
            throw new Abbruch(
                    "Nach „pruefen“ fehlt der Regelordner. Anlegen lässt er sich mit „pegelrecht regeln export“.");
        }
        Fortschrittsbalken balken = new Fortschrittsbalken(konsole, System::nanoTime);
        Regelpruefung pruefung = Regelpruefung.von(Arbeitsordner.aus(ordner), balken);
        balken.loesche();
        konsole.schreibeZeilen(pruefung.text());
        return pruefung.fehler().isEmpty() ? Rueckgabe.ERFUELLT : Rueckgabe.EINGABEFEHLER;
    }
}
