package de.pegelrecht.app.cli.command;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.option.OptionValues;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.Lesehilfe.Datumsfolge;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import de.pegelrecht.messung.reader.cell.DurationCell;
import de.pegelrecht.report.text.MessauswertungReport;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** {@code pegelrecht messung}: the figures of a meter file. */
final class MessungCommand extends SingleFileCommand {
    @Option(names = "--blatt")
    private @Nullable String sheet;

    @Option(names = "--spalte-datum")
    private @Nullable String dateColumn;

    @Option(names = "--spalte-zeit")
    private @Nullable String timeColumn;

    @Option(names = "--spalte-laeq")
    private @Nullable String laeqColumn;

    @Option(names = "--spalte-lafmax")
    private @Nullable String lafmaxColumn;

    @Option(names = "--spalte-lceq")
    private @Nullable String lceqColumn;

    @Option(names = "--zeitstempel")
    private @Nullable Zeitstempel timestamp;

    @Option(names = "--intervall")
    private @Nullable String interval;

    @Option(names = "--datum")
    private @Nullable String date;

    @Option(names = "--datumsfolge", converter = DateOrderConverter.class)
    private @Nullable Datumsfolge dateOrder;

    @Option(names = "--zeitzone")
    private @Nullable String zone;

    /** Takes "tag-monat". */
    static final class DateOrderConverter implements ITypeConverter<Datumsfolge> {
        @Override
        public Datumsfolge convert(String word) {
            return Datumsfolge.valueOf(word.replace('-', '_').toUpperCase(Locale.ROOT));
        }
    }

    @Override
    ExitCode evaluate(Path file, Terminal terminal) {
        Lesehilfe lesehilfe = new Lesehilfe(
                sheet,
                dateColumn,
                timeColumn,
                laeqColumn,
                lafmaxColumn,
                lceqColumn,
                timestamp,
                OptionValues.parse(
                        interval, DurationCell::read, "keine Dauer. Schreiben Sie zum Beispiel --intervall 1min."),
                OptionValues.parse(date, CaseFile::date, "kein Datum. Schreiben Sie zum Beispiel --datum 2026-03-02."),
                dateOrder,
                OptionValues.parse(
                        zone,
                        Lesehilfe::zone,
                        "keine Zeitzone. Möglich sind ortszeit, MEZ, MESZ, UTC und etwa UTC+1."));
        Messauswertung messung = Pegelrecht.werteAus(file, lesehilfe);
        write(terminal, messung, color -> MessauswertungReport.of(messung, color));
        return ExitCode.OK;
    }
}
