package de.pegelrecht.messung.reader.column;

import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.text.Spelling;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file says about its weightings apart from the levels' headings, as a Rion does: in its title or in each row. */
record StatedWeightings(LogHeader header, ColumnCandidates byRole) {
    private static final Pattern TIME =
            Pattern.compile("(?:main)?(?:timeweight(?:ing)?+|zeitbewertung)(?:main)?+(?!sub)(.*)");
    private static final Pattern FREQUENCY =
            Pattern.compile("(?:main)?(?:freq(?:uency)?weight(?:ing)?+|frequenzbewertung)(?:main)?+(?!sub)(.*)");
    private static final Pattern NOT_FAST = Pattern.compile("(?i)\\b(slow|langsam|impulse?)\\b");

    /** Both are stated, and nothing else is stated for the main channel. */
    boolean areAAndFast() {
        return Set.of("a").equals(stated(FREQUENCY, ColumnRole.WEIGHTING))
                && Set.of("f").equals(stated(TIME, ColumnRole.TIME_WEIGHTING));
    }

    /** Nothing speaks against A and Fast. */
    boolean mayBeAAndFast() {
        return Set.of("a").containsAll(stated(FREQUENCY, ColumnRole.WEIGHTING))
                && Set.of("f").containsAll(stated(TIME, ColumnRole.TIME_WEIGHTING))
                && !NOT_FAST.matcher(header.titleText() + header.first().cells())
                        .find();
    }

    /** "a", "c" or "z" if that is the only one stated. */
    Optional<String> frequency() {
        Set<String> stated = stated(FREQUENCY, ColumnRole.WEIGHTING);
        return stated.stream().findFirst().filter(one -> stated.size() == 1 && one.matches("[acz]"));
    }

    private Set<String> stated(Pattern titleLine, ColumnRole role) {
        Stream<String> inTitle = header.titleText()
                .lines()
                .map(Spelling::normalized)
                .map(titleLine::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1));
        Stream<String> inRows = byRole.all(role).stream().flatMap(header::cells).map(Spelling::normalized);
        return Stream.concat(inTitle, inRows)
                .map(word -> word.replace("fast", "f").replace("dba", "a"))
                .collect(Collectors.toSet());
    }
}
