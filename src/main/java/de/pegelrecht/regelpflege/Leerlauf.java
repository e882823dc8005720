package de.pegelrecht.regelpflege;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the lines of a feature that are meant to run but that Gherkin takes for a description, or for nothing. */
final class Leerlauf {
    private static final Pattern SCHRITT = Pattern.compile("(Angenommen|Wenn|Dann|Und|Aber) ");
    private static final Pattern UEBERSCHRIFT = Pattern.compile("Szenario(grundriss)?:");
    private static final Pattern VERTIPPT = Pattern.compile("(?:[Aa]nge?n\\w*om+e?n|S[zc]?enario\\w*|Dan+)\\b");

    private Leerlauf() {}

    /** A message for each such line; {@code ausgefuehrt} holds the lines of the steps that do run. */
    static List<String> in(String datei, String inhalt, Set<Integer> ausgefuehrt) {
        List<String> meldungen = new ArrayList<>();
        List<String> zeilen = inhalt.lines().map(String::strip).toList();
        for (int i = 0; i < zeilen.size(); i++) {
            String zeile = zeilen.get(i);
            boolean gemeint = SCHRITT.matcher(zeile).lookingAt()
                    || (VERTIPPT.matcher(zeile).lookingAt()
                            && !UEBERSCHRIFT.matcher(zeile).lookingAt());
            if (gemeint && !ausgefuehrt.contains(i + 1)) {
                meldungen.add(Arbeitsordner.FEATURES + "/" + datei + ":" + (i + 1)
                        + ": Diese Zeile würde nie ausgeführt. Prüfen Sie ihr erstes Wort, den Doppelpunkt hinter „Szenario“ und ob die Beispiele eine Zeile haben.\n    "
                        + zeile);
            }
        }
        return meldungen;
    }
}
