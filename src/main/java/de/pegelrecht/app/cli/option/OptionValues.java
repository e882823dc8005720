package de.pegelrecht.app.cli.option;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.text.German;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the values of options, with a German message for a wrong one. */
public final class OptionValues {
    private OptionValues() {}

    /** Null if the option has no value. {@code remedy} completes the sentence "… ist ". */
    public static <T> @Nullable T parse(@Nullable String word, Function<String, Optional<T>> parser, String remedy) {
        return word == null
                ? null
                : parser.apply(word).orElseThrow(() -> new CommandException(German.quote(word) + " ist " + remedy));
    }
}
