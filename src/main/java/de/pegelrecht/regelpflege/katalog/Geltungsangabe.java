package de.pegelrecht.regelpflege.katalog;

import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads off a rule's text when it applies. A date whose role is not plain is only named, never interpreted. */
final class Geltungsangabe {
    private static final String TAG = "\"(\\d\\d?\\.\\d\\d?\\.\\d{4})\"";
    private static final String SCHRANKE = "(ab|bis|vor)\\(\\s*" + TAG + "\\s*\\)";
    private static final Pattern DATUM = Pattern.compile(TAG);
    private static final Pattern GRENZE = Pattern.compile(SCHRANKE);
    private static final Pattern KOMMENTAR = Pattern.compile("(\"(?:\\\\.|[^\"\\\\\\n])*+\")|//.*|(?s:/\\*.*?\\*/)");
    private static final Pattern VERKNUEPFT = Pattern.compile("\\bor\\b|\\b(?:not|forall)\\s*(?:\\(|\\n)");
    private static final Pattern BEDINGUNG =
            Pattern.compile("(?m)^\\s*Pruefauftrag\\(\\s*(?:" + SCHRANKE + "[\\s,]*)+\\)\\s*$");
    private static final Pattern ZEILE = Pattern.compile("insertLogical\\(\\s*zeile\\([^;]*;");

    private Geltungsangabe() {}

    static String in(String regeltext) {
        String text = KOMMENTAR.matcher(regeltext).replaceAll("$1");
        List<String> teile = new ArrayList<>();
        if (!VERKNUEPFT.matcher(text).find()) {
            BEDINGUNG
                    .matcher(text)
                    .results()
                    .forEach(treffer -> teile.add("nur für Stichtage " + grenzen(treffer.group(), " und ")));
            text = BEDINGUNG.matcher(text).replaceAll("");
        }
        Map<String, Integer> zeilen = new LinkedHashMap<>();
        ZEILE.matcher(text).results().forEach(zeile -> zeilen.merge(grenzen(zeile.group(), " "), 1, Integer::sum));
        if (!zeilen.keySet().equals(Set.of(""))) {
            zeilen.forEach((zeit, anzahl) -> teile.add(
                    Wortwahl.gezaehlt(anzahl, "Zeile", "Zeilen") + " " + (zeit.isEmpty() ? "unbefristet" : zeit)));
        }
        List<String> uebrige = DATUM.matcher(ZEILE.matcher(text).replaceAll(""))
                .results()
                .map(datum -> "den " + datum.group(1))
                .distinct()
                .toList();
        if (!uebrige.isEmpty()) {
            teile.add("der Regeltext nennt " + German.list(uebrige));
        }
        return teile.isEmpty() ? "keine eigene Befristung" : String.join("; ", teile);
    }

    private static String grenzen(String text, String trenner) {
        return GRENZE.matcher(text)
                .results()
                .map(grenze -> grenze.group(1) + (grenze.group(1).equals("bis") ? " zum " : " dem ") + grenze.group(2))
                .collect(Collectors.joining(trenner));
    }
}
