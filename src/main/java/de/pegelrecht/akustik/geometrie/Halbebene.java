package de.pegelrecht.akustik.geometrie;

/** One side of a line on the plan, given by a point on the line and the unit normal that points to that side. */
public record Halbebene(double x, double y, double nx, double ny) {
    /** What lies to the left on the way from one point to another. */
    public static Halbebene links(Raumpunkt von, Raumpunkt nach) {
        double laenge = von.grundrissabstand(nach);
        return new Halbebene(von.x(), von.y(), (von.y() - nach.y()) / laenge, (nach.x() - von.x()) / laenge);
    }

    /** How far a point lies inside; negative outside. */
    public double tiefe(Raumpunkt punkt) {
        return (punkt.x() - x) * nx + (punkt.y() - y) * ny;
    }

    /** How far along the line a point lies, with the inside on the left. */
    public double weg(Raumpunkt punkt) {
        return (punkt.x() - x) * ny - (punkt.y() - y) * nx;
    }

    public Halbebene gegenueber() {
        return new Halbebene(x, y, -nx, -ny);
    }

    public Halbebene mit(Raumpunkt punkt) {
        return tiefe(punkt) >= 0 ? this : gegenueber();
    }

    /** What lies ahead of a point, along the line. */
    public Halbebene querDurch(Raumpunkt punkt) {
        return new Halbebene(punkt.x(), punkt.y(), ny, -nx);
    }

    public Halbebene verschoben(double meter) {
        return new Halbebene(x + meter * nx, y + meter * ny, nx, ny);
    }

    public Halbebene spiegle(Halbebene andere) {
        Raumpunkt punkt = spiegle(new Raumpunkt(andere.x, andere.y, 0));
        double doppelt = 2 * (andere.nx * nx + andere.ny * ny);
        return new Halbebene(punkt.x(), punkt.y(), andere.nx - doppelt * nx, andere.ny - doppelt * ny);
    }

    public Raumpunkt spiegle(Raumpunkt punkt) {
        double doppelt = 2 * tiefe(punkt);
        return new Raumpunkt(punkt.x() - doppelt * nx, punkt.y() - doppelt * ny, punkt.z());
    }
}
