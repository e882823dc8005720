package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a clause however it is cited: "6.5" finds "TA Lärm Nr. 6.5 Satz 1", but neither 16.5 nor 6.51. */
final class FundstelleSearch {
    private static final int MAX_SUGGESTIONS = 8;
    private static final Pattern TOKEN =
            Pattern.compile("§|(?:(?<!\\p{L})[a-z]\\.)?\\d+(?:\\.\\d+)*(?:[a-z](?!\\p{L}))?|\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("\\bi\\. ?v\\. ?m\\.|\\bund\\b");
    private static final Map<String, String> LEVELS = Map.ofEntries(
            Map.entry("§", "§"),
            Map.entry("par", "§"),
            Map.entry("paragraph", "§"),
            Map.entry("nr", "nr"),
            Map.entry("nummer", "nr"),
            Map.entry("ziffer", "nr"),
            Map.entry("abschnitt", "nr"),
            Map.entry("anhang", "anhang"),
            Map.entry("anlage", "anhang"),
            Map.entry("abs", "abs"),
            Map.entry("absatz", "abs"),
            Map.entry("s", "satz"),
            Map.entry("satz", "satz"),
            Map.entry("buchst", "buchst"),
            Map.entry("buchstabe", "buchst"),
            Map.entry("gl", "gl"),
            Map.entry("tabelle", "tabelle"));
    private static final Set<String> SUBORDINATE = Set.of("abs", "satz", "buchst", "gl", "tabelle");

    /** A number with the level named before it, such as "abs"; empty if there is none. */
    private record Numbering(String level, String value) {
        boolean covers(Numbering other) {
            // Annexes such as A.2 are cited with and without the word.
            boolean sameLevel = level.isEmpty()
                    ? !SUBORDINATE.contains(other.level)
                    : level.equals(other.level) || value.matches("[a-z]\\..*");
            return sameLevel && (other.value + ".").startsWith(value + ".");
        }
    }

    private final List<String> words = new ArrayList<>();
    private final List<Numbering> numbers = new ArrayList<>();

    FundstelleSearch(String citation) {
        String level = "";
        Matcher part =
                TOKEN.matcher(FILLER.matcher(citation.toLowerCase(Locale.ROOT)).replaceAll(" "));
        while (part.find()) {
            String word = part.group();
            if (LEVELS.containsKey(word)) {
                level = LEVELS.get(word);
            } else if (word.length() == 1 || word.matches(".*\\d.*")) {
                numbers.add(new Numbering(level, word));
            } else {
                words.add(Spelling.normalized(word));
            }
        }
    }

    boolean matches(String fundstelle) {
        Iterator<Numbering> there = new FundstelleSearch(fundstelle).numbers.iterator();
        for (Numbering wanted : numbers) {
            boolean found = false;
            while (!found && there.hasNext()) {
                found = wanted.covers(there.next());
            }
            if (!found) {
                return false;
            }
        }
        return !(words.isEmpty() && numbers.isEmpty())
                && words.stream().allMatch(Spelling.normalized(fundstelle)::contains);
    }

    List<String> similar(List<String> fundstellen) {
        int best = fundstellen.stream().mapToInt(this::closeness).max().orElse(0);
        return fundstellen.stream()
                .filter(fundstelle -> best > 0 && closeness(fundstelle) == best)
                .limit(MAX_SUGGESTIONS)
                .toList();
    }

    private int closeness(String fundstelle) {
        FundstelleSearch other = new FundstelleSearch(fundstelle);
        int closeness = (int) words.stream()
                .filter(word -> Spelling.nearest(word, other.words).isPresent())
                .count();
        for (Numbering number : numbers) {
            closeness += other.numbers.stream()
                    .filter(there -> SUBORDINATE.contains(there.level) == SUBORDINATE.contains(number.level))
                    .mapToInt(there -> sharedParts(number.value, there.value))
                    .max()
                    .orElse(0);
        }
        return closeness;
    }

    /** How many leading parts two numbers such as 6.5 and 6.8 share. */
    private static int sharedParts(String one, String other) {
        String[] parts = one.split("\\.", -1);
        int mismatch = Arrays.mismatch(parts, other.split("\\.", -1));
        return mismatch < 0 ? parts.length : mismatch;
    }
}
