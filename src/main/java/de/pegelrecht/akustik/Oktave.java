package de.pegelrecht.akustik;

/** An octave band with its A- and C-weighting. A level without a spectrum is attenuated like that of {@link #MITTE}. */
public enum Oktave {
    HZ_63(63),
    HZ_125(125),
    HZ_250(250),
    HZ_500(500),
    HZ_1000(1000),
    HZ_2000(2000),
    HZ_4000(4000),
    HZ_8000(8000);

    public static final Oktave MITTE = HZ_500;

    private final int frequenz;
    private final double wellenlaenge;
    private final double bewertung;
    private final double bewertungC;

    Oktave(int frequenz) {
        this.frequenz = frequenz;
        // The lowest octave lies at 62.5 Hz, as in ISO/TR 17534-3.
        wellenlaenge = 340.0 / (frequenz == 63 ? 62.5 : frequenz);
        bewertung = Frequenzbewertung.A.bei(frequenz);
        bewertungC = Frequenzbewertung.C.bei(frequenz);
    }

    public int frequenz() {
        return frequenz;
    }

    public double bewertung() {
        return bewertung;
    }

    public double bewertungC() {
        return bewertungC;
    }

    public double wellenlaenge() {
        return wellenlaenge;
    }

    /** Its column in a table by octave. */
    @SuppressWarnings("EnumOrdinal")
    public int spalte() {
        return ordinal();
    }
}
