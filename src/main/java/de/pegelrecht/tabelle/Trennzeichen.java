package de.pegelrecht.tabelle;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character between the cells of a text file. */
final class Trennzeichen {
    private static final int PROBEZEILEN = 400;
    private static final Pattern ANGABE = Pattern.compile("(?i)\"?sep=([;,\t|])\"?[;, \t]*");
    private static final Pattern ZITAT = Pattern.compile("(?<![^;,|\t\r\n])\"[^\"]*+\"(?:\"[^\"]*+\")*+");
    private static final Pattern ZIFFER_AM_KOMMA = Pattern.compile("\\d,|,\\d");
    private static final Pattern DEZIMALZAHL = Pattern.compile("-?\\d+,\\d+");

    /** A cell between bars that is a number or a time with a decimal comma, and perhaps a unit. */
    private static final Pattern ZAHLENZELLE = Pattern.compile("(?<![^|])[-+\\d.:/T ]*+(?<=\\d),\\d[^,|]*+(?![^|])");

    private Trennzeichen() {}

    /** What Excel's first line "sep=;" states. */
    static Optional<Character> angegeben(String probe) {
        Matcher angabe = ANGABE.matcher(probe.lines().findFirst().orElse(""));
        return angabe.matches() ? Optional.of(angabe.group(1).charAt(0)) : Optional.empty();
    }

    /** Commas also stand in numbers and titles, so they separate only where neither tab nor semicolon does. */
    static char erkannt(String probe, boolean anfuehrung) {
        List<String> zeilen = (anfuehrung ? ZITAT.matcher(probe).replaceAll("x") : probe)
                .lines()
                .filter(zeile -> !zeile.isBlank())
                .limit(PROBEZEILEN)
                .map(zeile -> zeile.endsWith("\t") && zeile.strip().indexOf('\t') < 0 ? zeile.strip() : zeile)
                .toList();
        if (strichTrennt(zeilen)) {
            return '|';
        }
        Block tab = block(zeilen, '\t');
        Block semikolon = block(zeilen, ';');
        Block komma = block(zeilen, ',');
        Block anderer = semikolon.laenge() > tab.laenge() ? semikolon : tab;
        if (komma.laenge() == 0
                || zeilen.subList(komma.von(), komma.von() + komma.laenge()).stream()
                        .allMatch(zeile -> DEZIMALZAHL.matcher(zeile.strip()).matches())) {
            return anderer.laenge() == 0 ? ';' : anderer.zeichen();
        }
        return 2 * anderer.laenge() < komma.laenge() || nurInZellen(zeilen, anderer) ? ',' : anderer.zeichen();
    }

    /** A bar may also stand in names, so it separates only lines that no other character accounts for. */
    private static boolean strichTrennt(List<String> zeilen) {
        Block strich = block(zeilen, '|');
        if (strich.laenge() == 0 || strich.laenge() < Math.min(2, zeilen.size())) {
            return false;
        }
        List<String> ohneZahlen = zeilen.stream()
                .map(zeile -> zeile.indexOf('|') < 0
                        ? zeile
                        : ZAHLENZELLE.matcher(zeile).replaceAll("0"))
                .toList();
        int ende = strich.von() + strich.laenge();
        for (char zeichen : new char[] {'\t', ';', ','}) {
            Block anderer = block(ohneZahlen, zeichen);
            if (block(ohneZahlen.subList(strich.von(), ende), zeichen).laenge() == strich.laenge()
                    || anderer.laenge() > 2 * strich.laenge()
                    || (anderer.von() >= ende && anderer.laenge() > 1)) {
                return false;
            }
        }
        return !nurInZellen(zeilen, strich);
    }

    /** Consecutive lines that hold a character. */
    private record Block(char zeichen, int von, int laenge) {}

    private static Block block(List<String> zeilen, char zeichen) {
        Block laengster = new Block(zeichen, 0, 0);
        int von = 0;
        for (int i = 0; i < zeilen.size(); i++) {
            if (zeilen.get(i).indexOf(zeichen) < 0) {
                von = i + 1;
            } else if (i + 1 - von >= laengster.laenge()) {
                laengster = new Block(zeichen, von, i + 1 - von);
            }
        }
        return laengster;
    }

    /** The block begins with data, below a header that has the same commas and lacks the character. */
    private static boolean nurInZellen(List<String> zeilen, Block block) {
        String erste = zeilen.get(block.von());
        return block.von() > 0
                && ZIFFER_AM_KOMMA.matcher(erste).find()
                && kommas(erste) == kommas(zeilen.get(block.von() - 1));
    }

    private static long kommas(String zeile) {
        return zeile.chars().filter(zeichen -> zeichen == ',').count();
    }
}
