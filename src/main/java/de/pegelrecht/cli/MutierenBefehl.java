package de.pegelrecht.cli;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenarienlauf;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelpflege.mutation.Mutationsbericht;
import de.pegelrecht.regelpflege.mutation.Mutationstest;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln mutieren}: reports the changes to the rules that no scenario notices. */
@Command
final class MutierenBefehl extends Befehl {
    @Parameters(arity = "0..1")
    private @Nullable Path angabe;

    @Option(names = "--nur")
    private List<String> nur = new ArrayList<>();

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        Arbeitsordner ordner = RegelnBefehl.ordner(angabe);
        for (String teil : nur) {
            if (ordner.regeldateien().stream().noneMatch(datei -> passt(datei, teil))) {
                throw new Abbruch("Keine Regeldatei hat " + German.quote(teil)
                        + " im Namen. Schreiben Sie zum Beispiel --nur talaerm/nr-6-5.");
            }
        }
        List<Szenarioergebnis> original = Szenarienlauf.alle(ordner, anteil -> {});
        for (Szenarioergebnis lauf : original) {
            if (lauf.fehlschlag() != null) {
                throw new Abbruch(
                        lauf.szenario().datei() + ":" + lauf.fehlschlag().zeile() + ": "
                                + lauf.fehlschlag().meldung()
                                + "\nSchon ohne Änderung scheitert ein Szenario. Alle Fehlschläge zeigt „pegelrecht regeln testen“.");
            }
        }
        Fortschrittsbalken balken = new Fortschrittsbalken(konsole, System::nanoTime);
        Mutationsbericht bericht = new Mutationstest(ordner, original)
                .fuer(datei -> nur.isEmpty() || nur.stream().anyMatch(teil -> passt(datei, teil)), balken);
        balken.loesche();
        konsole.schreibe((ordner.vermerk().isEmpty() ? "" : ordner.vermerk() + "\n\n") + bericht.text());
        return bericht.unbemerkt().isEmpty() ? Rueckgabe.ERFUELLT : Rueckgabe.NICHT_ERFUELLT;
    }

    private static boolean passt(String datei, String teil) {
        return datei.contains(teil.replace('\\', '/'));
    }
}
