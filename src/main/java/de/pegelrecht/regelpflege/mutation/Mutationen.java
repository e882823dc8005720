package de.pegelrecht.regelpflege.mutation;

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
final class Mutationen {
    /** Comments and texts come first, so that nothing in them is taken for a number or a comparison. */
    private static final Pattern WORT = Pattern.compile(
            "//[^\\n]*|(?s:/\\*.*?\\*/)|\"(?:\\\\.|[^\"\\\\\\n])*\"|[\\p{L}_$][\\w$]*|\\d+(?:\\.\\d+)?|[<>=!]=|(?<=\\s)[<>](?=\\s)");

    private static final Pattern DATUM = Pattern.compile("\"\\d\\d\\.\\d\\d\\.\\d{4}\"");
    private static final Pattern ZEITRAUM = Pattern.compile("\"(\\d\\d)(:\\d\\d-)(\\d\\d)(:\\d\\d)\"");
    private static final Map<String, String> VERGLEICHE =
            Map.of("<=", "<", "<", "<=", ">=", ">", ">", ">=", "==", "!=", "!=", "==");

    private Mutationen() {}

    static List<Mutant> von(RuleSource regel) {
        List<Mutant> mutanten =
                new ArrayList<>(List.of(new Mutant(regel, regel.line(), "Regel entfällt", null, false)));
        String text = regel.text();
        boolean inBedingung = true;
        for (Matcher wort = WORT.matcher(text); wort.find(); ) {
            inBedingung &= !wort.group().equals("then");
            for (String neu : ersatz(wort.group())) {
                int zeile = regel.line()
                        + (int) text.substring(0, wort.end()).lines().count()
                        - 1;
                mutanten.add(new Mutant(
                        regel,
                        zeile,
                        wort.group() + " → " + neu,
                        text.substring(0, wort.start()) + neu + text.substring(wort.end()),
                        inBedingung));
            }
        }
        return mutanten;
    }

    /** One step up: the last digit of a number, a day for a date, an hour for a time of day. */
    private static List<String> ersatz(String wort) {
        if (VERGLEICHE.containsKey(wort)) {
            return List.of(VERGLEICHE.get(wort));
        }
        if (Character.isDigit(wort.charAt(0))) {
            BigDecimal zahl = new BigDecimal(wort);
            return List.of(zahl.add(zahl.ulp()).toPlainString());
        }
        if (DATUM.matcher(wort).matches()) {
            return List.of(
                    '"' + German.date(Funktionen.datum(wort.replace("\"", "")).plusDays(1)) + '"');
        }
        Matcher zeit = ZEITRAUM.matcher(wort);
        return zeit.matches()
                ? List.of(
                        '"' + spaeter(zeit.group(1)) + zeit.group(2) + zeit.group(3) + zeit.group(4) + '"',
                        '"' + zeit.group(1) + zeit.group(2) + spaeter(zeit.group(3)) + zeit.group(4) + '"')
                : List.of();
    }

    private static String spaeter(String stunde) {
        return String.format(Locale.ROOT, "%02d", (Integer.parseInt(stunde) + 1) % 24);
    }
}
