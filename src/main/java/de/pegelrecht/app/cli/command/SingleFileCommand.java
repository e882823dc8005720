package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.report.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads one file and writes its result as text or JSON. */
abstract class SingleFileCommand extends AbstractCommand {
    enum Choice {
        TEXT,
        JSON
    }

    @Parameters
    private Path file = Path.of("");

    @Option(names = "--format")
    private @Nullable Choice choice;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    abstract ExitCode evaluate(Path file, Terminal terminal);

    @Override
    final ExitCode run(Terminal terminal) {
        try {
            return evaluate(file, terminal);
        } catch (FallUnlesbar e) {
            terminal.report(requireNonNull(e.getMessage()));
            // Programs that asked for JSON get the errors as JSON too.
            if (choice == Choice.JSON && target == null) {
                terminal.write(Json.indented(new Json.Failure(e.datei(), e.fehler())) + "\n", UTF_8);
            }
            return ExitCode.INPUT_ERROR;
        }
    }

    /** {@code text} is told whether it may use colour. */
    final void write(Terminal terminal, Record result, Function<Boolean, String> text) {
        boolean json = choice == null
                ? OutputFormat.of(target, OutputFormat.TEXT, OutputFormat.JSON) == OutputFormat.JSON
                : choice == Choice.JSON;
        boolean onTerminal = target == null && !json;
        String content = json ? Json.indented(result) + "\n" : text.apply(onTerminal && terminal.color());
        if (target == null) {
            terminal.write(content, onTerminal ? terminal.charset() : UTF_8);
            return;
        }
        OutputFile.write(target, List.of(file), () -> content);
    }
}
