package de.pegelrecht.messung.auswertung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.immission.Unterstellungen;

/**
 * What a log's level gets for the character of its noise, in this run.
 *
 * @param mitTakten the Takt maxima are averaged in place of the level
 */
public record Messzuschlaege(double kt, double ki, double cmet, boolean mitTakten) {

    static Messzuschlaege von(Ort ort, Messangaben angaben, Messvorgaben vorgaben, boolean hatTakte) {
        Unterstellungen unterstellt = vorgaben.allgemein().unterstellt();
        boolean erprobt = hatTakte && impulseUnbeurteilt(angaben) && unterstellt.gemesseneImpulse();
        boolean mitTakten = vorgaben.taktbewertung() != null || angaben.mitTakten() || erprobt;
        double ki = !hatTakte && impulseOffen(angaben)
                ? unterstellt.wert(Gegenfall.IMPULSZUSCHLAG)
                : requireNonNullElse(angaben.ki(), 0.0);
        return new Messzuschlaege(
                Math.min(
                        vorgaben.tonobergrenze(),
                        requireNonNullElse(angaben.kt(), unterstellt.wert(Gegenfall.TONZUSCHLAG))),
                mitTakten ? 0 : ki,
                ort.innen() ? 0 : requireNonNullElse(angaben.cmet(), 0.0),
                mitTakten);
    }

    /** The case says nothing about impulses. */
    static boolean impulseOffen(Messangaben angaben) {
        return angaben.impulshaltig() == null && angaben.ki() == null;
    }

    /** The case neither denies impulses nor takes those that the log shows. */
    static boolean impulseUnbeurteilt(Messangaben angaben) {
        return angaben.ki() == null
                ? angaben.impulshaltig() == null
                : angaben.ki() > 0 || Boolean.TRUE.equals(angaben.impulshaltig());
    }

    double dezibel() {
        return kt + ki - cmet;
    }
}
