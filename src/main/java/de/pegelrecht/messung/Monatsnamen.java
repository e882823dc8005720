package de.pegelrecht.messung;

import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites a date with a German or English month's name as ISO. */
final class Monatsnamen {
    private static final List<Pattern> MONATE = Stream.of(
                    "jan(uary?)?|jaen(ner)?",
                    "feb(ruary?)?",
                    "mar(ch)?|maer(z)?|mrz",
                    "apr(il)?",
                    "ma[iy]",
                    "jun[ie]?",
                    "jul[iy]?",
                    "aug(ust)?",
                    "sep(t|tember)?",
                    "o[ck]t(ober)?",
                    "nov(ember)?",
                    "de[cz](ember)?")
            .map(Pattern::compile)
            .toList();
    private static final String JAHR = "(?<jahr>\\d{4}|\\d\\d)(?![\\d:])(?: (?:um|at)\\b)?";
    private static final List<Pattern> FOLGEN = List.of(
            Pattern.compile("(?<tag>\\d\\d?)[-./ ]*(?<monat>\\p{L}{3,9})[-./, ]*" + JAHR),
            Pattern.compile("(?<monat>\\p{L}{3,9})[-./ ]*(?<tag>\\d\\d?)[-./, ]+" + JAHR),
            Pattern.compile("(?<jahr>\\d{4})[-./ ](?<monat>\\p{L}{3,9})[-./ ](?<tag>\\d\\d?)"));

    private String datum = "";
    private String iso = "";

    /** Empty unless the text begins with such a date. Rows share their date, so the last one is kept. */
    Optional<String> ersetze(String text) {
        if (datum.isEmpty() || !text.startsWith(datum + " ")) {
            Optional<Matcher> treffer = FOLGEN.stream()
                    .map(folge -> folge.matcher(text))
                    .filter(Matcher::lookingAt)
                    .findFirst();
            int monat = treffer.map(einer -> monat(einer.group("monat"))).orElse(0);
            if (monat == 0) {
                return Optional.empty();
            }
            String jahr = treffer.get().group("jahr");
            datum = treffer.get().group();
            iso = (jahr.length() == 2 ? "20" : "") + jahr + "-" + monat + "-"
                    + treffer.get().group("tag");
        }
        return Optional.of(iso + text.substring(datum.length()));
    }

    private static int monat(String name) {
        String kern = Spelling.normalized(name);
        return IntStream.range(0, MONATE.size())
                        .filter(i -> MONATE.get(i).matcher(kern).matches())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }
}
