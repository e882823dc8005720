package de.pegelrecht.akustik.gelaende;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** A ground that is reshaped within some areas, as by a planned berm or cutting. */
public final class Erdbau implements Gelaende {
    private final Gelaende bestand;
    private final Gelaende planung;
    private final Envelope huelle;
    private final IndexedPointInAreaLocator innen;

    /** {@code planung} must be known all over the {@code flaechen}, and have their edges as kinks. */
    public Erdbau(Gelaende bestand, Gelaende planung, Geometry flaechen) {
        this.bestand = bestand;
        this.planung = planung;
        // The kinks on the edge belong to it, however they are rounded.
        Geometry mitRand = flaechen.buffer(Raumpunkt.RAND / 2, 1);
        huelle = mitRand.getEnvelopeInternal();
        innen = new IndexedPointInAreaLocator(mitRand);
    }

    @Override
    public double hoehe(double x, double y) {
        return (geformt(x, y) ? planung : bestand).hoehe(x, y);
    }

    @Override
    public double genauigkeit() {
        return bestand.genauigkeit();
    }

    @Override
    public void schneide(Raumpunkt von, Raumpunkt nach, Schnitt ziel) {
        if (!huelle.intersects(new Envelope(von.x(), nach.x(), von.y(), nach.y()))) {
            bestand.schneide(von, nach, ziel);
            return;
        }
        TreeMap<Double, Double> neue = new TreeMap<>();
        planung.schneide(von, nach, (anteil, hoehe) -> {
            if (geformt(von, nach, anteil)) {
                neue.put(anteil, hoehe);
            }
        });
        bestand.schneide(von, nach, (anteil, hoehe) -> {
            while (!neue.isEmpty() && neue.firstKey() < anteil) {
                Map.Entry<Double, Double> knick = neue.pollFirstEntry();
                ziel.nimm(knick.getKey(), knick.getValue());
            }
            if (!geformt(von, nach, anteil)) {
                ziel.nimm(anteil, hoehe);
            }
        });
        neue.forEach(ziel::nimm);
    }

    private boolean geformt(Raumpunkt von, Raumpunkt nach, double anteil) {
        return geformt(von.x() + anteil * (nach.x() - von.x()), von.y() + anteil * (nach.y() - von.y()));
    }

    private boolean geformt(double x, double y) {
        return huelle.contains(x, y) && innen.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }
}
