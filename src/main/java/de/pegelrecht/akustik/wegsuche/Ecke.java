package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Raumpunkt;

/** A place in a plane along the ray: how far along it, and how far above or beside it. */
record Ecke(double weg, double quer) {
    double abstand(Ecke andere) {
        return Raumpunkt.laenge(weg - andere.weg, quer - andere.quer);
    }

    /** Twice the triangle's area; positive if this corner lies above the line from one to the other. */
    double ueber(Ecke von, Ecke nach) {
        return (nach.weg - von.weg) * (quer - von.quer) - (nach.quer - von.quer) * (weg - von.weg);
    }

    /** Written out, since the generated comparison is slow until the optimising compiler has seen it. */
    @Override
    public boolean equals(Object andere) {
        return andere instanceof Ecke ecke && weg == ecke.weg && quer == ecke.quer;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(weg + quer + 0.0);
    }
}
