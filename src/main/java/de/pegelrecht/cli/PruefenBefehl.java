package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht pruefen}: checks cases and writes their results in order. */
@Command
final class PruefenBefehl extends Befehl {
    /** The search makes a failing case several times as slow, which a large batch must ask for. */
    private static final int VORSCHLAEGE_BIS = 100;

    @Parameters(arity = "1..*")
    private List<Path> eingaben = List.of();

    @Option(names = "--format")
    private @Nullable Format angabe;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path ziel;

    @Mixin
    private Regelwahl regelwahl = new Regelwahl();

    @Option(names = {"--ausfuehrlich", "--ausführlich"})
    private boolean ausfuehrlich;

    @Option(names = "--schallwege")
    private boolean schallwege;

    @Option(names = {"--vorschlaege", "--vorschläge"})
    private boolean vorschlaege;

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        Pegelrecht pegelrecht = schallwege ? regelwahl.pegelrecht().mitSchallwegen() : regelwahl.pegelrecht();
        Fallsuche faelle = Fallsuche.in(eingaben);
        pegelrecht = pegelrecht.mitVorschlaegen(vorschlaege || faelle.dateien().size() <= VORSCHLAEGE_BIS);
        Format format = angabe == null ? Format.fuer(ziel, Format.values()) : angabe;
        Stapel stapel = new Stapel(pegelrecht, darstellung(format, faelle, konsole), konsole);
        try {
            if (ziel == null) {
                return stapel.pruefe(faelle, konsole.ausgabe());
            }
            try (Zieldatei datei = Zieldatei.fuer(ziel, faelle.dateien())) {
                Rueckgabe rueckgabe = stapel.pruefe(faelle, datei.inhalt());
                if (stapel.hatErgebnis()) {
                    Zieldatei.schone(ziel, stapel.beilagen());
                    datei.uebernimm();
                } else {
                    konsole.melde(
                            German.quote(ziel.toString()) + " wurde nicht geschrieben, weil es kein Ergebnis gibt.");
                }
                return rueckgabe;
            }
        } catch (IOException e) {
            throw ziel == null
                    ? new Abbruch("Die Ausgabe wurde abgebrochen, bevor alle Ergebnisse geschrieben waren.", e)
                    : Zieldatei.nichtSchreibbar(ziel, e);
        }
    }

    private Darstellung darstellung(Format format, Fallsuche faelle, Konsole konsole) {
        if (ziel == null && konsole.sicht() == Konsole.Sicht.ALLES) {
            if (format == Format.XLSX) {
                throw new Abbruch("Eine Arbeitsmappe braucht eine Datei. Ergänzen Sie etwa -o ergebnis.xlsx.");
            } else if (format == Format.PDF) {
                throw new Abbruch("Ein PDF braucht eine Datei. Ergänzen Sie etwa -o vermerk.pdf.");
            }
        }
        boolean aufKonsole = ziel == null && format == Format.TEXT;
        return switch (format) {
            case XLSX -> new Mappendarstellung();
            case HTML, PDF -> new Vermerkdarstellung(format, ausfuehrlich, faelle.mehrere());
            default ->
                new Textdarstellung(
                        format,
                        ausfuehrlich,
                        aufKonsole && konsole.farbe(),
                        aufKonsole ? konsole.zeichensatz() : UTF_8,
                        faelle.mehrere());
        };
    }
}
