package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.fassade.Fensterpunkt;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The point at which a place is rated.
 *
 * @param verortet the place has a position or is a building
 * @param pfade by the machine's number; empty if no machine has coordinates
 * @param fenster null unless the place is a building
 */
record Empfangspunkt(
        Ort ort,
        boolean verortet,
        List<Schallpfad> pfade,
        @Nullable Fensterpunkt fenster) {
    /** From the sound power to the level here; for the peak from the machine's worst point. Empty if unknown. */
    Optional<Double> daempfung(Maschine maschine, boolean spitze) {
        Schallpfad pfad = pfade.get(maschine.nummer());
        Optional<Pegelangabe> leistung = spitze
                ? Optional.ofNullable(pfad.quelle().lwaMax())
                : pfad.quelle().schallleistung();
        return leistung.flatMap(eine -> (spitze ? pfad.lafmax() : pfad.laeq()).map(pegel -> eine.wert() - pegel));
    }

    /** The position or height that the machine's way lacks. */
    Optional<Luecke> luecke(Maschine maschine, Pruefpunkt punkt) {
        Schallpfad pfad = pfade.get(maschine.nummer());
        return pfad.quelle().hatSchallleistung() ? pfad.luecke(punkt) : pfad.spitzenluecke(punkt);
    }
}
