package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.ergebnis.Pruefung;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks what a report shows of a large case, and says what it leaves out. */
final class Auswahl {
    /** The worst verdict first, and within a verdict the level that lies highest against its limit. */
    static final Comparator<Pruefung> UNGUENSTIGSTE_ZUERST =
            Comparator.comparing(Pruefung::ergebnis).thenComparingDouble(Auswahl::luft);

    private Auswahl() {}

    /** At most so many rows, the worst ones, in the order of the case. */
    static List<Pruefung> knappste(List<Pruefung> alle, int hoechstens) {
        return erste(alle, UNGUENSTIGSTE_ZUERST, hoechstens);
    }

    /** Those that come first by this order, but in their own. */
    static <T> List<T> erste(List<T> alle, Comparator<T> ordnung, int hoechstens) {
        return alle.size() <= hoechstens
                ? alle
                : IntStream.range(0, alle.size())
                        .boxed()
                        .sorted(Comparator.comparing(alle::get, ordnung))
                        .limit(hoechstens)
                        .sorted()
                        .map(alle::get)
                        .toList();
    }

    /** Nothing if all are shown. {@code welche} is such as "ungünstigsten", and {@code was} a dative plural. */
    static List<Baustein> vermerk(int gezeigt, int alle, String welche, String was, String rest) {
        return gezeigt >= alle
                ? List.of()
                : List.of(Absatz.von(("Gekürzt: Gezeigt sind " + gezeigt + " von " + alle + " " + was + ", die "
                                        + welche + ". " + rest)
                                .strip())
                        .als("gekuerzt"));
    }

    private static double luft(Pruefung zeile) {
        BigDecimal pegel =
                zeile.vergleichspegelGesamt() != null ? zeile.vergleichspegelGesamt() : zeile.vergleichspegel();
        return pegel == null || zeile.richtwert() == null
                ? Double.MAX_VALUE
                : zeile.richtwert().subtract(pegel).doubleValue();
    }
}
