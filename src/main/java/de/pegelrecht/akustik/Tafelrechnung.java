package de.pegelrecht.akustik;

import java.util.Collections;
import java.util.List;

/**
 * Averages and adds whole-dB levels with a printed table of factors, rounding as the paper form does.
 *
 * @param faktoren the factors for 0, 1, … 9 dB; each further 10 dB multiplies them by ten
 */
public record Tafelrechnung(List<Double> faktoren) {
    private static final int DEKADE = 10;

    /** A thousandth of the loudest part is lost in a sum of two digits. */
    private static final int SPANNE = 3 * DEKADE;

    /** The reference level is a multiple of 10 dB; all of those give the same result. */
    public double mittel(List<Double> pegel) {
        return naechsteStufe(faktorsumme(pegel, 0) / pegel.size());
    }

    /**
     * The reference level is that of the quietest part; one 10 dB above it gives the same result. A part that is too
     * faint to show in the sum is no reference, or it would shift the rounding of the others.
     */
    public double summe(List<Double> pegel) {
        double lautester = Collections.max(pegel);
        double bezug = Dezibel.runde(
                pegel.stream()
                        .filter(einer -> einer >= lautester - SPANNE)
                        .min(Double::compare)
                        .orElse(lautester),
                0);
        return bezug + naechsteStufe(faktorsumme(pegel, bezug));
    }

    private double faktorsumme(List<Double> pegel, double bezug) {
        return pegel.stream()
                .mapToDouble(einer -> faktor((int) Dezibel.runde(einer - bezug, 0)))
                .sum();
    }

    private double faktor(int differenz) {
        return faktoren.get(Math.floorMod(differenz, DEKADE)) * Math.pow(DEKADE, Math.floorDiv(differenz, DEKADE));
    }

    /** Rounds to two digits and looks up the nearest factor; of two equally near, the higher. */
    private int naechsteStufe(double faktor) {
        int dekaden = (int) Math.floor(Math.log10(faktor));
        double ziffern = Dezibel.runde(faktor / Math.pow(DEKADE, dekaden), 1);
        int beste = 0;
        for (int stufe = 1; stufe <= DEKADE; stufe++) {
            if (Dezibel.bereinigt(Math.abs(faktor(stufe) - ziffern) - Math.abs(faktor(beste) - ziffern)) <= 0) {
                beste = stufe;
            }
        }
        return dekaden * DEKADE + beste;
    }
}
