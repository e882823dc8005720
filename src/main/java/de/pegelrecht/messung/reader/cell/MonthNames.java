package de.pegelrecht.messung.reader.cell;

import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites a date with a German or English month's name as ISO. */
final class MonthNames {
    private static final List<Pattern> MONTHS = Stream.of(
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
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)(?![\\d:])(?: (?:um|at)\\b)?";
    private static final List<Pattern> ORDERS = List.of(
            Pattern.compile("(?<day>\\d\\d?)[-./ ]*(?<month>\\p{L}{3,9})[-./, ]*" + YEAR),
            Pattern.compile("(?<month>\\p{L}{3,9})[-./ ]*(?<day>\\d\\d?)[-./, ]+" + YEAR),
            Pattern.compile("(?<year>\\d{4})[-./ ](?<month>\\p{L}{3,9})[-./ ](?<day>\\d\\d?)"));

    private String date = "";
    private String iso = "";

    /** Empty unless the text begins with such a date. Rows share their date, so the last one is kept. */
    Optional<String> toIso(String text) {
        if (date.isEmpty() || !text.startsWith(date + " ")) {
            Optional<Matcher> match = ORDERS.stream()
                    .map(order -> order.matcher(text))
                    .filter(Matcher::lookingAt)
                    .findFirst();
            int month = match.map(one -> month(one.group("month"))).orElse(0);
            if (month == 0) {
                return Optional.empty();
            }
            String year = match.get().group("year");
            date = match.get().group();
            iso = (year.length() == 2 ? "20" : "") + year + "-" + month + "-"
                    + match.get().group("day");
        }
        return Optional.of(iso + text.substring(date.length()));
    }

    private static int month(String name) {
        String normalized = Spelling.normalized(name);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).matcher(normalized).matches())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }
}
