package de.pegelrecht.akustik.emission;

import de.pegelrecht.akustik.Dezibel;

/** The vehicle groups of the RLS-19, with the formulas for their sound power. Speeds are in km/h. */
public enum Rls19Emission {
    PKW(88.0, 20, 3.06),
    LKW1(100.3, 40, 4.33),
    LKW2(105.4, 50, 4.88),
    /** Like the heavy lorries, but as fast as the cars. */
    KRAD(105.4, 50, 4.88);

    private static final double STEILSTE = 12;

    private final double a;
    private final double b;
    private final double c;

    Rls19Emission(double a, double b, double c) {
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** The sound power of a car park with so many movements of cars an hour. */
    public static double parkplatz(double bewegungen) {
        return 63 + Dezibel.pegel(bewegungen);
    }

    /** L_W0 of one vehicle. */
    public double grundwert(double tempo) {
        return a + Dezibel.pegel(1 + Math.pow(tempo / b, c));
    }

    /** D_LN for a gradient in per cent, positive uphill. */
    public double laengsneigung(double steigung, double tempo) {
        double g = Math.max(-STEILSTE, Math.min(STEILSTE, steigung));
        double bergauf = Math.max(0, g - 2) / 10;
        return switch (this) {
            case PKW -> bergauf * (tempo + 70) / 100 + Math.max(0, -g - 6) / 6 * (90 - Math.min(tempo, 70)) / 20;
            case LKW1 -> bergauf * tempo / 10 + Math.max(0, -g - 4) / 8 * (tempo - 20) / 10;
            case LKW2, KRAD -> bergauf * (tempo + 10) / 10 + Math.max(0, -g - 4) / 8 * tempo / 10;
        };
    }

    /** The sound power per metre of so many vehicles an hour of this group, before surface and surroundings. */
    public double jeMeter(double fahrzeuge, double tempo, double steigung) {
        return grundwert(tempo) + laengsneigung(steigung, tempo) + Dezibel.pegel(fahrzeuge / tempo) - 30;
    }
}
