package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.cli.option.RuleOptions;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.report.text.KontingentReport;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pegelrecht kontingentieren}: finds the quotas of a plan. */
final class KontingentCommand extends SingleFileCommand {
    @Option(names = "--ziel", converter = ZielConverter.class)
    private Ziel ziel = Ziel.GLEICHMAESSIG;

    @Option(names = "--fall")
    private @Nullable Path newCase;

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    /** Takes "gleichmäßig" too. */
    static final class ZielConverter implements ITypeConverter<Ziel> {
        @Override
        public Ziel convert(String word) {
            return Ziel.valueOf(Spelling.normalized(word).toUpperCase(Locale.ROOT));
        }
    }

    @Override
    ExitCode evaluate(Path file, Terminal terminal) {
        Kontingentierung proposal = ruleOptions.pegelrecht().kontingentiere(file, ziel);
        if (newCase != null && proposal.falldatei() != null) {
            OutputFile.create(newCase, proposal.falldatei().getBytes(UTF_8));
        } else if (newCase != null) {
            terminal.report(German.quote(newCase.toString())
                    + " wurde nicht geschrieben, weil es keinen vollständigen Vorschlag gibt.");
        }
        String regelwerk =
                Regelwerke.namens(proposal.pruefung().regelwerk()).spellings().get(1);
        write(terminal, proposal, color -> KontingentReport.of(proposal, regelwerk, color));
        return ExitCode.of(proposal.ergebnis());
    }
}
