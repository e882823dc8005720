package de.pegelrecht.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rule file prepared for searching. A position means the same in all three texts.
 *
 * @param text without comments
 * @param code also without what stands between quotation marks
 */
public record Regelcode(String datei, String inhalt, String text, String code) {
    private static final Pattern KEIN_CODE =
            Pattern.compile("//[^\\n]*|/\\*(?s:.*?)\\*/|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"?");
    private static final Pattern GLIEDERUNG = Pattern.compile("(?<![\\w$.])(?:rule|when|then|end)(?![\\w$])");

    /** Where the four words of a rule begin; -1 for one that is missing. */
    public record Aufbau(int rule, int when, int then, int end) {
        boolean vollstaendig() {
            return rule < when && when < then && then < end;
        }
    }

    public static Regelcode von(String datei, String inhalt) {
        char[] text = inhalt.toCharArray();
        char[] code = inhalt.toCharArray();
        for (Matcher fund = KEIN_CODE.matcher(inhalt); fund.find(); ) {
            if (fund.group(1) == null) {
                leere(text, fund.start(), fund.end());
                leere(code, fund.start(), fund.end());
            } else {
                leere(code, fund.start(1), fund.end(1));
            }
        }
        return new Regelcode(datei, inhalt, new String(text), new String(code));
    }

    /** The rules that have all their parts. */
    public List<Aufbau> regeln() {
        return aufbau().stream().filter(Aufbau::vollstaendig).toList();
    }

    List<Aufbau> aufbau() {
        List<Aufbau> regeln = new ArrayList<>();
        List<MatchResult> woerter = GLIEDERUNG.matcher(code).results().toList();
        for (int i = 0; i < woerter.size(); i++) {
            if (woerter.get(i).group().equals("rule")) {
                List<MatchResult> teile = woerter.subList(i + 1, woerter.size()).stream()
                        .takeWhile(wort -> !wort.group().equals("rule"))
                        .toList();
                regeln.add(new Aufbau(
                        woerter.get(i).start(), erstes(teile, "when"), erstes(teile, "then"), erstes(teile, "end")));
            }
        }
        return regeln;
    }

    /** Where each statement of a consequence begins and ends, without its semicolon. */
    public List<Spanne> anweisungen(Aufbau regel) {
        return Pattern.compile("[^;\\s][^;]*")
                .matcher(code)
                .region(regel.then() + "then".length(), regel.end())
                .results()
                .map(fund -> new Spanne(fund.start(), fund.end()))
                .toList();
    }

    /** From a position up to, but without, another. */
    public record Spanne(int von, int bis) {}

    /** The first match in the code between two positions. */
    public Optional<MatchResult> suche(Pattern muster, int von, int bis) {
        return muster.matcher(code)
                .region(von, bis)
                .useTransparentBounds(true)
                .results()
                .findFirst();
    }

    /** The arguments of the call whose bracket opens just before this position. */
    List<String> werte(int stelle) {
        List<String> werte = new ArrayList<>();
        int tiefe = 0;
        int von = stelle;
        for (int i = stelle; i < code.length() && tiefe >= 0; i++) {
            char zeichen = code.charAt(i);
            tiefe += (zeichen == '(' ? 1 : 0) - (zeichen == ')' ? 1 : 0);
            if (tiefe < 0 || (tiefe == 0 && zeichen == ',')) {
                werte.add(code.substring(von, i).strip());
                von = i + 1;
            }
        }
        return werte.equals(List.of("")) ? List.of() : werte;
    }

    public int zeile(int stelle) {
        return 1 + (int) code.chars().limit(stelle).filter(c -> c == '\n').count();
    }

    public Regelfehler fehler(int stelle, String hinweis) {
        return new Regelfehler(datei, zeile(stelle), hinweis);
    }

    private static int erstes(List<MatchResult> woerter, String wort) {
        return woerter.stream()
                .filter(eines -> eines.group().equals(wort))
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(-1);
    }

    private static void leere(char[] zeichen, int von, int bis) {
        for (int i = von; i < bis; i++) {
            if (zeichen[i] != '\n') {
                zeichen[i] = ' ';
            }
        }
    }
}
