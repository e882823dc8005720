package de.pegelrecht.input.binding;

import de.pegelrecht.fall.format.AffirmativeText;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a finding of the authority that says nothing, or says that there is none. */
public final class FindingReader {
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern SPAN = Pattern.compile("\\d\\s*[-–]\\s*\\d");
    private static final Pattern NONE = Pattern.compile("kein(e[mnrs]?)?|nein|ohne|nicht|vorhanden");
    private static final Pattern EMPTY = Pattern.compile(
            "\\d*|\\p{L}|x+|ja|true|false|wahr|falsch|yes|no|none|null|nil|ok|na|nv|ka|tbd|todo|leer|nichts|offen|unklar"
                    + "|(un)?bekannt|entfaellt|entf|fehlt|folgt|fehlanzeige|abgelehnt|verneint|noch|bisher|liegt|liegen|vor|steht|aus"
                    + "|ist|sind|wird|es|gibt|trifft|zu|zutreffend|erforderlich|(un)?zumutbar|geprueft|festgelegt|festgestellt|erteilt|nachgereicht|spaeter|ergaenzt"
                    + "|angaben?|ausnahme|grund|gruende|begruendung|feststellung|massnahmen?|besonderen?|umstaende|vergleichbaren?|anlagen?");

    private FindingReader() {}

    /** For keys older than this check, since stored cases must still open. Such a text then counts as left out. */
    public static boolean saysNothing(String text) {
        return !SPAN.matcher(text).find()
                && words(text).stream().allMatch(NONE.asMatchPredicate().or(EMPTY.asMatchPredicate()));
    }

    private static List<String> words(String text) {
        return GAP.splitAsStream(text)
                .map(Spelling::normalized)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static void check(String text, AffirmativeText kind) {
        List<String> words = words(text);
        if (kind.noneCounts() && !words.isEmpty() && words.stream().allMatch(NONE.asMatchPredicate())) {
            return;
        }
        if (saysNothing(text)) {
            throw new BadValue(
                    text,
                    "ist keine Feststellung. Hier steht der Wortlaut der Maßnahmen, Gründe oder Umstände, auf die sich die Behörde stützt. Gibt es nichts, lassen Sie die Angabe weg.");
        }
    }
}
