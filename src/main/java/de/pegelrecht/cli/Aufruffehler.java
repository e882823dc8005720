package de.pegelrecht.cli;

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
final class Aufruffehler {
    private Aufruffehler() {}

    static String meldung(ParameterException fehler) {
        return ursache(fehler) + "\nDie Hilfe zeigt „pegelrecht --help“.";
    }

    private static String ursache(ParameterException fehler) {
        if (fehler instanceof UnmatchedArgumentException unbekannt
                && !unbekannt.getUnmatched().isEmpty()) {
            String wort = unbekannt.getUnmatched().get(0);
            CommandSpec befehl = fehler.getCommandLine().getCommandSpec();
            if (!wort.startsWith("-") && befehl.subcommands().isEmpty()) {
                return German.quote(wort)
                        + " ist zu viel: Dieser Befehl nimmt nur eine Angabe. Namen mit Leerzeichen gehören in Anführungszeichen.";
            }
            Set<String> moeglich = wort.startsWith("-")
                    ? befehl.optionsMap().keySet()
                    : befehl.subcommands().keySet();
            return (wort.startsWith("-") ? "Die Option " : "Den Befehl ") + German.quote(wort) + " gibt es hier nicht."
                    + Spelling.nearest(wort, moeglich)
                            .map(naechstes -> " Meinten Sie " + German.quote(naechstes) + "?")
                            .orElse("");
        }
        if (fehler instanceof MissingParameterException fehlt) {
            return fehlt.getMissing().get(0) instanceof OptionSpec option
                    ? "Nach " + German.quote(option.longestName()) + " fehlt der Wert."
                    : "Nach dem Befehl fehlt eine Angabe. Nennen Sie zum Beispiel die Falldatei.";
        }
        if (fehler instanceof OverwrittenOptionException doppelt
                && doppelt.getOverwritten() instanceof OptionSpec option) {
            return "Die Option " + German.quote(option.longestName()) + " darf nur einmal vorkommen.";
        }
        if (fehler.getArgSpec() instanceof OptionSpec option && fehler.getValue() != null) {
            String moeglich = option.type().isEnum()
                    ? Arrays.stream(option.type().getEnumConstants())
                            .map(wert -> Spelling.ofConstant((Enum<?>) wert))
                            .collect(Collectors.joining(", ", " Möglich sind: ", "."))
                    : "";
            return German.quote(fehler.getValue()) + " ist kein gültiger Wert für " + German.quote(option.longestName())
                    + "." + moeglich;
        }
        return "Der Aufruf ist nicht verständlich. Prüfen Sie Optionen und Dateinamen.";
    }
}
