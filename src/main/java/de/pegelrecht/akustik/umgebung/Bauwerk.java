package de.pegelrecht.akustik.umgebung;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Zellenindex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Obstacles that touch, so that no sound passes between them. */
public final class Bauwerk {
    private final List<Hindernis> teile;
    private final Map<BitSet, List<Bauwerk>> auswahlen = new ConcurrentHashMap<>();
    private final List<Wand> waende;
    private final Envelope rahmen = new Envelope();
    private final IndexedPointInAreaLocator umschlossen;

    private volatile @Nullable List<Raumpunkt> aussenlinie;

    private Bauwerk(List<Hindernis> teile) {
        this.teile = teile;
        waende = teile.stream().flatMap(teil -> Wand.von(teil).stream()).toList();
        teile.forEach(teil -> rahmen.expandToInclude(teil.grundriss().getEnvelopeInternal()));
        Polygonizer hoefe = new Polygonizer();
        hoefe.add(Grundriss.vereinigung(teile.stream()
                .map(teil -> teil.gebaeude() ? teil.grundriss().getBoundary() : teil.grundriss())
                .toList()));
        // Shrunk, so that a source on a façade is outside.
        umschlossen = new IndexedPointInAreaLocator(hoefe.getGeometry().buffer(-2 * Hindernis.RAND));
    }

    static List<Bauwerk> aus(List<Hindernis> hindernisse) {
        Zellenindex<Hindernis> index = new Zellenindex<>(hindernisse, Bauwerk::huelle);
        Set<Hindernis> vergeben = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Bauwerk> bauwerke = new ArrayList<>();
        for (Hindernis erstes : hindernisse) {
            if (vergeben.add(erstes)) {
                List<Hindernis> teile = new ArrayList<>(List.of(erstes));
                for (int i = 0; i < teile.size(); i++) {
                    Geometry teil = teile.get(i).grundriss();
                    index.in(huelle(teile.get(i))).stream()
                            .filter(anderes -> !vergeben.contains(anderes)
                                    && anderes.grundriss().isWithinDistance(teil, Hindernis.RAND)
                                    && vergeben.add(anderes))
                            .forEach(teile::add);
                }
                bauwerke.add(new Bauwerk(teile));
            }
        }
        return bauwerke;
    }

    private static Envelope huelle(Hindernis hindernis) {
        Envelope huelle = hindernis.grundriss().getEnvelopeInternal();
        huelle.expandBy(Hindernis.RAND);
        return huelle;
    }

    /**
     * What a way round the side of one part must get past: the parts that reach this height and touch it. A roof that
     * either end of the ray stands on is none of them; if the part is such a roof, there is no such way.
     * All heights are absolute.
     */
    public Optional<Bauwerk> um(Hindernis teil, double hoehe, Raumpunkt quelle, Raumpunkt ort) {
        if (teile.size() == 1) {
            return traegt(teil, quelle) || traegt(teil, ort) ? Optional.empty() : Optional.of(this);
        }
        BitSet auswahl = new BitSet();
        for (int i = 0; i < teile.size(); i++) {
            auswahl.set(
                    i,
                    teile.get(i).oberkante() >= hoehe && !traegt(teile.get(i), quelle) && !traegt(teile.get(i), ort));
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

    /** A hair off the nearest wall, so that the two faces of a thin one stay apart. */
    private Raumpunkt knappDavor(Raumpunkt ecke) {
        Raumpunkt oben = waende.stream()
                .map(wand -> wand.naechster(ecke))
                .min(Comparator.comparingDouble(ecke::grundrissabstand))
                .orElseThrow();
        return oben.richtung(new Raumpunkt(ecke.x(), ecke.y(), oben.z()), 0.03);
    }

    private boolean traegt(Hindernis teil, Raumpunkt punkt) {
        return teil.gebaeude()
                && punkt.z() >= teil.oberkante()
                && rahmen.contains(punkt.x(), punkt.y())
                && SimplePointInAreaLocator.isContained(new Coordinate(punkt.x(), punkt.y()), teil.grundriss());
    }

    public List<Wand> waende() {
        return waende;
    }

    /** The way round all of it, clockwise, with the top at each corner. */
    public List<Raumpunkt> aussenlinie() {
        List<Raumpunkt> linie = aussenlinie;
        if (linie == null) {
            BufferParameters eckig =
                    new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);
            Geometry flaeche = Grundriss.vereinigung(teile.stream()
                    .map(teil -> BufferOp.bufferOp(teil.grundriss(), 0.6 * Hindernis.RAND, eckig))
                    .toList());
            Polygon ganz =
                    Collections.max(Grundriss.polygone(flaeche.norm()), Comparator.comparingDouble(Polygon::getArea));
            linie = Stream.of(ganz.getExteriorRing().getCoordinates())
                    .skip(1)
                    .map(ecke -> new Raumpunkt(ecke.x, ecke.y, 0))
                    .map(this::knappDavor)
                    .toList();
            aussenlinie = linie;
        }
        return linie;
    }

    /** No way leads round the side to or from a courtyard. */
    public boolean umschliesst(Raumpunkt punkt) {
        return rahmen.contains(punkt.x(), punkt.y())
                && umschlossen.locate(new Coordinate(punkt.x(), punkt.y())) == Location.INTERIOR;
    }

    /** Where a leg passes over or through a wall that runs across its line; null if it does not. The ray has come {@code davor} metres before it. */
    @Nullable
    Kreuzung kreuze(Wand wand, Halbebene strecke, double laenge, double davor) {
        double von = strecke.tiefe(wand.von());
        double bis = strecke.tiefe(wand.bis());

        Raumpunkt oben = wand.von().richtung(wand.bis(), Math.max(0, Math.min(1, von / (von - bis))));
        double weg = strecke.weg(oben);
        return trifft(wand, strecke, weg, laenge) && (Math.min(von, bis) < -Wand.GENAU || reichtNachRechts(strecke))
                ? new Kreuzung(davor + Math.max(0, Math.min(laenge, weg)), oben.z(), wand.hindernis(), this)
                : null;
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
        for (Wand wand : waende) {
            if (strecke.tiefe(wand.von()) < -Wand.GENAU || strecke.tiefe(wand.bis()) < -Wand.GENAU) {
                return true;
            }
        }
        return false;
    }
}
