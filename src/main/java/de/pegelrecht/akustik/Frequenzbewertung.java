package de.pegelrecht.akustik;

/** The frequency weightings of IEC 61672-1, from their pole frequencies. */
public enum Frequenzbewertung {
    A,
    C,
    Z;

    private static final double POL_1 = 20.598997;
    private static final double POL_2 = 107.65265;
    private static final double POL_3 = 737.86223;
    private static final double POL_4 = 12_194.217;
    private static final double BEZUG = 1000;

    /** For the band of this nominal frequency, to 0.1 dB as the standard prints it. */
    public double bei(double hertz) {
        double mitte = Math.pow(10, terz(hertz) / 10.0);
        return Dezibel.runde(20 * Math.log10(betrag(mitte) / betrag(BEZUG)), 1);
    }

    /** The number of the third-octave band; 1 kHz has 30. */
    public static long terz(double hertz) {
        return Math.round(10 * Math.log10(hertz));
    }

    private double betrag(double hertz) {
        double quadrat = hertz * hertz;
        double ohneMitten = quadrat / (quadrat + POL_1 * POL_1) / (quadrat + POL_4 * POL_4);
        return switch (this) {
            case A -> ohneMitten * quadrat / Math.hypot(hertz, POL_2) / Math.hypot(hertz, POL_3);
            case C -> ohneMitten;
            case Z -> 1;
        };
    }
}
