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
    private final Wand[] waende;
    private final boolean konvex;
    private final Envelope rahmen = new Envelope();

    // Both are costly, and few Bauwerke are ever asked for them.
    private volatile @Nullable IndexedPointInAreaLocator umschlossen;
    private volatile @Nullable List<Raumpunkt> aussenlinie;

    private Bauwerk(List<Hindernis> teile) {
        this.teile = teile;
        waende = teile.stream().flatMap(teil -> Wand.von(teil).stream()).toArray(Wand[]::new);
        Geometry erster = teile.get(0).grundriss();
        konvex = teile.size() == 1
                && (waende.length == 1
                        || (teile.get(0).gebaeude()
                                && erster.getArea()
                                        > (1 - 1e-9) * erster.convexHull().getArea()));
        teile.forEach(teil -> rahmen.expandToInclude(teil.grundriss().getEnvelopeInternal()));
    }

    private IndexedPointInAreaLocator umschlossen() {
        IndexedPointInAreaLocator innen = umschlossen;
        if (innen == null) {
            Polygonizer hoefe = new Polygonizer();
            hoefe.add(Grundriss.vereinigung(teile.stream()
                    .map(teil -> teil.gebaeude() ? teil.grundriss().getBoundary() : teil.grundriss())
                    .toList()));
            // Shrunk, so that a source on a façade is outside.
            innen = new IndexedPointInAreaLocator(hoefe.getGeometry().buffer(-2 * Hindernis.RAND));
            umschlossen = innen;
        }
        return innen;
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
     * either end of the ray stands on is none of them; if the part is such a roof, there is no such way, and this is null.
     * All heights are absolute.
     */
    public @Nullable Bauwerk um(Hindernis teil, double hoehe, Raumpunkt quelle, Raumpunkt ort) {
        if (teile.size() == 1) {
            return traegt(teil, quelle) || traegt(teil, ort) ? null : this;
        }
        BitSet auswahl = new BitSet();
        for (int i = 0; i < teile.size(); i++) {
            auswahl.set(
                    i,
                    teile.get(i).oberkante() >= hoehe && !traegt(teile.get(i), quelle) && !traegt(teile.get(i), ort));
        }
        if (auswahl.cardinality() == teile.size()) {
            return this;
        }
        return auswahlen
                .computeIfAbsent(
                        auswahl, neu -> aus(neu.stream().mapToObj(teile::get).toList()))
                .stream()
                .filter(eines -> eines.teile.contains(teil))
                .findFirst()
                .orElse(null);
    }

    /** A hair off the nearest wall, so that the two faces of a thin one stay apart. */
    private Raumpunkt knappDavor(Raumpunkt ecke) {
        Raumpunkt oben = Stream.of(waende)
                .map(wand -> wand.naechster(ecke))
                .min(Comparator.comparingDouble(ecke::grundrissabstand))
                .orElseThrow();
        return oben.richtung(new Raumpunkt(ecke.x(), ecke.y(), oben.z()), 0.03);
    }

    private boolean traegt(Hindernis teil, Raumpunkt punkt) {
        return rahmen.contains(punkt.x(), punkt.y())
                && punkt.z() >= teil.oberkante()
                && teil.gebaeude()
                && SimplePointInAreaLocator.isContained(new Coordinate(punkt.x(), punkt.y()), teil.grundriss());
    }

    List<Wand> waende() {
        return List.of(waende);
    }

    public int anzahlWaende() {
        return waende.length;
    }

    public Wand wand(int nummer) {
        return waende[nummer];
    }

    /** It has no recess, and so no line leads from this point through it on both sides. */
    public boolean liegtEinseitigVon(Raumpunkt punkt) {
        return konvex && !rahmen.contains(punkt.x(), punkt.y());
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
                && umschlossen().locate(new Coordinate(punkt.x(), punkt.y())) == Location.INTERIOR;
    }

    /** A ray that only brushes a corner or runs along a wall is not screened. */
    boolean reichtNachRechts(Halbebene strecke) {
        for (Wand wand : waende) {
            if (strecke.tiefe(wand.von()) < -Wand.GENAU || strecke.tiefe(wand.bis()) < -Wand.GENAU) {
                return true;
            }
        }
        return false;
    }
}
