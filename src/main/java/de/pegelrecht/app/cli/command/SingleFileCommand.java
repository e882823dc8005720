package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.cli.option.TextOrJsonOptions;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.report.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads one file and writes its result as text or JSON. */
abstract class SingleFileCommand extends AbstractCommand {
    @Parameters
    private Path file = Path.of("");

    @Mixin
    private TextOrJsonOptions output = new TextOrJsonOptions();

    abstract ExitCode evaluate(Path file, Terminal terminal);

    @Override
    final ExitCode run(Terminal terminal) {
        try {
            return evaluate(file, terminal);
        } catch (FallUnlesbar e) {
            terminal.report(requireNonNull(e.getMessage()));
            // Programs that asked for JSON get the errors as JSON too.
            if (output.jsonOnStandardOutput()) {
                terminal.write(Json.indented(new Json.Failure(e.datei(), e.fehler())) + "\n", UTF_8);
            }
            return ExitCode.INPUT_ERROR;
        }
    }

    /** {@code text} is told whether it may use colour. */
    final void write(Terminal terminal, Record result, Function<Boolean, String> text) {
        output.write(terminal, List.of(file), result, text);
    }
}
