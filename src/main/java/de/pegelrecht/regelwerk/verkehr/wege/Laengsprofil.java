package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** A lane on the terrain, in sections of one gradient each. Safe to share between threads. */
public final class Laengsprofil {
    /** Metres over which a gradient is taken. Between neighbouring cells of a DGM it would be mostly noise. */
    public static final double GLAETTUNG = 20;

    private static final double LAENGSTER_ABSCHNITT = 5;

    private record Abschnitt(LineSegment lage, double steigung) {}

    private final List<Raumpunkt> ecken;
    private final double[] stationen;
    private final List<Raumpunkt> punkte = new ArrayList<>();
    private final STRtree abschnitte = new STRtree();
    private boolean eben = true;

    /**
     * Gradients that do not {@code zaehlen} become 0, so that a level road stays in one piece.
     *
     * @param ecken with their heights above the ground
     * @throws Gelaende.Ausserhalb if it runs where the ground is unknown
     */
    public Laengsprofil(List<Raumpunkt> ecken, Gelaende gelaende, DoublePredicate zaehlen) {
        this.ecken = ecken;
        stationen = new double[ecken.size()];
        for (int i = 1; i < stationen.length; i++) {
            stationen[i] = stationen[i - 1] + ecken.get(i - 1).grundrissabstand(ecken.get(i));
        }
        punkte.add(ecken.get(0));
        for (int i = 1; i < stationen.length; i++) {
            double laenge = stationen[i] - stationen[i - 1];
            int schritte = gelaende == Gelaende.EBEN ? 1 : Math.max(1, (int) Math.ceil(laenge / LAENGSTER_ABSCHNITT));
            double[] steigungen = new double[schritte];
            for (int j = 0; j < schritte && gelaende != Gelaende.EBEN; j++) {
                double prozent = steigungUm(stationen[i - 1] + laenge * (j + 0.5) / schritte, gelaende);
                steigungen[j] = zaehlen.test(prozent) ? prozent : 0;
            }
            for (int j = 1; j < schritte; j++) {
                if (steigungen[j] != steigungen[j - 1]) {
                    verlaengere(ecken.get(i - 1).richtung(ecken.get(i), (double) j / schritte), steigungen[j - 1]);
                }
            }
            verlaengere(ecken.get(i), steigungen[schritte - 1]);
        }
        abschnitte.build();
    }

    /** Its corners, and the points where the gradient changes. */
    public List<Raumpunkt> punkte() {
        return punkte;
    }

    /** In per cent as the line is drawn, at a point on it. */
    public double steigung(Raumpunkt punkt) {
        if (eben) {
            return 0;
        }
        Coordinate stelle = new Coordinate(punkt.x(), punkt.y());
        Envelope nahe = new Envelope(stelle);
        // A point on a façade has been moved in front of it.
        nahe.expandBy(1);
        List<?> treffer = abschnitte.query(nahe);
        return treffer.stream()
                .map(Abschnitt.class::cast)
                .min(Comparator.comparingDouble(einer -> einer.lage().distance(stelle)))
                .orElseThrow()
                .steigung();
    }

    private void verlaengere(Raumpunkt bis, double steigung) {
        Raumpunkt von = punkte.get(punkte.size() - 1);
        LineSegment lage = new LineSegment(von.x(), von.y(), bis.x(), bis.y());
        abschnitte.insert(new Envelope(lage.p0, lage.p1), new Abschnitt(lage, steigung));
        punkte.add(bis);
        eben &= steigung == 0;
    }

    /** To 0.1 %. At the ends the stretch moves inwards and keeps its length. */
    private double steigungUm(double station, Gelaende gelaende) {
        double ganz = stationen[stationen.length - 1];
        double von = Math.max(0, Math.min(station - GLAETTUNG / 2, ganz - GLAETTUNG));
        double bis = Math.min(ganz, von + GLAETTUNG);
        return Math.round(1000
                        * (gelaende.absolut(bei(bis)).z()
                                - gelaende.absolut(bei(von)).z())
                        / (bis - von))
                / 10.0;
    }

    private Raumpunkt bei(double station) {
        int i = Arrays.binarySearch(stationen, station);
        if (i >= 0) {
            return ecken.get(i);
        }
        int danach = -i - 1;
        return ecken.get(danach - 1)
                .richtung(
                        ecken.get(danach),
                        (station - stationen[danach - 1]) / (stationen[danach] - stationen[danach - 1]));
    }
}
