package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.Terminal;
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
public final class KontingentCommand extends Subcommand {
    @Parameters
    private Path file = Path.of("");

    @Option(names = "--ziel", converter = ZielConverter.class)
    private Ziel ziel = Ziel.GLEICHMAESSIG;

    @Option(names = "--fall")
    private @Nullable Path newCase;

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    @Mixin
    private TextOrJsonOptions output = new TextOrJsonOptions();

    /** Takes "gleichmäßig" too. */
    static final class ZielConverter implements ITypeConverter<Ziel> {
        @Override
        public Ziel convert(String word) {
            return Ziel.valueOf(Spelling.normalized(word).toUpperCase(Locale.ROOT));
        }
    }

    @Override
    public ExitCode run(Terminal terminal) {
        Kontingentierung proposal;
        try {
            proposal = ruleOptions.pegelrecht().kontingentiere(file, ziel);
        } catch (FallUnlesbar e) {
            output.report(terminal, e);
            return ExitCode.INPUT_ERROR;
        }
        if (newCase != null && proposal.falldatei() != null) {
            OutputFile.create(newCase, proposal.falldatei().getBytes(UTF_8));
        } else if (newCase != null) {
            terminal.report(German.quote(newCase.toString())
                    + " wurde nicht geschrieben, weil es keinen vollständigen Vorschlag gibt.");
        }
        String regelwerk =
                Regelwerke.namens(proposal.pruefung().regelwerk()).namen().get(1);
        output.write(terminal, file, proposal, color -> KontingentReport.of(proposal, regelwerk, color));
        return ExitCode.of(proposal.ergebnis());
    }
}
