package de.pegelrecht.cli;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenarienlauf;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelpflege.katalog.Katalog;
import de.pegelrecht.regelpflege.katalog.Katalogseite;
import de.pegelrecht.regelpflege.katalog.Textform;
import de.pegelrecht.text.German;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht regeln liste} and {@code zeigen}: all rules, or those of one clause. */
abstract class KatalogBefehl extends Befehl {
    @Option(names = "--ohne-szenarien")
    private boolean ohneSzenarien;

    @Mixin
    private Seitenziel ziel = new Seitenziel();

    @Command
    static final class Liste extends KatalogBefehl {
        @Parameters(arity = "0..1")
        private @Nullable Path angabe;

        @Override
        Rueckgabe fuehreAus(Konsole konsole) {
            Arbeitsordner ordner = RegelnBefehl.ordner(angabe);
            return schreibe(konsole, ordner, Katalog.von(ordner), Textform::liste);
        }
    }

    @Command
    static final class Zeigen extends KatalogBefehl {
        @Parameters(index = "0", arity = "0..1")
        private String fundstelle = "";

        @Parameters(index = "1", arity = "0..1")
        private @Nullable Path angabe;

        @Override
        Rueckgabe fuehreAus(Konsole konsole) {
            if (fundstelle.isBlank()) {
                throw new Abbruch(
                        "Nach „zeigen“ fehlt die Fundstelle. Schreiben Sie zum Beispiel: pegelrecht regeln zeigen \"Nr. 6.5\"");
            }
            if (angabe != null && !Files.isDirectory(angabe)) {
                throw new Abbruch("Den Ordner " + German.quote(angabe.toString())
                        + " gibt es nicht. Eine Fundstelle mit Leerzeichen gehört in Anführungszeichen.");
            }
            Arbeitsordner ordner = RegelnBefehl.ordner(angabe);
            Katalog alle = Katalog.von(ordner);
            Katalog treffer = alle.zu(fundstelle);
            if (treffer.teile().isEmpty()) {
                List<String> aehnliche = alle.vorschlaege(fundstelle);
                throw new Abbruch("Zu " + German.quote(fundstelle) + " gibt es keine Regel."
                        + (aehnliche.isEmpty() ? "" : " Am nächsten kommen:\n  " + String.join("\n  ", aehnliche))
                        + "\nAlle Fundstellen nennt „pegelrecht regeln liste“.");
            }
            return schreibe(konsole, ordner, treffer, Textform::regeln);
        }
    }

    final Rueckgabe schreibe(
            Konsole konsole, Arbeitsordner ordner, Katalog katalog, BiFunction<Katalog, Boolean, String> text) {
        ziel.schreibe(konsole, () -> {
            Katalog fertig = ohneSzenarien ? katalog : katalog.mit(szenarien(konsole, ordner));
            return ziel.html()
                    ? Katalogseite.von(fertig, ziel.ausfuehrlich())
                    : text.apply(fertig, ziel.ausfuehrlich());
        });
        return Rueckgabe.ERFUELLT;
    }

    private static List<Szenarioergebnis> szenarien(Konsole konsole, Arbeitsordner ordner) {
        Fortschrittsbalken balken = new Fortschrittsbalken(konsole, System::nanoTime);
        List<Szenarioergebnis> ergebnisse;
        try {
            ergebnisse = Szenarienlauf.alle(ordner, balken);
        } finally {
            balken.loesche();
        }
        if (ergebnisse.stream().anyMatch(ergebnis -> ergebnis.fehlschlag() != null)) {
            konsole.melde("Nicht alle Szenarien treffen zu. Welche scheitern, zeigt „pegelrecht regeln testen“.");
        }
        return ergebnisse;
    }
}
