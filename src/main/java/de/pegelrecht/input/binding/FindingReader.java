package de.pegelrecht.input.binding;

import de.pegelrecht.fall.format.Feststellung;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a finding of the authority that says nothing, or says that there is none. */
final class FindingReader {
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern NONE = Pattern.compile("kein(e[mnrs]?)?|nein|ohne|nicht|vorhanden");
    private static final Pattern EMPTY = Pattern.compile(
            "\\d*|\\p{L}|x+|ja|true|false|wahr|falsch|yes|no|none|null|nil|ok|na|nv|ka|tbd|todo|leer|nichts|offen|unklar"
                    + "|(un)?bekannt|entfaellt|entf|fehlt|folgt|fehlanzeige|abgelehnt|verneint|noch|bisher|liegt|liegen|vor|steht|aus"
                    + "|ist|sind|wird|es|gibt|trifft|zu|zutreffend|erforderlich|(un)?zumutbar|geprueft|festgelegt|festgestellt|erteilt"
                    + "|angaben?|ausnahme|grund|gruende|begruendung|feststellung|massnahmen?|besonderen?|umstaende|vergleichbaren?|anlagen?");

    private FindingReader() {}

    static void check(String text, Feststellung kind) {
        List<String> words = GAP.splitAsStream(text)
                .map(Spelling::normalized)
                .filter(word -> !word.isEmpty())
                .toList();
        if (kind.auchKeine() && !words.isEmpty() && words.stream().allMatch(NONE.asMatchPredicate())) {
            return;
        }
        if (words.stream().allMatch(NONE.asMatchPredicate().or(EMPTY.asMatchPredicate()))) {
            throw new BadValue(
                    text,
                    "ist keine Feststellung. Hier steht der Wortlaut der Maßnahmen, Gründe oder Umstände, auf die sich die Behörde stützt. Gibt es nichts, lassen Sie die Angabe weg.");
        }
    }
}
