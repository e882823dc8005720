package de.pegelrecht.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Compares words regardless of how people spell them. */
public final class Spelling {
    private Spelling() {}

    /** Lower case, umlauts written out, letters and digits only: "TA Lärm" and "ta-laerm" become the same. */
    public static String normalized(String word) {
        StringBuilder normalized = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char character = Character.toLowerCase(word.charAt(i));
            switch (character) {
                case 'ä' -> normalized.append("ae");
                case 'ö' -> normalized.append("oe");
                case 'ü' -> normalized.append("ue");
                case 'ß' -> normalized.append("ss");
                // A combining diaeresis, as macOS writes umlauts.
                case '\u0308' -> normalized.append('e');
                default -> {
                    if (Character.isLetterOrDigit(character)) {
                        normalized.append(character);
                    }
                }
            }
        }
        return normalized.toString();
    }

    /** The name of a constant in case files and results: {@code NICHT_ERFUELLT} is "nicht-erfuellt". */
    public static String ofConstant(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The candidate that a typing error most likely stands for, if any is close enough. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String wanted = normalized(word);
        int maxDistance = Math.max(1, Math.min(wanted.length() / 3, 4));
        return candidates.stream()
                .filter(candidate -> Math.abs(normalized(candidate).length() - wanted.length()) <= maxDistance)
                .min(Comparator.comparingInt(candidate -> distance(wanted, normalized(candidate))))
                .filter(candidate -> distance(wanted, normalized(candidate)) <= maxDistance);
    }

    /** The sentence that offers {@link #nearest}, with a space before it. */
    public static Optional<String> didYouMean(String word, Collection<String> candidates) {
        return nearest(word, candidates).map(nearest -> " Meinten Sie " + German.quote(nearest) + "?");
    }

    /** Edit distance in which swapping two neighbours counts as one step. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
