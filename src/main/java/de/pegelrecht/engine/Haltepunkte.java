package de.pegelrecht.engine;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each loop of a rule file a point at which {@link Aufsicht} can end it, since Java has no safe way to
 * stop a thread from outside. No line moves.
 */
final class Haltepunkte {
    private static final Pattern KOPF = Pattern.compile("(?<![\\w$.])(?:(?:while|for)\\s*\\(|do(?=\\s*\\{))");
    private static final Pattern DO = Pattern.compile("(?<![\\w$.])do(?![\\w$])");
    private static final String HALT = Aufsicht.class.getName() + ".haltepunkt()";

    private Haltepunkte() {}

    static String in(String inhalt) {
        String code = Regelcode.von("", inhalt).code();
        boolean mitDo = DO.matcher(code).find();
        TreeMap<Integer, String> einschuebe = new TreeMap<>();
        for (Matcher kopf = KOPF.matcher(code); kopf.find(); ) {
            int rumpf = rumpf(code, kopf.end(), kopf.group().endsWith("(") ? 1 : 0);
            if (code.startsWith("{", rumpf)) {
                einschuebe.put(rumpf + 1, HALT + ";");
            } else if (rumpf < code.length()

                    // "while (…);" may be the end of a "do".
                    && !(mitDo && code.startsWith(";", rumpf))) {
                einschuebe.put(rumpf, " if (" + HALT + ") {} else ");
            }
        }
        StringBuilder text = new StringBuilder(inhalt);
        for (Map.Entry<Integer, String> einschub : einschuebe.descendingMap().entrySet()) {
            text.insert(einschub.getKey().intValue(), einschub.getValue());
        }
        return text.toString();
    }

    /** The first character after so many brackets have closed. */
    private static int rumpf(String code, int von, int klammern) {
        int stelle = von;
        int offen = klammern;
        while (stelle < code.length() && (offen > 0 || Character.isWhitespace(code.charAt(stelle)))) {
            char zeichen = code.charAt(stelle++);
            offen += (zeichen == '(' ? 1 : 0) - (zeichen == ')' ? 1 : 0);
        }
        return stelle;
    }
}
