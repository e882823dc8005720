package de.pegelrecht.app.cli.command;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.NoiseMapRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.option.NoiseMapOptions;
import de.pegelrecht.app.cli.option.RuleOptions;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.ProgressBar;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.report.NoiseMapWording;
import de.pegelrecht.report.document.NoiseMapSheet;
import de.pegelrecht.report.gis.AsciiGridWriter;
import de.pegelrecht.report.gis.ContourWriter;
import de.pegelrecht.report.gis.GeoTiffWriter;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht karte}: writes the noise map of a case. */
final class KarteCommand extends AbstractCommand {
    private static final String ENDINGS =
            "Möglich sind: .png und .pdf für ein Bild, .asc und .tif für ein Raster, .geojson für Linien.";

    private enum Format {
        ASC,
        TIF,
        GEOJSON,
        PNG,
        PDF;

        boolean picture() {
            return this == PNG || this == PDF;
        }
    }

    @Parameters
    private Path file = Path.of("");

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path output;

    @Option(names = "--epsg")
    private @Nullable Integer epsg;

    @Option(names = {"--unvollstaendig", "--unvollständig"})
    private boolean incomplete;

    @Mixin
    private NoiseMapOptions options = new NoiseMapOptions();

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    @Override
    ExitCode run(Terminal terminal) {
        Path target = output;
        if (target == null) {
            throw new CommandException("Eine Karte braucht eine Datei. Ergänzen Sie etwa -o karte.png. " + ENDINGS);
        }
        Format format = format(target);
        if (epsg != null && (epsg < 1024 || epsg > 32_766 || (format != Format.TIF && format != Format.GEOJSON))) {
            throw new CommandException(
                    "--epsg nennt für .tif und .geojson das Koordinatensystem des Falls, zum Beispiel --epsg 25832 für UTM-Zone 32.");
        }
        Kartenauftrag auftrag = options.auftrag();
        Pegelrecht pegelrecht = ruleOptions.pegelrecht();
        try (OutputFile out = OutputFile.open(target, List.of(file))) {
            CaseFile content = CaseFile.read(file);
            Laermkarte karte = ProgressBar.during(
                    terminal,
                    bar -> NoiseMapRun.run(
                            pegelrecht.mitFortschritt(bar), content, auftrag, gaps -> admit(gaps, format)));
            OutputFile.refuseIfAmong(
                    target,
                    content.attachments().stream()
                            .map(each -> Path.of(each.datei()))
                            .toList());
            write(karte, format, out.stream());
            out.commit();
            terminal.report(summary(karte, target));
            NoiseMapWording.notes(karte).forEach(terminal::report);
            return karte.fehlend().isEmpty() ? ExitCode.OK : ExitCode.UNDECIDED;
        } catch (FallUnlesbar e) {
            throw new CommandException(requireNonNull(e.getMessage()), e);
        } catch (IOException e) {
            throw OutputFile.notWritable(target, e);
        }
    }

    /** A picture says what it lacks. In a GIS nobody would see it. */
    private void admit(List<String> gaps, Format format) {
        if (!format.picture() && !incomplete) {
            throw new CommandException(
                    file + ": Die Karte wäre unvollständig, und der Datei sähe man das nicht an.\n"
                            + String.join("\n", gaps)
                            + "\nErgänzen Sie den Fall, wählen Sie ein Bild (.png, .pdf), oder erlauben Sie es mit --unvollstaendig.");
        }
    }

    private void write(Laermkarte karte, Format format, OutputStream out) throws IOException {
        switch (format) {
            case ASC -> AsciiGridWriter.write(karte, out);
            case TIF -> GeoTiffWriter.write(karte, epsg, out);
            case GEOJSON -> ContourWriter.write(karte, epsg, out);
            case PNG -> NoiseMapSheet.png(karte, out);
            case PDF -> NoiseMapSheet.pdf(karte, out);
        }
    }

    private static Format format(Path target) {
        String name = target.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tiff$", ".tif");
        return Stream.of(Format.values())
                .filter(format -> name.endsWith("." + Spelling.ofConstant(format)))
                .findFirst()
                .orElseThrow(() -> new CommandException(
                        German.quote(target.toString()) + " hat nicht die Endung einer Karte. " + ENDINGS));
    }

    private static String summary(Laermkarte karte, Path target) {
        Kartenraster grid = karte.raster();
        DoubleSummaryStatistics levels = karte.pegel().summaryStatistics();
        return German.quote(target.toString()) + ": " + NoiseMapWording.title(karte) + ", "
                + karte.kopf().gebiet() + ", " + German.number(karte.kopf().hoehe()) + " m hoch; "
                + grid.spalten() + " mal " + grid.zeilen() + " Zellen zu " + German.number(grid.weite()) + " m, "
                + Math.round(levels.getMin()) + " bis " + Math.round(levels.getMax()) + " dB(A).";
    }
}
