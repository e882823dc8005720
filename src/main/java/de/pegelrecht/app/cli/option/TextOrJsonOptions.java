package de.pegelrecht.app.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.report.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that writes its result as text or JSON. */
public final class TextOrJsonOptions {
    enum Choice {
        TEXT,
        JSON
    }

    @Option(names = "--format")
    private @Nullable Choice choice;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    public boolean jsonOnStandardOutput() {
        return choice == Choice.JSON && target == null;
    }

    /** {@code text} is told whether it may use colour. No file among {@code inputs} is replaced. */
    public void write(Terminal terminal, List<Path> inputs, Record result, Function<Boolean, String> text) {
        boolean json = choice == null
                ? OutputFormat.of(target, OutputFormat.TEXT, OutputFormat.JSON) == OutputFormat.JSON
                : choice == Choice.JSON;
        boolean onTerminal = target == null && !json;
        String content = json ? Json.indented(result) + "\n" : text.apply(onTerminal && terminal.color());
        if (target == null) {
            terminal.write(content, onTerminal ? terminal.charset() : UTF_8);
            return;
        }
        OutputFile.write(target, inputs, () -> content);
    }
}
