package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where some Teilquellen radiate, and how they grow.
 *
 * @param hoehe above the top of the rail
 * @param faktor the dB that ten times the speed adds
 */
public record Schallquellenart(
        Bahnart bahn, List<Integer> nummern, double hoehe, Oktavwerte faktor, boolean nachAchsen) {
    public Schallquellenart fuerTeilquellen(int... welche) {
        return new Schallquellenart(bahn, IntStream.of(welche).boxed().toList(), hoehe, faktor, nachAchsen);
    }

    public Schallquellenart inHoehe(double meter) {
        return new Schallquellenart(bahn, nummern, meter, faktor, nachAchsen);
    }

    public Schallquellenart tempofaktor(Oktavwerte werte) {
        return new Schallquellenart(bahn, nummern, hoehe, werte, nachAchsen);
    }

    public Schallquellenart waechstMitAchsen() {
        return new Schallquellenart(bahn, nummern, hoehe, faktor, true);
    }
}
