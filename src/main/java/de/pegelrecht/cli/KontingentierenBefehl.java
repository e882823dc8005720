package de.pegelrecht.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.report.text.KontingentReport;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht kontingentieren}: finds the quotas of a plan. */
@Command
final class KontingentierenBefehl extends Befehl {
    @Parameters
    private Path datei = Path.of("");

    @Option(names = "--ziel", converter = Zielwort.class)
    private Ziel ziel = Ziel.GLEICHMAESSIG;

    @Option(names = "--fall")
    private @Nullable Path fall;

    @Mixin
    private Regelwahl regelwahl = new Regelwahl();

    @Mixin
    private Einzelausgabe ausgabe = new Einzelausgabe();

    /** Takes "gleichmäßig" too. */
    static final class Zielwort implements ITypeConverter<Ziel> {
        @Override
        public Ziel convert(String wort) {
            return Ziel.valueOf(Spelling.normalized(wort).toUpperCase(Locale.ROOT));
        }
    }

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        Kontingentierung vorschlag;
        try {
            vorschlag = regelwahl.pegelrecht().kontingentiere(datei, ziel);
        } catch (FallUnlesbar e) {
            ausgabe.melde(konsole, e);
            return Rueckgabe.EINGABEFEHLER;
        }
        if (fall != null && vorschlag.falldatei() != null) {
            Zieldatei.legeAn(fall, vorschlag.falldatei().getBytes(UTF_8));
        } else if (fall != null) {
            konsole.melde(German.quote(fall.toString())
                    + " wurde nicht geschrieben, weil es keinen vollständigen Vorschlag gibt.");
        }
        String regelwerk =
                Regelwerke.namens(vorschlag.pruefung().regelwerk()).namen().get(1);
        ausgabe.schreibe(konsole, datei, vorschlag, farbe -> KontingentReport.of(vorschlag, regelwerk, farbe));
        return Rueckgabe.fuer(vorschlag.ergebnis());
    }
}
