package de.pegelrecht.immission.quellen;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import java.util.Optional;

/**
 * What one source brings to one Immissionsort while it runs. A level is empty where it is unknown.
 *
 * @param ki the surcharge for impulses
 * @param kt the surcharge for tones and information
 * @param korrektur every other term of its rating level, such as C_met
 */
public record Beitrag(
        Schallpfad pfad, Optional<Double> laeq, double ki, double kt, double korrektur, Optional<Double> spitze) {

    public Schallquelle quelle() {
        return pfad.fakt();
    }

    /** Mean level and peaks change by the same amount. */
    public Beitrag lauterUm(double dezibel) {
        return dezibel == 0
                ? this
                : new Beitrag(
                        pfad,
                        laeq.map(pegel -> pegel + dezibel),
                        ki,
                        kt,
                        korrektur,
                        spitze.map(pegel -> pegel + dezibel));
    }

    public Beitrag still() {
        return new Beitrag(pfad, Optional.of(Dezibel.STILLE), ki, kt, korrektur, Optional.of(Dezibel.STILLE));
    }

    /** With the sound power that it has at this time. */
    Beitrag zu(Zeit zeit) {
        Optional<Double> versatz = pfad.versatz(zeit);
        return versatz.filter(db -> db == 0).isPresent()
                ? this
                : new Beitrag(
                        pfad,
                        laeq.flatMap(pegel ->
                                pegel == Dezibel.STILLE && versatz.isPresent() ? laeq : versatz.map(db -> pegel + db)),
                        ki,
                        kt,
                        korrektur,
                        spitze);
    }

    /** A deduction that goes with the surcharge for impulses stays, which is close enough for a guess at a cause. */
    Beitrag mitZuschlaegen(double impulse, double toene) {
        return new Beitrag(pfad, laeq, impulse, toene, korrektur, spitze);
    }

    /** False only if the case says that neither its level nor its peaks reach this place. */
    public boolean hoerbar() {
        return mittelHoerbar()
                || spitze.filter(pegel -> pegel != Dezibel.STILLE).isPresent();
    }

    public boolean mittelHoerbar() {
        return laeq.filter(pegel -> pegel == Dezibel.STILLE).isEmpty();
    }

    /** No peak is lower than the mean of the source's level or of its Takt maxima. */
    public double spitzeMindestens() {
        return laeq.orElse(Dezibel.STILLE)
                + (pfad.gemessenerImpulszuschlag().isPresent()
                        ? Math.max(ki, pfad.gemessenerImpulszuschlag().get())
                        : 0);
    }

    /** The known part of its rating level, as energy. */
    double energie() {
        return laeq.map(pegel -> Dezibel.energie(pegel + ki + kt + korrektur)).orElse(0.0);
    }
}
