package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.nachweis.Katalogauszug;
import de.pegelrecht.fall.katalog.Katalog;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.fall.katalog.Katalogzeile;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches the catalogue of sources by names, titles and everyday words. An entry must fit every word. */
public final class SourceSearch {
    private static final int SHORTEST_WORD = 3;
    private static final int SHORTEST_STEM = 5;
    private static final int MAX_SIMILAR = 8;
    private static final Set<String> FILLERS = Set.of("und", "mit", "fur", "auf", "der", "die", "das", "ein", "eine");

    /** By what they lead to: an entry, or one of its choices as {@code art/name}. */
    private static final Map<String, List<String>> EVERYDAY_WORDS = Resources.text(
                    SourceSearch.class, "search-words.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(":", 2))
            .collect(Collectors.toUnmodifiableMap(line -> line[0], line -> words(line[1])));

    private final Katalog katalog;

    private SourceSearch(Katalog katalog) {
        this.katalog = katalog;
    }

    /** All entries for an empty query. */
    public static Katalogauszug in(Katalog katalog, String query) {
        String text = ControlCharacters.remove(query).strip();
        List<String> words = words(text).stream()
                .filter(word -> word.length() >= SHORTEST_WORD && !FILLERS.contains(folded(word)))
                .distinct()
                .toList();
        SourceSearch search = new SourceSearch(katalog);
        List<Katalogauszug.Eintrag> found = words.isEmpty() && !text.isEmpty() ? List.of() : search.find(words);
        return new Katalogauszug(Ergebnis.FORMAT, text, found, found.isEmpty() ? search.similar(words) : List.of());
    }

    private List<Katalogauszug.Eintrag> find(List<String> words) {
        List<Katalogauszug.Eintrag> found = new ArrayList<>();
        katalog.eintraege().forEach(entry -> match(entry, words).ifPresent(found::add));
        if (words.stream().allMatch(word -> fits(word, deviceTerms()))) {
            found.add(SourceEntries.DEVICE);
        }
        // What is called so comes first, then what has such a choice.
        String wanted = folded(String.join("", words));
        found.sort(Comparator.<Katalogauszug.Eintrag, Boolean>comparing(
                        entry -> entry.art() == null || !folded(entry.art()).equals(wanted))
                .thenComparing(entry -> wanted.isEmpty()
                        || entry.wahlen().stream()
                                .noneMatch(choice -> folded(choice.titel()).contains(wanted))));
        return found;
    }

    /** A word that does not fit the entry itself narrows its choices. */
    private static Optional<Katalogauszug.Eintrag> match(Katalogeintrag entry, List<String> words) {
        Map<String, List<Katalogzeile>> choices = new LinkedHashMap<>(entry.wahlen());
        for (String word : words) {
            if (!fits(word, terms(entry.zeile())) && !narrow(choices, word)) {
                return Optional.empty();
            }
        }
        return Optional.of(SourceEntries.of(entry, choices));
    }

    private static boolean narrow(Map<String, List<Katalogzeile>> choices, String word) {
        boolean any = false;
        for (Map.Entry<String, List<Katalogzeile>> choice : choices.entrySet()) {
            List<Katalogzeile> rows = choice.getValue().stream()
                    .filter(row -> fits(word, terms(row)))
                    .toList();
            if (!rows.isEmpty()) {
                choice.setValue(rows);
                any = true;
            }
        }
        return any;
    }

    /** What a mistyped word may stand for, and what single words find; failing both, the names that share most letters. */
    private List<String> similar(List<String> words) {
        List<String> known = Stream.concat(
                        katalog.eintraege().stream()
                                .flatMap(entry -> Stream.concat(
                                        Stream.of(entry.zeile()),
                                        entry.wahlen().values().stream().flatMap(List::stream)))
                                .flatMap(row -> terms(row).stream()),
                        deviceTerms().stream())
                .toList();
        List<String> near = words.stream()
                .flatMap(word -> known.stream().anyMatch(term -> fits(word, List.of(term)))
                        ? Stream.of(word)
                        : Spelling.nearest(word, known).stream())
                .distinct()
                .limit(MAX_SIMILAR)
                .toList();
        if (!near.isEmpty()) {
            return near;
        }
        String wanted = folded(String.join("", words));
        return katalog.eintraege().stream()
                .map(Katalogeintrag::art)
                .filter(name -> sharedTriples(wanted, name) > 0)
                .sorted(Comparator.comparingLong(name -> -sharedTriples(wanted, name)))
                .limit(MAX_SIMILAR / 2)
                .toList();
    }

    private static long sharedTriples(String word, String name) {
        String other = folded(name);
        return IntStream.rangeClosed(0, word.length() - SHORTEST_WORD)
                .filter(i -> other.contains(word.substring(i, i + SHORTEST_WORD)))
                .count();
    }

    private static List<String> terms(Katalogzeile row) {
        String key = row.schluessel().isEmpty() ? row.art() : row.art() + "/" + row.name();
        return Stream.of(List.of(row.name()), words(row.titel()), EVERYDAY_WORDS.getOrDefault(key, List.of()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> deviceTerms() {
        return EVERYDAY_WORDS.getOrDefault("aufstellung", List.of());
    }

    private static boolean fits(String word, List<String> terms) {
        String whole = folded(word);
        String stem = whole.replaceFirst("(en|er|e|n|s)$", "");
        return terms.stream()
                .map(SourceSearch::folded)
                .anyMatch(term -> term.contains(whole)
                        || term.equals(stem)
                        || (stem.length() >= SHORTEST_STEM && term.contains(stem)));
    }

    /** "ä", "ae" and "a" become the same. */
    private static String folded(String word) {
        return Spelling.normalized(word).replaceAll("([aou])e", "$1");
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[^\\p{L}\\p{M}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
