package de.pegelrecht.app.cli.command;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.app.cli.output.ExitCode;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.text.German;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command. Picocli fills the annotated fields from the call; {@code help.txt} describes them. */
abstract class AbstractCommand {
    @Option(
            names = {"-h", "--help", "--hilfe"},
            usageHelp = true)
    private boolean help;

    final boolean helpRequested() {
        return help;
    }

    abstract ExitCode run(Terminal terminal);

    /** Reads an option's value, if it has one. {@code remedy} completes the sentence "… ist ". */
    static <T> @Nullable T parse(@Nullable String word, Function<String, Optional<T>> parser, String remedy) {
        return word == null
                ? null
                : parser.apply(word).orElseThrow(() -> new CommandException(German.quote(word) + " ist " + remedy));
    }
}
