package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.CaseTemplates;
import de.pegelrecht.KatalogRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code pegelrecht schema}: writes the JSON Schema of case files. */
final class SchemaCommand extends AbstractCommand {
    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    @Option(names = "--regeln")
    private @Nullable Path rules;

    @Override
    ExitCode run(Terminal terminal) {
        String schema = rules == null
                ? CaseTemplates.schema()
                : CaseTemplates.schema(
                        KatalogRun.katalog(Pegelrecht.mitRegeln(rules)).eintraege());
        if (target == null) {
            terminal.write(schema, UTF_8);
        } else {
            OutputFile.create(target, schema.getBytes(UTF_8));
        }
        return ExitCode.OK;
    }
}
