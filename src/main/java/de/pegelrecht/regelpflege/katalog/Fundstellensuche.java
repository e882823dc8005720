package de.pegelrecht.regelpflege.katalog;

import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a clause however it is cited: "6.5" finds "TA Lärm Nr. 6.5 Satz 1", but neither 16.5 nor 6.51. */
final class Fundstellensuche {
    private static final int VORSCHLAEGE = 8;
    private static final Pattern TEIL =
            Pattern.compile("§|(?:(?<!\\p{L})[a-z]\\.)?\\d+(?:\\.\\d+)*(?:[a-z](?!\\p{L}))?|\\p{L}+");
    private static final Pattern FUELLWORT = Pattern.compile("\\bi\\. ?v\\. ?m\\.|\\bund\\b");
    private static final Map<String, String> EBENEN = Map.ofEntries(
            Map.entry("§", "§"),
            Map.entry("par", "§"),
            Map.entry("paragraph", "§"),
            Map.entry("nr", "nr"),
            Map.entry("nummer", "nr"),
            Map.entry("ziffer", "nr"),
            Map.entry("abschnitt", "nr"),
            Map.entry("anhang", "anhang"),
            Map.entry("anlage", "anhang"),
            Map.entry("abs", "abs"),
            Map.entry("absatz", "abs"),
            Map.entry("s", "satz"),
            Map.entry("satz", "satz"),
            Map.entry("buchst", "buchst"),
            Map.entry("buchstabe", "buchst"),
            Map.entry("gl", "gl"),
            Map.entry("tabelle", "tabelle"));
    private static final Set<String> UNTERGEORDNET = Set.of("abs", "satz", "buchst", "gl", "tabelle");

    /** A number with the level named before it, such as "abs"; empty if there is none. */
    private record Nummer(String ebene, String wert) {
        boolean umfasst(Nummer andere) {
            // Annexes such as A.2 are cited with and without the word.
            boolean gleicheEbene = ebene.isEmpty()
                    ? !UNTERGEORDNET.contains(andere.ebene)
                    : ebene.equals(andere.ebene) || wert.matches("[a-z]\\..*");
            return gleicheEbene && (andere.wert + ".").startsWith(wert + ".");
        }
    }

    private final List<String> woerter = new ArrayList<>();
    private final List<Nummer> nummern = new ArrayList<>();

    Fundstellensuche(String angabe) {
        String ebene = "";
        Matcher teil =
                TEIL.matcher(FUELLWORT.matcher(angabe.toLowerCase(Locale.ROOT)).replaceAll(" "));
        while (teil.find()) {
            String wort = teil.group();
            if (EBENEN.containsKey(wort)) {
                ebene = EBENEN.get(wort);
            } else if (wort.length() == 1 || wort.matches(".*\\d.*")) {
                nummern.add(new Nummer(ebene, wort));
            } else {
                woerter.add(Spelling.normalized(wort));
            }
        }
    }

    boolean trifft(String fundstelle) {
        Iterator<Nummer> dort = new Fundstellensuche(fundstelle).nummern.iterator();
        for (Nummer gesucht : nummern) {
            boolean gefunden = false;
            while (!gefunden && dort.hasNext()) {
                gefunden = gesucht.umfasst(dort.next());
            }
            if (!gefunden) {
                return false;
            }
        }
        return !(woerter.isEmpty() && nummern.isEmpty())
                && woerter.stream().allMatch(Spelling.normalized(fundstelle)::contains);
    }

    List<String> aehnliche(List<String> fundstellen) {
        int beste = fundstellen.stream().mapToInt(this::naehe).max().orElse(0);
        return fundstellen.stream()
                .filter(fundstelle -> beste > 0 && naehe(fundstelle) == beste)
                .limit(VORSCHLAEGE)
                .toList();
    }

    private int naehe(String fundstelle) {
        Fundstellensuche andere = new Fundstellensuche(fundstelle);
        int naehe = (int) woerter.stream()
                .filter(wort -> Spelling.nearest(wort, andere.woerter).isPresent())
                .count();
        for (Nummer nummer : nummern) {
            naehe += andere.nummern.stream()
                    .filter(dort -> UNTERGEORDNET.contains(dort.ebene) == UNTERGEORDNET.contains(nummer.ebene))
                    .mapToInt(dort -> gemeinsam(nummer.wert, dort.wert))
                    .max()
                    .orElse(0);
        }
        return naehe;
    }

    /** How many leading parts two numbers such as 6.5 and 6.8 share. */
    private static int gemeinsam(String eine, String andere) {
        String[] teile = eine.split("\\.", -1);
        int verschieden = Arrays.mismatch(teile, andere.split("\\.", -1));
        return verschieden < 0 ? teile.length : verschieden;
    }
}
