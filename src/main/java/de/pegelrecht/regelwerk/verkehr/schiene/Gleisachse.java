package de.pegelrecht.regelwerk.verkehr.schiene;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Gleisabschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Gleiszustand;
import java.util.ArrayList;
import java.util.List;

/** A line on the top of the rail, measured in metres on the plan from its first point. */
final class Gleisachse {
    /** A track given by its distance alone runs this far to either side; the air swallows what comes from beyond. */
    private static final double ENDLOS = 10_000;

    private final List<Raumpunkt> ecken = new ArrayList<>();
    private final double[] stationen;

    Gleisachse(List<Raumpunkt> punkte) {
        for (Raumpunkt punkt : punkte) {
            if (ecken.isEmpty() || punkt.grundrissabstand(ecken.get(ecken.size() - 1)) > Raumpunkt.RAND) {
                ecken.add(punkt);
            }
        }
        stationen = new double[ecken.size()];
        for (int i = 1; i < stationen.length; i++) {
            stationen[i] = stationen[i - 1] + ecken.get(i - 1).grundrissabstand(ecken.get(i));
        }
    }

    /** Without coordinates a track runs east through the origin. */
    static Gleisachse von(Gleis gleis, double sonst) {
        double hoehe = requireNonNullElse(gleis.hoehe(), sonst);
        return new Gleisachse(
                gleis.linie() != null
                        ? gleis.achse(sonst)
                        : List.of(new Raumpunkt(-ENDLOS, 0, hoehe), new Raumpunkt(ENDLOS, 0, hoehe)));
    }

    double laenge() {
        return stationen[stationen.length - 1];
    }

    Raumpunkt bei(double station) {
        int i = 1;
        while (i < stationen.length - 1 && stationen[i] < station) {
            i++;
        }
        return ecken.get(i - 1)
                .richtung(ecken.get(i), (station - stationen[i - 1]) / (stationen[i] - stationen[i - 1]));
    }

    /** A part of it, so many metres higher. */
    Quellform teil(double von, double bis, double hoeher) {
        List<Raumpunkt> punkte = new ArrayList<>(List.of(bei(von)));
        for (int i = 1; i < stationen.length - 1; i++) {
            if (stationen[i] > von + Raumpunkt.RAND && stationen[i] < bis - Raumpunkt.RAND) {
                punkte.add(ecken.get(i));
            }
        }
        punkte.add(bei(bis));
        return Quellform.linie(punkte.stream()
                .map(punkt -> new Raumpunkt(punkt.x(), punkt.y(), punkt.z() + hoeher))
                .toList());
    }

    /** Its corners, and points between them at most a metre apart. */
    List<Raumpunkt> dicht() {
        List<Raumpunkt> punkte = new ArrayList<>(ecken.subList(0, 1));
        for (int i = 1; i < stationen.length; i++) {
            double schritte = Math.ceil(stationen[i] - stationen[i - 1]);
            for (int j = 1; j <= schritte; j++) {
                punkte.add(ecken.get(i - 1).richtung(ecken.get(i), j / schritte));
            }
        }
        return punkte;
    }

    /** Where it comes nearest to a point on the plan. */
    double station(Raumpunkt punkt) {
        double beste = 0;
        double kleinster = Double.POSITIVE_INFINITY;
        for (int i = 1; i < stationen.length; i++) {
            double laenge = stationen[i] - stationen[i - 1];
            double weg = Math.max(
                    0,
                    Math.min(
                            laenge,
                            Halbebene.links(ecken.get(i - 1), ecken.get(i)).weg(punkt)));
            double abstand =
                    ecken.get(i - 1).richtung(ecken.get(i), weg / laenge).grundrissabstand(punkt);
            if (abstand < kleinster) {
                kleinster = abstand;
                beste = stationen[i - 1] + weg;
            }
        }
        return beste;
    }

    /** Each corner as the arc that touches both of its sides, at most up to their middles; those below a radius. */
    List<Gleisabschnitt> kurven(double unter) {
        List<Gleisabschnitt> kurven = new ArrayList<>();
        for (int i = 1; i < stationen.length - 1; i++) {
            Halbebene davor = Halbebene.links(ecken.get(i - 1), ecken.get(i));
            Halbebene danach = Halbebene.links(ecken.get(i), ecken.get(i + 1));
            double winkel = Math.acos(Math.max(-1, Math.min(1, davor.nx() * danach.nx() + davor.ny() * danach.ny())));
            double tangente = Math.min(stationen[i] - stationen[i - 1], stationen[i + 1] - stationen[i]) / 2;
            double radius = tangente / Math.tan(winkel / 2);
            if (radius < unter) {
                kurven.add(new Gleisabschnitt(
                        stationen[i] - tangente, stationen[i] + tangente, Gleiszustand.kurve(radius)));
            }
        }
        return kurven;
    }
}
