package de.pegelrecht.app.cli.option;

import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in German what picocli found wrong with a call. */
public final class UsageMessages {
    private UsageMessages() {}

    public static String message(ParameterException error) {
        return cause(error) + "\nDie Hilfe zeigt „pegelrecht --help“.";
    }

    private static String cause(ParameterException error) {
        if (error instanceof UnmatchedArgumentException unknown
                && !unknown.getUnmatched().isEmpty()) {
            String word = unknown.getUnmatched().get(0);
            CommandSpec command = error.getCommandLine().getCommandSpec();
            if (!word.startsWith("-") && command.subcommands().isEmpty()) {
                return German.quote(word)
                        + " ist zu viel: Dieser Befehl nimmt nur eine Angabe. Namen mit Leerzeichen gehören in Anführungszeichen.";
            }
            Set<String> allowed = word.startsWith("-")
                    ? command.optionsMap().keySet()
                    : command.subcommands().keySet();
            return (word.startsWith("-") ? "Die Option " : "Den Befehl ") + German.quote(word) + " gibt es hier nicht."
                    + Spelling.nearest(word, allowed)
                            .map(nearest -> " Meinten Sie " + German.quote(nearest) + "?")
                            .orElse("");
        }
        if (error instanceof MissingParameterException missing) {
            return missing.getMissing().get(0) instanceof OptionSpec option
                    ? "Nach " + German.quote(option.longestName()) + " fehlt der Wert."
                    : "Nach dem Befehl fehlt eine Angabe. Nennen Sie zum Beispiel die Falldatei.";
        }
        if (error instanceof OverwrittenOptionException repeated
                && repeated.getOverwritten() instanceof OptionSpec option) {
            return "Die Option " + German.quote(option.longestName()) + " darf nur einmal vorkommen.";
        }
        if (error.getArgSpec() instanceof OptionSpec option && error.getValue() != null) {
            String allowed = option.type().isEnum()
                    ? Arrays.stream(option.type().getEnumConstants())
                            .map(value -> Spelling.ofConstant((Enum<?>) value))
                            .collect(Collectors.joining(", ", " Möglich sind: ", "."))
                    : "";
            return German.quote(error.getValue()) + " ist kein gültiger Wert für " + German.quote(option.longestName())
                    + "." + allowed;
        }
        return "Der Aufruf ist nicht verständlich. Prüfen Sie Optionen und Dateinamen.";
    }
}
