package de.pegelrecht.app.workshop.mutation;

import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The small mistakes that could be made in a rule. */
final class Mutations {
    /** Comments and texts come first, so that nothing in them is taken for a number or a comparison. */
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*|(?s:/\\*.*?\\*/)|\"(?:\\\\.|[^\"\\\\\\n])*\"|[\\p{L}_$][\\w$]*|\\d+(?:\\.\\d+)?|[<>=!]=|(?<=\\s)[<>](?=\\s)");

    private static final Pattern DATE = Pattern.compile("\"\\d\\d\\.\\d\\d\\.\\d{4}\"");
    private static final Pattern TIME_RANGE = Pattern.compile("\"(\\d\\d)(:\\d\\d-)(\\d\\d)(:\\d\\d)\"");
    private static final Map<String, String> COMPARISONS =
            Map.of("<=", "<", "<", "<=", ">=", ">", ">", ">=", "==", "!=", "!=", "==");

    private Mutations() {}

    static List<Mutant> of(RuleSource rule) {
        List<Mutant> mutants = new ArrayList<>(List.of(new Mutant(rule, rule.line(), "Regel entfällt", null, false)));
        String text = rule.text();
        boolean inCondition = true;
        for (Matcher word = TOKEN.matcher(text); word.find(); ) {
            inCondition &= !word.group().equals("then");
            for (String replacement : replacements(word.group())) {
                int line = rule.line()
                        + (int) text.substring(0, word.end()).lines().count()
                        - 1;
                mutants.add(new Mutant(
                        rule,
                        line,
                        word.group() + " → " + replacement,
                        text.substring(0, word.start()) + replacement + text.substring(word.end()),
                        inCondition));
            }
        }
        return mutants;
    }

    /** One step up: the last digit of a number, a day for a date, an hour for a time of day. */
    private static List<String> replacements(String word) {
        if (COMPARISONS.containsKey(word)) {
            return List.of(COMPARISONS.get(word));
        }
        if (Character.isDigit(word.charAt(0))) {
            BigDecimal number = new BigDecimal(word);
            return List.of(number.add(number.ulp()).toPlainString());
        }
        if (DATE.matcher(word).matches()) {
            return List.of(
                    '"' + German.date(Funktionen.datum(word.replace("\"", "")).plusDays(1)) + '"');
        }
        Matcher range = TIME_RANGE.matcher(word);
        return range.matches()
                ? List.of(
                        '"' + later(range.group(1)) + range.group(2) + range.group(3) + range.group(4) + '"',
                        '"' + range.group(1) + range.group(2) + later(range.group(3)) + range.group(4) + '"')
                : List.of();
    }

    private static String later(String hour) {
        return String.format(Locale.ROOT, "%02d", (Integer.parseInt(hour) + 1) % 24);
    }
}
