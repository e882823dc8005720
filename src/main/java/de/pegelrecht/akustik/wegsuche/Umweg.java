package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.List;

/**
 * A way round an obstacle.
 *
 * @param vor from the source to the first edge
 * @param dazwischen from the first edge to the last; 0 for a single one
 * @param nach from the last edge to the receiver
 * @param z by how much it is longer than the straight line; negative if that passes above the edge
 */
public record Umweg(double vor, double dazwischen, double nach, double z) {
    /** Along a band from source to receiver, in whose plane a metre of the way counts {@code dehnung} times. */
    static Umweg entlang(List<Ecke> band, double dehnung, double direkt) {
        double ganz = 0;
        double vor = 0;
        double nach = 0;
        for (int i = 1; i < band.size(); i++) {
            double strecke = Raumpunkt.laenge(
                    (band.get(i).weg() - band.get(i - 1).weg()) * dehnung,
                    band.get(i).quer() - band.get(i - 1).quer());
            ganz += strecke;
            vor = i == 1 ? strecke : vor;
            nach = i > 1 ? strecke : 0;
        }
        return new Umweg(vor, band.size() > 3 ? ganz - vor - nach : 0, nach, Math.max(0, ganz - direkt));
    }
}
