package de.pegelrecht.akustik;

/** An octave band with its A- and C-weighting. A level without a spectrum is attenuated like that of {@link #MITTE}. */
public enum Oktave {
    HZ_63(63, -26.2, -0.8),
    HZ_125(125, -16.1, -0.2),
    HZ_250(250, -8.6, 0),
    HZ_500(500, -3.2, 0),
    HZ_1000(1000, 0, 0),
    HZ_2000(2000, 1.2, -0.2),
    HZ_4000(4000, 1.0, -0.8),
    HZ_8000(8000, -1.1, -3.0);

    public static final Oktave MITTE = HZ_500;

    private final int frequenz;
    private final double bewertung;
    private final double bewertungC;

    Oktave(int frequenz, double bewertung, double bewertungC) {
        this.bewertungC = bewertungC;
        this.frequenz = frequenz;
        this.bewertung = bewertung;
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
        return 340.0 / frequenz;
    }

    @SuppressWarnings("EnumOrdinal")
    public // The tables by octave are in this order.
    int spalte() {
        return ordinal();
    }
}
