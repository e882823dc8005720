package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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

/** The options of a command that has one result, and the writing of it. */
final class TextOrJsonOptions {
    /** The formats of such a result. */
    enum Choice {
        TEXT,
        JSON
    }

    @Option(names = "--format")
    private @Nullable Choice choice;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    /** {@code text} is told whether it may use colour. */
    void write(Terminal terminal, Path input, Record ergebnis, Function<Boolean, String> text) {
        boolean json = choice == null
                ? OutputFormat.of(target, OutputFormat.TEXT, OutputFormat.JSON) == OutputFormat.JSON
                : choice == Choice.JSON;
        boolean onTerminal = target == null && !json;
        String content = json ? Json.indented(ergebnis) + "\n" : text.apply(onTerminal && terminal.color());
        if (target == null) {
            terminal.write(content, onTerminal ? terminal.charset() : UTF_8);
            return;
        }
        OutputFile.write(target, List.of(input), () -> content);
    }

    /** Programs that asked for JSON get the errors as JSON too. */
    void report(Terminal terminal, FallUnlesbar error) {
        terminal.report(requireNonNull(error.getMessage()));
        if (choice == Choice.JSON && target == null) {
            terminal.write(Json.indented(new Json.Failure(error.datei(), error.fehler())) + "\n", UTF_8);
        }
    }
}
