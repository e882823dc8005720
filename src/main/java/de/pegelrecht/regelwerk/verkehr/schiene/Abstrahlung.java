package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.Oktavenergie;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a route radiates at one time.
 *
 * @param teile empty if something is missing
 * @param ohneSchutz the same without the measures that the project adds at the track
 * @param protokoll what it has used and missed, which holds for every place
 * @param strassenbahn only trams and metros run on it
 */
record Abstrahlung(
        List<Abstrahlung.Teil> teile,
        List<Abstrahlung.Teil> ohneSchutz,
        List<Emission> bericht,
        Streckenprotokoll protokoll,
        boolean strassenbahn) {
    /** Where sound starts; {@code strecke} gives it the directivity and the screening of a line and not of a yard. */
    record Strahler(Quellform form, boolean strecke) {}

    /** With the sound power of each of its metres or square metres, or of the point. */
    record Teil(Strahler strahler, Oktavenergie dichte) {}

    static Abstrahlung unbekannt(Streckenprotokoll protokoll) {
        return new Abstrahlung(List.of(), List.of(), List.of(), protokoll, false);
    }

    static List<Double> oktavpegel(Oktavenergie leistung) {
        return Stream.of(Oktave.values())
                .map(oktave -> gerundet(leistung.bei(oktave)))
                .toList();
    }

    static double gerundet(double energie) {
        return Dezibel.runde(Dezibel.pegel(energie), 2);
    }
}
