package de.pegelrecht.app.cli.command;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.batch.Batch;
import de.pegelrecht.app.cli.batch.CaseSelection;
import de.pegelrecht.app.cli.option.NoiseMapOptions;
import de.pegelrecht.app.cli.option.RuleOptions;
import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pegelrecht pruefen}: checks cases and writes their results in order. */
final class CheckCommand extends AbstractCommand {
    /** The search makes a failing case several times as slow, which a large batch must ask for. */
    private static final int MAX_CASES_WITH_PROPOSALS = 100;

    @Parameters(arity = "1..*")
    private List<Path> inputs = List.of();

    @Option(names = "--format")
    private @Nullable OutputFormat givenFormat;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    @Option(names = {"--ausfuehrlich", "--ausführlich"})
    private boolean verbose;

    @Option(names = "--schallwege")
    private boolean schallwege;

    @Option(names = {"--vorschlaege", "--vorschläge"})
    private boolean proposals;

    @Option(names = "--karte")
    private boolean withKarte;

    @Mixin
    private NoiseMapOptions kartenOptions = new NoiseMapOptions();

    @Override
    ExitCode run(Terminal terminal) {
        Pegelrecht pegelrecht = schallwege ? ruleOptions.pegelrecht().mitSchallwegen() : ruleOptions.pegelrecht();
        CaseSelection cases = CaseSelection.of(inputs);
        pegelrecht = pegelrecht.mitVorschlaegen(proposals || cases.files().size() <= MAX_CASES_WITH_PROPOSALS);
        OutputFormat format = givenFormat == null ? OutputFormat.of(target, OutputFormat.values()) : givenFormat;
        if (target == null && terminal.watched() == Terminal.Watched.BOTH) {
            if (format == OutputFormat.XLSX) {
                throw new CommandException("Eine Arbeitsmappe braucht eine Datei. Ergänzen Sie etwa -o ergebnis.xlsx.");
            } else if (format == OutputFormat.PDF) {
                throw new CommandException("Ein PDF braucht eine Datei. Ergänzen Sie etwa -o vermerk.pdf.");
            }
        }
        Batch batch = new Batch(cases, format, verbose, karte(format), terminal);
        try {
            if (target == null) {
                return batch.check(pegelrecht, terminal.out());
            }
            try (OutputFile file = OutputFile.open(target, cases.files())) {
                ExitCode exitCode = batch.check(pegelrecht, file.stream());
                if (batch.hasResult()) {
                    OutputFile.refuseIfAmong(target, batch.attachments());
                    file.commit();
                } else {
                    terminal.report(
                            German.quote(target.toString()) + " wurde nicht geschrieben, weil es kein Ergebnis gibt.");
                }
                return exitCode;
            }
        } catch (IOException e) {
            throw target == null
                    ? new CommandException("Die Ausgabe wurde abgebrochen, bevor alle Ergebnisse geschrieben waren.", e)
                    : OutputFile.notWritable(target, e);
        }
    }

    private @Nullable Kartenauftrag karte(OutputFormat format) {
        if (withKarte ? format != OutputFormat.PDF && format != OutputFormat.HTML : kartenOptions.given()) {
            throw new CommandException(
                    "Eine Karte steht nur mit --karte im Prüfvermerk, etwa: --karte -o vermerk.pdf. Die Karte allein schreibt „pegelrecht karte“.");
        }
        return withKarte ? kartenOptions.auftrag() : null;
    }
}
