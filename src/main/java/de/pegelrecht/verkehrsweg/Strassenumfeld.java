package de.pegelrecht.verkehrsweg;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.verkehrsweg.fakten.Mehrfachreflexion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies beside a road.
 *
 * @param ampeln the points where lanes cross at traffic lights
 * @param ampelabstand for a road without coordinates, from each place
 */
public record Strassenumfeld(
        List<Punkt> ampeln,
        List<Punkt> kreisverkehre,

        @Bereich(von = 0, bis = 10_000, einheit = Einheit.METER)
        JeOrt<Double> ampelabstand,

        @Nullable Schlucht mehrfachreflexion) {
    /** Reflecting fronts on both sides: the height of the lower one, and how far apart they are. */
    public record Schlucht(
            @Bereich(von = 0, bis = 500, einheit = Einheit.METER)
            double hoehe,

            @Bereich(von = 1, bis = 10_000, einheit = Einheit.METER)
            double abstand) {}

    boolean knotenAngegeben() {
        return !ampeln.isEmpty() || !kreisverkehre.isEmpty() || !ampelabstand.leer();
    }

    double reflexion(Mehrfachreflexion regel, Rechenweg weg) {
        return mehrfachreflexion == null
                ? 0
                : weg.nach(regel).fuer(mehrfachreflexion.hoehe(), mehrfachreflexion.abstand());
    }

    static double naechster(List<Punkt> knoten, Punkt von) {
        double meter = Double.POSITIVE_INFINITY;
        for (Punkt einer : knoten) {
            meter = Math.min(meter, einer.grundrissabstand(von));
        }
        return meter;
    }
}
