package de.pegelrecht.akustik;

import java.util.function.ToDoubleFunction;

/** Level arithmetic. Silence is {@link #STILLE}; an unknown level has no number at all. */
public final class Dezibel {
    public static final double STILLE = Double.NEGATIVE_INFINITY;

    private static final double JE_DEZIBEL = Math.log(10) / 10;

    private Dezibel() {}

    public static double energie(double pegel) {
        return Math.exp(pegel * JE_DEZIBEL);
    }

    public static double pegel(double energie) {
        return 10 * Math.log10(energie);
    }

    public static double summe(double... pegel) {
        double summe = 0;
        for (double einzeln : pegel) {
            summe += energie(einzeln);
        }
        return pegel(summe);
    }

    /** The sum of the levels of these parts. */
    public static <T> double summeVon(Iterable<T> teile, ToDoubleFunction<? super T> pegel) {
        double summe = 0;
        for (T teil : teile) {
            summe += energie(pegel.applyAsDouble(teil));
        }
        return pegel(summe);
    }

    /** The energetic mean. */
    public static double mittel(double... pegel) {
        return summe(pegel) - pegel(pegel.length);
    }

    /** What is left of a total without one of its parts. */
    public static double differenz(double gesamt, double teil) {
        return pegel(Math.max(0, energie(gesamt) - energie(teil)));
    }

    /** What single impulses add to a mean level if each fills one of a minute's twelve 5 s Takte. */
    public static double impulszuschlag(double jeMinute, double spitze, double mittel) {
        return pegel(1 + jeMinute / 12 * energie(spitze - mittel));
    }

    /** Removes the noise of log and pow, so that a level of exactly 40.5 dB compares and rounds as 40.5. */
    public static double bereinigt(double pegel) {
        return Double.isFinite(pegel) ? Math.round(pegel * 1e9) / 1e9 : pegel;
    }

    /** Rounds half up to the given number of decimals. */
    public static double runde(double pegel, int stellen) {
        double faktor = Math.pow(10, stellen);
        return Math.floor(bereinigt(pegel * faktor) + 0.5) / faktor;
    }
}
