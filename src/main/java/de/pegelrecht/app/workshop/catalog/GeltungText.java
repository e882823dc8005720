package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads off a rule's text when it applies. A date whose role is not plain is only named, never interpreted. */
final class GeltungText {
    private static final String DATE_REGEX = "\"(\\d\\d?\\.\\d\\d?\\.\\d{4})\"";
    private static final String BOUND_REGEX = "(ab|bis|vor)\\(\\s*" + DATE_REGEX + "\\s*\\)";
    private static final Pattern DATE = Pattern.compile(DATE_REGEX);
    private static final Pattern BOUND = Pattern.compile(BOUND_REGEX);
    private static final Pattern COMMENT = Pattern.compile("(\"(?:\\\\.|[^\"\\\\\\n])*+\")|//.*|(?s:/\\*.*?\\*/)");
    private static final Pattern COMBINED = Pattern.compile("\\bor\\b|\\b(?:not|forall)\\s*(?:\\(|\\n)");
    private static final Pattern CONDITION =
            Pattern.compile("(?m)^\\s*Pruefauftrag\\(\\s*(?:" + BOUND_REGEX + "[\\s,]*)+\\)\\s*$");
    private static final Pattern ROW = Pattern.compile("insertLogical\\(\\s*zeile\\([^;]*;");

    private GeltungText() {}

    static String of(String ruleText) {
        String text = COMMENT.matcher(ruleText).replaceAll("$1");
        List<String> parts = new ArrayList<>();
        if (!COMBINED.matcher(text).find()) {
            CONDITION
                    .matcher(text)
                    .results()
                    .forEach(match -> parts.add("nur für Stichtage " + bounds(match.group(), " und ")));
            text = CONDITION.matcher(text).replaceAll("");
        }
        Map<String, Integer> rows = new LinkedHashMap<>();
        ROW.matcher(text).results().forEach(row -> rows.merge(bounds(row.group(), " "), 1, Integer::sum));
        if (!rows.keySet().equals(Set.of(""))) {
            rows.forEach((period, count) -> parts.add(
                    German.counted(count, "Zeile", "Zeilen") + " " + (period.isEmpty() ? "unbefristet" : period)));
        }
        List<String> remaining = DATE.matcher(ROW.matcher(text).replaceAll(""))
                .results()
                .map(date -> "den " + date.group(1))
                .distinct()
                .toList();
        if (!remaining.isEmpty()) {
            parts.add("der Regeltext nennt " + German.list(remaining));
        }
        return parts.isEmpty() ? "keine eigene Befristung" : String.join("; ", parts);
    }

    private static String bounds(String text, String separator) {
        return BOUND.matcher(text)
                .results()
                .map(bound -> bound.group(1) + (bound.group(1).equals("bis") ? " zum " : " dem ") + bound.group(2))
                .collect(Collectors.joining(separator));
    }
}
