package de.pegelrecht.akustik.ausbreitung;

/** An octave band with its A-weighting. A level without a spectrum is attenuated like that of {@link #MITTE}. */
public enum Oktave {
    HZ_63(63, -26.2),
    HZ_125(125, -16.1),
    HZ_250(250, -8.6),
    HZ_500(500, -3.2),
    HZ_1000(1000, 0),
    HZ_2000(2000, 1.2),
    HZ_4000(4000, 1.0),
    HZ_8000(8000, -1.1);

    public static final Oktave MITTE = HZ_500;

    private final int frequenz;
    private final double bewertung;

    Oktave(int frequenz, double bewertung) {
        this.frequenz = frequenz;
        this.bewertung = bewertung;
    }

    public int frequenz() {
        return frequenz;
    }

    public double bewertung() {
        return bewertung;
    }

    double wellenlaenge() {
        return 340.0 / frequenz;
    }

    @SuppressWarnings("EnumOrdinal") // The tables by octave are in this order.
    int spalte() {
        return ordinal();
    }
}
