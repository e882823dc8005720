package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.regelwerk.baulaerm.fakten.Entfernungstafel;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import java.util.Optional;

/** What a machine's level loses between the distance that it is known at and a place. */
record Maschinenweg(Entfernungstafel tafel, boolean ueberschlaegig) {
    /** What is left of a sound power at 1 m in the rough prognosis. */
    private static final double IN_EINEM_METER = Dezibel.runde(Freifeld.halbkugel(0, 1), 0);

    /** The table gives whole dB, and takes a level in whole dB. */
    boolean nachTafel(Maschinenangaben angaben) {
        return ueberschlaegig || !angaben.verortet();
    }

    /** Without a stated screening. Empty if the distance or a position is missing. */
    Optional<Double> abzug(
            Maschine maschine, Maschinenangaben angaben, double vonMeter, Empfangspunkt punkt, boolean spitze) {
        if (!angaben.verortet()) {
            int waende =
                    angaben.aufstellung() == null ? 0 : angaben.aufstellung().waende();
            double gewinn = Dezibel.runde(waende * Dezibel.pegel(2), 0);
            return angaben.abstand().fuer(punkt.ort().id()).map(meter -> tafel.korrektur(vonMeter / meter) - gewinn);
        }
        // A line, an area or a mirrored source enters the table with the distance of a point that is as loud.
        return punkt.daempfung(maschine, spitze)
                .map(db -> ueberschlaegig
                        ? tafel.korrektur(vonMeter / Math.sqrt(Dezibel.energie(db + IN_EINEM_METER)))
                        : db + Freifeld.halbkugel(0, vonMeter));
    }
}
