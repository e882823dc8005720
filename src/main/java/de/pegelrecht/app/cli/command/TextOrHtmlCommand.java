package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.app.cli.output.OutputFile;
import de.pegelrecht.app.cli.output.OutputFormat;
import de.pegelrecht.app.cli.output.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that writes text or an HTML page, to the terminal or to a file. */
abstract class TextOrHtmlCommand extends AbstractCommand {
    enum Choice {
        TEXT,
        HTML
    }

    @Option(names = "--format")
    private @Nullable Choice choice;

    @Option(names = {"-o", "--ausgabe"})
    private @Nullable Path target;

    @Option(names = {"--ausfuehrlich", "--ausführlich"})
    private boolean verbose;

    boolean verbose() {
        return verbose;
    }

    boolean toFile() {
        return target != null;
    }

    /** Without {@code --format}, the file's ending decides. */
    boolean html() {
        return choice == null
                ? OutputFormat.of(target, OutputFormat.TEXT, OutputFormat.HTML) == OutputFormat.HTML
                : choice == Choice.HTML;
    }

    void write(Terminal terminal, Supplier<String> content) {
        if (target == null) {
            terminal.write(content.get(), html() ? UTF_8 : terminal.charset());
            return;
        }
        OutputFile.write(target, List.of(), content);
        terminal.report("Geschrieben: " + target);
    }
}
