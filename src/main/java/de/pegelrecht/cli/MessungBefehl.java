package de.pegelrecht.cli;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.Lesehilfe.Datumsfolge;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import de.pegelrecht.messung.Zeitdauer;
import de.pegelrecht.report.text.MessauswertungReport;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht messung}: the figures of a meter file. */
@Command
final class MessungBefehl extends Befehl {
    @Parameters
    private Path datei = Path.of("");

    @Option(names = "--blatt")
    private @Nullable String blatt;

    @Option(names = "--spalte-datum")
    private @Nullable String spalteDatum;

    @Option(names = "--spalte-zeit")
    private @Nullable String spalteZeit;

    @Option(names = "--spalte-laeq")
    private @Nullable String spalteLaeq;

    @Option(names = "--spalte-lafmax")
    private @Nullable String spalteLafmax;

    @Option(names = "--spalte-lceq")
    private @Nullable String spalteLceq;

    @Option(names = "--zeitstempel")
    private @Nullable Zeitstempel zeitstempel;

    @Option(names = "--intervall")
    private @Nullable String intervall;

    @Option(names = "--datum")
    private @Nullable String datum;

    @Option(names = "--datumsfolge", converter = Folgewort.class)
    private @Nullable Datumsfolge datumsfolge;

    @Option(names = "--zeitzone")
    private @Nullable String zeitzone;

    @Mixin
    private Einzelausgabe ausgabe = new Einzelausgabe();

    /** Takes "tag-monat". */
    static final class Folgewort implements ITypeConverter<Datumsfolge> {
        @Override
        public Datumsfolge convert(String wort) {
            return Datumsfolge.valueOf(wort.replace('-', '_').toUpperCase(Locale.ROOT));
        }
    }

    @Override
    Rueckgabe fuehreAus(Konsole konsole) {
        Lesehilfe hilfe = new Lesehilfe(
                blatt,
                spalteDatum,
                spalteZeit,
                spalteLaeq,
                spalteLafmax,
                spalteLceq,
                zeitstempel,
                wert(intervall, Zeitdauer::lies, "keine Dauer. Schreiben Sie zum Beispiel --intervall 1min."),
                wert(datum, CaseFile::date, "kein Datum. Schreiben Sie zum Beispiel --datum 2026-03-02."),
                datumsfolge,
                wert(
                        zeitzone,
                        Lesehilfe::zone,
                        "keine Zeitzone. Möglich sind ortszeit, MEZ, MESZ, UTC und etwa UTC+1."));
        Messauswertung messung;
        try {
            messung = Pegelrecht.werteAus(datei, hilfe);
        } catch (FallUnlesbar e) {
            ausgabe.melde(konsole, e);
            return Rueckgabe.EINGABEFEHLER;
        }
        ausgabe.schreibe(konsole, datei, messung, farbe -> MessauswertungReport.of(messung, farbe));
        return Rueckgabe.ERFUELLT;
    }

    private static <T> @Nullable T wert(@Nullable String wort, Function<String, Optional<T>> leser, String abhilfe) {
        return wort == null
                ? null
                : leser.apply(wort).orElseThrow(() -> new Abbruch(German.quote(wort) + " ist " + abhilfe));
    }
}
