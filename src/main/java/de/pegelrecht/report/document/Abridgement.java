package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks what a report shows of a large case, and says what it leaves out. */
public final class Abridgement {
    /** The worst verdict first, and within a verdict the level that lies highest against its limit. */
    public static final Comparator<Pruefung> WORST_FIRST =
            Comparator.comparing(Pruefung::ergebnis).thenComparingDouble(Abridgement::margin);

    private Abridgement() {}

    /** At most so many rows, the worst ones, in the order of the case. */
    public static List<Pruefung> worst(List<Pruefung> all, int max) {
        return first(all, WORST_FIRST, max);
    }

    /** Those that come first by this order, but in their own. */
    static <T> List<T> first(List<T> all, Comparator<T> order, int max) {
        return all.size() <= max
                ? all
                : IntStream.range(0, all.size())
                        .boxed()
                        .sorted(Comparator.comparing(all::get, order))
                        .limit(max)
                        .sorted()
                        .map(all::get)
                        .toList();
    }

    /** Nothing if all are shown. {@code which} is such as "ungünstigsten", and {@code noun} a dative plural. */
    static List<Block> note(int shown, int all, String which, String noun, String rest) {
        return shown >= all
                ? List.of()
                : List.of(Paragraph.of(("Gekürzt: Gezeigt sind " + shown + " von " + all + " " + noun + ", die " + which
                                        + ". " + rest)
                                .strip())
                        .styled("gekuerzt"));
    }

    private static double margin(Pruefung row) {
        BigDecimal pegel = row.vergleichspegelGesamt() != null ? row.vergleichspegelGesamt() : row.vergleichspegel();
        return pegel == null || row.richtwert() == null
                ? Double.MAX_VALUE
                : row.richtwert().subtract(pegel).doubleValue();
    }
}
