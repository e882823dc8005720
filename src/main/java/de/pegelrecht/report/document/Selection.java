package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.report.ShownRow;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a report shows of a long list, in the list's own order. {@code which} is such as "ungünstigsten". */
record Selection<T>(List<T> shown, int total, String which) {
    static final String SEE_JSON = "Alle stehen in der Ausgabe als JSON.";
    static final String SEE_TEXT = "Alle stehen in der Ausgabe als Text oder JSON.";

    /** The worst verdict first, and within a verdict the level that lies highest against its limit. */
    static final Comparator<Pruefung> WORST_FIRST =
            Comparator.comparing(Pruefung::ergebnis).thenComparingDouble(Selection::margin);

    static Selection<Pruefung> worst(List<Pruefung> all, int max) {
        return top(all, max, WORST_FIRST, "ungünstigsten");
    }

    static <T> Selection<T> first(List<T> all, int max) {
        return new Selection<>(all.subList(0, Math.min(max, all.size())), all.size(), "ersten");
    }

    static <T> Selection<T> top(List<T> all, int max, Comparator<T> order, String which) {
        if (all.size() <= max) {
            return new Selection<>(all, all.size(), which);
        }
        List<T> shown = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(all::get, order))
                .limit(max)
                .sorted()
                .map(all::get)
                .toList();
        return new Selection<>(shown, all.size(), which);
    }

    /** A new list of the blocks, after a note if something is left out. {@code noun} is a dative plural. */
    List<Block> withNote(String noun, String whereAllAre, Block... blocks) {
        List<Block> content = new ArrayList<>(List.of(blocks));
        if (shown.size() < total) {
            String note = "Gekürzt: Gezeigt sind " + shown.size() + " von " + total + " " + noun + ", die " + which;
            content.add(0, Paragraph.of((note + ". " + whereAllAre).strip()).styled("gekuerzt"));
        }
        return content;
    }

    private static double margin(Pruefung row) {
        ShownRow shown = ShownRow.of(row);
        BigDecimal pegel = row.vergleichspegelGesamt() != null ? row.vergleichspegelGesamt() : shown.vergleichspegel();
        return pegel == null || shown.richtwert() == null
                ? Double.MAX_VALUE
                : shown.richtwert().subtract(pegel).doubleValue();
    }
}
