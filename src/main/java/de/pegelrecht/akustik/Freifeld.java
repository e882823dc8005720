package de.pegelrecht.akustik;

import de.pegelrecht.akustik.geometrie.Punkt;

/** Propagation by distance alone, and the terms that go with it. */
public final class Freifeld {

    private Freifeld() {}

    /** What spreading over a sphere takes. */
    public static double abstandsmass(double abstand) {
        return 20 * Math.log10(abstand) + 11;
    }

    /** The level at a distance from a point source (TA Lärm, equation G4). */
    public static double pegel(double schallleistung, double richtwirkung, double raumwinkel, double abstand) {
        return schallleistung + richtwirkung + raumwinkel - abstandsmass(abstand);
    }

    /** C_met of DIN ISO 9613-2; zero where a height is unknown, which is the loudest case. */
    public static double cmet(double c0, Punkt quelle, Punkt ort) {
        if (quelle.hoehe() == null || ort.hoehe() == null) {
            return 0;
        }
        return cmet(c0, quelle.grundrissabstand(ort), quelle.hoehe(), ort.hoehe());
    }

    public static double cmet(double c0, double grundrissabstand, double quellhoehe, double ortshoehe) {
        double nahbereich = 10 * (quellhoehe + ortshoehe);
        return grundrissabstand <= nahbereich ? 0 : c0 * (1 - nahbereich / grundrissabstand);
    }

    /** The level in a room from the sound power in it and its absorption area in m². */
    public static double innenpegel(double schallleistung, double absorptionsflaeche) {
        return schallleistung - Dezibel.pegel(absorptionsflaeche / 4);
    }

    /** The level in a room from the sound power in it, its reverberation time in s and its volume in m³. */
    public static double innenpegel(double schallleistung, double nachhallzeit, double volumen) {
        return schallleistung + Dezibel.pegel(nachhallzeit / volumen) + 14;
    }

    /** The level on a hemisphere around a source that stands on the ground. */
    public static double halbkugel(double schallleistung, double radius) {
        return schallleistung - Dezibel.pegel(2 * Math.PI * radius * radius);
    }

    /** How far a screen must rise above the line of sight for this detour, with the receiver far behind it. */
    public static double schirmhoehe(double schirmwert, double abstand) {
        return Math.sqrt(2 * abstand * schirmwert);
    }

    /** The A-weighted sound power that a part of a building's shell radiates (VDI 2571, equation 9b). */
    public static double bauteil(double innenpegel, double schalldaemmmass, double flaeche) {
        return innenpegel - schalldaemmmass - 4 + Dezibel.pegel(flaeche);
    }

    /** The same for one octave, from a diffuse field (VDI 2571, Gl. 9a). */
    public static double bauteilJeOktave(double innenpegel, double schalldaemmmass, double flaeche) {
        return innenpegel - schalldaemmmass - 6 + Dezibel.pegel(flaeche);
    }
}
