package de.pegelrecht.engine;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Collectors;

/**
 * A mistake in a rule file, and in German what to do about it.
 *
 * @param datei below the rules folder
 * @param zeile 0 for the file as a whole
 */
public record Regelfehler(String datei, int zeile, String hinweis) {
    /** Stands between two mistakes in one message. */
    public static final String TRENNER = "\n\n";

    /** Each with {@code file:line}, its hint and the line itself. */
    static String text(Collection<Regelfehler> fehler, Regeltexte texte, Path ordner) {
        return fehler.stream()
                .distinct()
                .sorted(Comparator.comparing(Regelfehler::datei).thenComparingInt(Regelfehler::zeile))
                .map(einer -> einer.text(texte, ordner))
                .collect(Collectors.joining(TRENNER));
    }

    private String text(Regeltexte texte, Path ordner) {
        if (zeile < 1) {
            return ordner.resolve(datei) + ": " + hinweis;
        }
        return ordner.resolve(datei) + ":" + zeile + ": " + hinweis
                + texte.dateien()
                        .getOrDefault(datei, "")
                        .lines()
                        .skip(zeile - 1L)
                        .findFirst()
                        .filter(inhalt -> !inhalt.isBlank())
                        .map(inhalt -> "\n    " + inhalt.strip())
                        .orElse("");
    }
}
