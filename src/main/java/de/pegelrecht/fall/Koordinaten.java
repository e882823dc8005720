package de.pegelrecht.fall;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.text.German;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Recognises coordinates that cannot be metres of one common system. */
public final class Koordinaten {
    public static final String IN_GRAD =
            "Die Koordinaten sehen nach Längen- und Breitengraden aus. Rechnen Sie sie in Meter um, zum Beispiel in UTM (ETRS89).";

    /** No noise is assessed this far away, while different systems are hundreds of kilometres apart. */
    public static final double GROESSTE_ENTFERNUNG = 50_000;

    static final String ZONENNUMMER =
            "Ein Teil der Koordinaten hat die Zonennummer (32 oder 33) vor dem Ostwert, ein anderer nicht. Schreiben Sie im Fall alle mit oder alle ohne sie.";

    /** What the zone prefix adds to an easting, or takes from it. */
    static final List<Double> ZONENVERSATZ = List.of(32e6, 33e6, -32e6, -33e6);

    private static final double GROESSTER_WINKEL = 180;

    /** As degrees this is a whole town, as metres less than anything worth drawing. */
    private static final double GROESSTE_SPANNE = 0.25;

    private Koordinaten() {}

    /** For the points of one outline or line. Small local coordinates pass, because they spread over metres. */
    public static boolean wieGrad(List<Punkt> punkte) {
        DoubleSummaryStatistics x = punkte.stream().mapToDouble(Punkt::x).summaryStatistics();
        DoubleSummaryStatistics y = punkte.stream().mapToDouble(Punkt::y).summaryStatistics();
        double spanne = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        return spanne > 0 && spanne < GROESSTE_SPANNE && punkte.stream().allMatch(Koordinaten::alsWinkelMoeglich);
    }

    /** The message for a point beyond {@link #GROESSTE_ENTFERNUNG}; {@code wovon} is in the dative. */
    public static String zuWeit(Punkt punkt, double entfernung, String wovon) {
        return "Der Punkt liegt " + German.number(Math.rint(entfernung / 1000)) + " km von " + wovon + " entfernt. "
                + (umEineZone(entfernung)
                        ? ZONENNUMMER
                        : alsWinkelMoeglich(punkt)
                                ? IN_GRAD
                                : "Prüfen Sie, ob Ost und Nord vertauscht sind und ob alle Koordinaten aus demselben System stammen.");
    }

    /** The remedy for two things whose distance cannot be right. */
    static String rat(double entfernung) {
        return umEineZone(entfernung)
                ? ZONENNUMMER
                : "Prüfen Sie die Koordinaten: Beide brauchen dasselbe System, in Metern.";
    }

    /** Two points this far apart would be neighbours but for the zone prefix of one. */
    private static boolean umEineZone(double entfernung) {
        return ZONENVERSATZ.stream().anyMatch(versatz -> Math.abs(entfernung - versatz) < GROESSTE_ENTFERNUNG);
    }

    /** A spot on the plan, for a message. */
    public static String text(double x, double y) {
        return "(" + German.number(x) + "; " + German.number(y) + ")";
    }

    private static boolean alsWinkelMoeglich(Punkt punkt) {
        return Math.abs(punkt.x()) <= GROESSTER_WINKEL && Math.abs(punkt.y()) <= GROESSTER_WINKEL;
    }
}
