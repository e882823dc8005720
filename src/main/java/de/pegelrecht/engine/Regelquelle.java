package de.pegelrecht.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One rule as its file has it.
 *
 * @param datei below the rules folder
 * @param zeile of the word {@code rule}
 * @param fundstelle empty if it has none
 * @param kommentar the comment lines between it and the rule before, without their slashes
 * @param text from {@code rule} to {@code end}
 */
public record Regelquelle(String datei, int zeile, String name, String fundstelle, String kommentar, String text) {
    private static final Pattern REGEL = Pattern.compile("(?ms)^[ \\t]*rule\\s+\"([^\\n]*?)\".*?^[ \\t]*end\\b");
    private static final Pattern FUNDSTELLE = Pattern.compile("@Fundstelle\\s*\\(\\s*\"(.*?)\"");

    static List<Regelquelle> in(String datei, String inhalt) {
        List<Regelquelle> regeln = new ArrayList<>();
        int davor = 0;
        for (Matcher regel = REGEL.matcher(inhalt); regel.find(); davor = regel.end()) {
            String kommentar = inhalt.substring(davor, regel.start())
                    .lines()
                    .map(String::strip)
                    .filter(zeile -> zeile.startsWith("//"))
                    .map(zeile -> zeile.substring(2).strip())
                    .collect(Collectors.joining(" "));
            Matcher fundstelle = FUNDSTELLE.matcher(regel.group());
            regeln.add(new Regelquelle(
                    datei,
                    (int) inhalt.substring(0, regel.start() + 1).lines().count(),
                    regel.group(1),
                    fundstelle.find() ? fundstelle.group(1) : "",
                    kommentar,
                    regel.group()));
        }
        return regeln;
    }

    public String ordner() {
        return Regeltexte.ordner(datei);
    }

    /** Names it among all rules: a name may recur in another folder. */
    public String kennung() {
        return kennung(Regeltexte.paket(ordner()), name);
    }

    static String kennung(String paket, String name) {
        return paket + ": " + name;
    }
}
