package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Obstacles that touch, so that no sound passes between them. */
public final class Bauwerk {
    /** A ray this close to a corner goes through it. */
    private static final double GENAU = 1e-6;

    private final List<Hindernis> teile;
    private final Map<BitSet, List<Bauwerk>> auswahlen = new ConcurrentHashMap<>();
    private final List<Wand> waende;
    private final Envelope rahmen = new Envelope();
    private final Raumpunkt mitte;
    private final double radius;
    private final IndexedPointInAreaLocator umschlossen;

    /** Where a ray passes over or through a wall: {@code weg} is how far it has come on the plan. */
    public record Kreuzung(double weg, Hindernis hindernis, Bauwerk bauwerk) {}

    private Bauwerk(List<Hindernis> teile) {
        this.teile = teile;
        waende = teile.stream().flatMap(teil -> Wand.von(teil).stream()).toList();
        teile.forEach(teil -> rahmen.expandToInclude(teil.grundriss().getEnvelopeInternal()));
        mitte = new Raumpunkt(rahmen.centre().x, rahmen.centre().y, 0);
        radius = rahmen.getDiameter() / 2 + Raumpunkt.RAND;
        Polygonizer hoefe = new Polygonizer();
        hoefe.add(Grundriss.vereinigung(teile.stream()
                .map(teil -> teil.gebaeude() ? teil.grundriss().getBoundary() : teil.grundriss())
                .toList()));
        // Shrunk, so that a source on a façade is outside.
        umschlossen = new IndexedPointInAreaLocator(hoefe.getGeometry().buffer(-2 * Hindernis.RAND));
    }

    static List<Bauwerk> aus(List<Hindernis> hindernisse) {
        List<Bauwerk> bauwerke = new ArrayList<>();
        List<Hindernis> uebrig = new ArrayList<>(hindernisse);
        while (!uebrig.isEmpty()) {
            List<Hindernis> teile = new ArrayList<>(List.of(uebrig.remove(0)));
            for (int i = 0; i < teile.size(); i++) {
                Geometry teil = teile.get(i).grundriss();
                uebrig.removeIf(
                        anderes -> anderes.grundriss().isWithinDistance(teil, Hindernis.RAND) && teile.add(anderes));
            }
            bauwerke.add(new Bauwerk(teile));
        }
        return bauwerke;
    }

    /**
     * What a way round the side of one part must get past: the parts that reach this height and touch it. A roof that
     * either end of the ray stands on is none of them; if the part is such a roof, there is no such way.
     */
    public Optional<Bauwerk> um(Hindernis teil, double hoehe, Raumpunkt quelle, Raumpunkt ort) {
        BitSet auswahl = new BitSet();
        for (int i = 0; i < teile.size(); i++) {
            auswahl.set(
                    i, teile.get(i).hoehe() >= hoehe && !traegt(teile.get(i), quelle) && !traegt(teile.get(i), ort));
        }
        if (auswahl.cardinality() == teile.size()) {
            return Optional.of(this);
        }
        return auswahlen
                .computeIfAbsent(
                        auswahl, neu -> aus(neu.stream().mapToObj(teile::get).toList()))
                .stream()
                .filter(eines -> eines.teile.contains(teil))
                .findFirst();
    }

    private boolean traegt(Hindernis teil, Raumpunkt punkt) {
        return teil.gebaeude()
                && punkt.z() >= teil.hoehe()
                && rahmen.contains(punkt.x(), punkt.y())
                && SimplePointInAreaLocator.isContained(new Coordinate(punkt.x(), punkt.y()), teil.grundriss());
    }

    public List<Wand> waende() {
        return waende;
    }

    Envelope rahmen() {
        return rahmen;
    }

    /** No way leads round the side to or from a courtyard. */
    public boolean umschliesst(Raumpunkt punkt) {
        return rahmen.contains(punkt.x(), punkt.y())
                && umschlossen.locate(new Coordinate(punkt.x(), punkt.y())) == Location.INTERIOR;
    }

    /** Adds the walls that a leg crosses; the ray has come {@code davor} metres before it. */
    void kreuze(Halbebene strecke, double laenge, double davor, List<Kreuzung> kreuzungen) {
        if (Math.abs(strecke.tiefe(mitte)) > radius) {
            return;
        }
        for (Wand wand : waende) {
            double von = strecke.tiefe(wand.von());
            double bis = strecke.tiefe(wand.bis());
            if ((von > GENAU) == (bis > GENAU)) {
                continue;
            }
            double weg = strecke.weg(wand.von().richtung(wand.bis(), Math.max(0, Math.min(1, von / (von - bis)))));
            if (trifft(wand, strecke, weg, laenge) && (Math.min(von, bis) < -GENAU || reichtNachRechts(strecke))) {
                kreuzungen.add(new Kreuzung(davor + Math.max(0, Math.min(laenge, weg)), wand.hindernis(), this));
            }
        }
    }

    /** A wall at either end of a leg counts only if the leg runs through its building. */
    private static boolean trifft(Wand wand, Halbebene strecke, double weg, double laenge) {
        if (weg > Raumpunkt.RAND && weg < laenge - Raumpunkt.RAND) {
            return true;
        }
        double hinaus =
                strecke.ny() * wand.aussen().nx() - strecke.nx() * wand.aussen().ny();
        return wand.hindernis().gebaeude() && Math.abs(hinaus < 0 ? weg : weg - laenge) <= Raumpunkt.RAND;
    }

    /** A ray that only brushes a corner or runs along a wall is not screened. */
    private boolean reichtNachRechts(Halbebene strecke) {
        return waende.stream()
                .anyMatch(wand -> Math.min(strecke.tiefe(wand.von()), strecke.tiefe(wand.bis())) < -GENAU);
    }
}
