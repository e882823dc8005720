package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** How porous the ground is, from 0 for hard to 1. */
public final class Boden {
    /** A part of the ground that differs from the rest. */
    public record Flaeche(Polygon umriss, double g) {}

    private record Feld(Envelope rahmen, IndexedPointInAreaLocator innen, List<Wand> raender, double g) {}

    /** The ground under a ray is the same up to so many metres from the source. */
    public record Abschnitt(double bis, double g) {}

    private final double sonst;
    private final List<Feld> felder = new ArrayList<>();

    /** Where areas overlap, the later one counts. */
    public Boden(double sonst, List<Flaeche> flaechen) {
        this.sonst = sonst;
        flaechen.forEach(flaeche -> felder.add(
                0,
                new Feld(
                        flaeche.umriss().getEnvelopeInternal(),
                        new IndexedPointInAreaLocator(flaeche.umriss()),
                        Wand.von(new Hindernis("", flaeche.umriss(), 0, 0)),
                        flaeche.g())));
    }

    public boolean einheitlich() {
        return felder.isEmpty();
    }

    /** The ground outside all areas. */
    public double sonst() {
        return sonst;
    }

    /** The ground along the legs between these points. */
    public List<Abschnitt> profil(List<Raumpunkt> punkte) {

        List<Abschnitt> profil = new ArrayList<>();
        double davor = 0;
        for (int i = 1; i < punkte.size(); i++) {
            Raumpunkt von = punkte.get(i - 1);
            Raumpunkt nach = punkte.get(i);
            double laenge = von.grundrissabstand(nach);
            double anfang = 0;
            for (double ende : grenzen(von, nach)) {
                profil.add(new Abschnitt(davor + ende * laenge, bei(von.richtung(nach, (anfang + ende) / 2))));
                anfang = ende;
            }
            davor += laenge;
        }
        return profil;
    }

    /** The shares of a leg at which the ground may change, and 1 for its end. */
    private List<Double> grenzen(Raumpunkt von, Raumpunkt nach) {
        List<Double> grenzen = new ArrayList<>(List.of(1.0));
        Halbebene strecke = Halbebene.links(von, nach);
        for (Feld feld : felder) {
            for (Wand rand : feld.raender()) {
                double hier = rand.aussen().tiefe(von);
                double dort = rand.aussen().tiefe(nach);
                if (hier * dort < 0 && strecke.tiefe(rand.von()) * strecke.tiefe(rand.bis()) <= 0) {
                    grenzen.add(hier / (hier - dort));
                }
            }
        }
        Collections.sort(grenzen);
        return grenzen;
    }

    private double bei(Raumpunkt punkt) {
        for (Feld feld : felder) {
            if (feld.rahmen().contains(punkt.x(), punkt.y())
                    && feld.innen().locate(new Coordinate(punkt.x(), punkt.y())) != Location.EXTERIOR) {
                return feld.g();
            }
        }
        return sonst;
    }

    /** Weighted by length; a stretch without length takes the ground at its end of the ray. */
    public static double mittel(List<Abschnitt> profil, double von, double bis) {
        if (bis - von < Raumpunkt.RAND) {
            return profil.get(von < Raumpunkt.RAND ? 0 : profil.size() - 1).g();
        }
        double summe = 0;
        double anfang = 0;
        for (Abschnitt abschnitt : profil) {
            summe += abschnitt.g() * Math.max(0, Math.min(bis, abschnitt.bis()) - Math.max(von, anfang));
            anfang = abschnitt.bis();
        }
        return summe / (bis - von);
    }
}
