package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.eingabe.Falldatei;
import de.pegelrecht.text.Deutsch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht pruefen}: checks cases and writes their results in order. */
@Command
final class PruefenBefehl {
    @Parameters(arity = "1..*")
    private List<Path> eingaben = List.of();

    @Option(names = "--format")
    private Format format = Format.TEXT;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path ziel;

    @Option(names = "--regeln")
    private @Nullable Path regeln;

    @Option(names = "--stichtag")
    private @Nullable String stichtag;

    @Option(names = {"--ausfuehrlich", "--ausführlich"})
    private boolean ausfuehrlich;

    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean hilfe;

    boolean hilfeVerlangt() {
        return hilfe;
    }

    Rueckgabe fuehreAus(Konsole konsole) {
        Pegelrecht pegelrecht = pegelrecht();
        Fallsuche faelle = Fallsuche.in(eingaben);
        boolean aufKonsole = ziel == null && format == Format.TEXT;
        Darstellung darstellung = new Darstellung(
                format,
                ausfuehrlich,
                aufKonsole && konsole.farbe(),
                aufKonsole ? konsole.zeichensatz() : UTF_8,
                faelle.mehrere());
        Stapel stapel = new Stapel(pegelrecht, darstellung, konsole);
        try {
            if (ziel == null) {
                return stapel.pruefe(faelle, konsole.ausgabe());
            }
            try (Zieldatei datei = Zieldatei.fuer(ziel, faelle.dateien())) {
                Rueckgabe rueckgabe = stapel.pruefe(faelle, datei.inhalt());
                if (stapel.hatErgebnis()) {
                    datei.uebernimm();
                } else {
                    konsole.melde(
                            Deutsch.zitat(ziel.toString()) + " wurde nicht geschrieben, weil es kein Ergebnis gibt.");
                }
                return rueckgabe;
            }
        } catch (IOException e) {
            throw new Abbruch(
                    ziel == null
                            ? "Die Ausgabe wurde abgebrochen, bevor alle Ergebnisse geschrieben waren."
                            : Deutsch.zitat(ziel.toString())
                                    + " lässt sich nicht schreiben. Prüfen Sie, ob es den Ordner"
                                    + " gibt, ob Platz frei ist und ob ein anderes Programm die Datei geöffnet hat.",
                    e);
        }
    }

    private Pegelrecht pegelrecht() {
        Pegelrecht pegelrecht = regeln == null ? Pegelrecht.mitgeliefert() : Pegelrecht.mitRegeln(regeln);
        if (stichtag == null) {
            return pegelrecht;
        }
        String meldung = Deutsch.zitat(stichtag) + " ist kein Datum. Schreiben Sie zum Beispiel --stichtag 2026-03-02.";
        return pegelrecht.amStichtag(Falldatei.datum(stichtag).orElseThrow(() -> new Abbruch(meldung)));
    }
}
