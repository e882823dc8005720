package de.pegelrecht.akustik;

/** The diagrams of the Anlagen of 1990 to the 16. BImSchV: levels 25 m from a long straight lane or track, and beyond. */
public final class LangeGerade {
    private LangeGerade() {}

    /** L_m(25) + D_v for so many vehicles an hour, of which so many per cent are lorries. */
    public static double strasse(double kfz, double lkwAnteil, double tempoPkw, double tempoLkw) {
        double pkw = 27.7 + Dezibel.pegel(1 + Math.pow(0.02 * tempoPkw, 3));
        double lkw = 23.1 + 12.5 * Math.log10(tempoLkw);
        double mittelungspegel = 37.3 + Dezibel.pegel(kfz * (1 + 0.082 * lkwAnteil));
        return mittelungspegel
                + pkw
                - 37.3
                + Dezibel.pegel((100 + (Dezibel.energie(lkw - pkw) - 1) * lkwAnteil) / (100 + 8.23 * lkwAnteil));
    }

    /** L_m(25) + D_l,v for so many trains an hour, of whose vehicles so many per cent have disc brakes. */
    public static double gleis(double zuege, double scheibenbremsen, double laenge, double tempo) {
        return 51 + Dezibel.pegel(zuege * (5 - 0.04 * scheibenbremsen)) + Dezibel.pegel(laenge * tempo * tempo) - 60;
    }

    /** D_s + D_BM over flat ground, at a distance on the plan. */
    public static double ausbreitung(double grundrissabstand, double quellhoehe, double ortshoehe) {
        double s = Math.hypot(grundrissabstand, ortshoehe - quellhoehe);
        double mittlereHoehe = (quellhoehe + ortshoehe) / 2;
        return 15.8
                - Dezibel.pegel(s)
                - 0.0142 * Math.pow(s, 0.9)
                - 4.8 * Math.exp(-Math.pow(mittlereHoehe / s * (8.5 + 100 / s), 1.3));
    }
}
