package de.pegelrecht.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Compares words regardless of how people spell them. */
public final class Schreibweise {
    private Schreibweise() {}

    /** Lower case, umlauts written out, letters and digits only: "TA Lärm" and "ta-laerm" become the same. */
    public static String kern(String wort) {
        StringBuilder kern = new StringBuilder(wort.length());
        for (int i = 0; i < wort.length(); i++) {
            char zeichen = Character.toLowerCase(wort.charAt(i));
            switch (zeichen) {
                case 'ä' -> kern.append("ae");
                case 'ö' -> kern.append("oe");
                case 'ü' -> kern.append("ue");
                case 'ß' -> kern.append("ss");
                // A combining diaeresis, as macOS writes umlauts.
                case '\u0308' -> kern.append('e');
                default -> {
                    if (Character.isLetterOrDigit(zeichen)) {
                        kern.append(zeichen);
                    }
                }
            }
        }
        return kern.toString();
    }

    /** The name of a constant in case files and results: {@code NICHT_ERFUELLT} is "nicht-erfuellt". */
    public static String wert(Enum<?> konstante) {
        return konstante.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The candidate that a typing error most likely stands for, if any is close enough. */
    public static Optional<String> naechstes(String wort, Collection<String> kandidaten) {
        String gesucht = kern(wort);
        int hoechstens = Math.max(1, Math.min(gesucht.length() / 3, 4));
        return kandidaten.stream()
                .filter(kandidat -> Math.abs(kern(kandidat).length() - gesucht.length()) <= hoechstens)
                .min(Comparator.comparingInt(kandidat -> abstand(gesucht, kern(kandidat))))
                .filter(kandidat -> abstand(gesucht, kern(kandidat)) <= hoechstens);
    }

    /** Edit distance in which swapping two neighbours counts as one step. */
    private static int abstand(String a, String b) {
        int[][] kosten = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    kosten[i][j] = i + j;
                    continue;
                }
                int ersetzen = kosten[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                kosten[i][j] = Math.min(ersetzen, Math.min(kosten[i - 1][j], kosten[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    kosten[i][j] = Math.min(kosten[i][j], kosten[i - 2][j - 2] + 1);
                }
            }
        }
        return kosten[a.length()][b.length()];
    }
}
