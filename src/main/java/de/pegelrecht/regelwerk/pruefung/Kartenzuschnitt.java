package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.ergebnis.nachweis.Lageskizze.Art;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.text.German;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Lays a map's cells over a site. {@code fehler} makes the exception for a message. */
record Kartenzuschnitt(Lageskizze skizze, Function<String, FallUnlesbar> fehler) {
    private static final int HOECHSTE_ZELLENZAHL = 1_000_000;

    private static final double ZELLEN_JE_SEITE = 120;
    private static final double RAND_UM_QUELLEN = 30;
    private static final double RAND_AN_STRASSEN = 100;

    /** Rounding must not add a row of cells. */
    private static final double SPIEL = 1e-6;

    /** A stated section keeps its south-west corner, and grows to whole cells. */
    Kartenraster raster(Kartenauftrag auftrag) {
        Envelope kern = kern();
        Envelope rahmen = auftrag.ausschnitt();
        boolean angegeben = rahmen != null;
        if (rahmen == null) {
            rahmen = kern.isNull() ? new Envelope(0, 0, 0, 0) : kern.copy();
            double rand = formen(Art.QUELLE).findAny().isPresent() ? RAND_UM_QUELLEN : RAND_AN_STRASSEN;
            rahmen.expandBy(Math.max(rand, rahmen.maxExtent() / 4));
        } else if (!kern.isNull() && rahmen.distance(kern) + rahmen.maxExtent() > Koordinaten.GROESSTE_ENTFERNUNG) {
            throw fehler.apply("Der Ausschnitt reicht weiter als "
                    + German.number(Koordinaten.GROESSTE_ENTFERNUNG / 1000)
                    + " km vom Fall weg, der bei " + Math.round(kern.centre().x) + "," + Math.round(kern.centre().y)
                    + " liegt. Nennen Sie XMIN,YMIN,XMAX,YMAX in Metern und im Koordinatensystem des Falls.");
        }
        double weite = requireNonNullElse(auftrag.raster(), rund(rahmen.maxExtent() / ZELLEN_JE_SEITE));
        double west = angegeben ? rahmen.getMinX() : Math.floor(rahmen.getMinX() / weite) * weite;
        double sued = angegeben ? rahmen.getMinY() : Math.floor(rahmen.getMinY() / weite) * weite;
        double spalten = Math.max(1, Math.ceil((rahmen.getMaxX() - west) / weite - SPIEL));
        double zeilen = Math.max(1, Math.ceil((rahmen.getMaxY() - sued) / weite - SPIEL));
        if (spalten * zeilen > HOECHSTE_ZELLENZAHL) {
            throw fehler.apply("Die Karte hätte " + Math.round(spalten) + " mal " + Math.round(zeilen)
                    + " Zellen; möglich sind zusammen " + HOECHSTE_ZELLENZAHL
                    + ". Wählen Sie ein gröberes --raster oder einen kleineren --ausschnitt.");
        }
        return new Kartenraster(west, sued, weite, (int) spalten, (int) zeilen);
    }

    /** A value for each cell: NaN if its centre lies in a building or on its outline, else 0. */
    float[] leer(Kartenraster raster) {
        float[] werte = new float[raster.zellen()];
        formen(Art.HINDERNIS)
                .filter(form -> form.getDimension() == 2)
                .forEach(gebaeude -> sperre(gebaeude, raster, werte));
        return werte;
    }

    private static void sperre(Geometry gebaeude, Kartenraster raster, float[] werte) {
        Envelope um = gebaeude.getEnvelopeInternal().intersection(raster.rahmen());
        if (um.isNull()) {
            return;
        }
        IndexedPointInAreaLocator suche = new IndexedPointInAreaLocator(gebaeude);
        int links = (int) ((um.getMinX() - raster.west()) / raster.weite());
        int oben = (int) ((raster.rahmen().getMaxY() - um.getMaxY()) / raster.weite());
        for (int zeile = oben; zeile < raster.zeilen() && raster.y(zeile) >= um.getMinY(); zeile++) {
            for (int spalte = links; spalte < raster.spalten() && raster.x(spalte) <= um.getMaxX(); spalte++) {
                if (suche.locate(new Coordinate(raster.x(spalte), raster.y(zeile))) != Location.EXTERIOR) {
                    werte[zeile * raster.spalten() + spalte] = Float.NaN;
                }
            }
        }
    }

    /** The sources and places. A road may run on for kilometres, so only its point next to them counts. */
    private Envelope kern() {
        Envelope kern = new Envelope();
        Stream.of(Art.QUELLE, Art.PARKPLATZ, Art.IMMISSIONSORT)
                .flatMap(this::formen)
                .forEach(form -> kern.expandToInclude(form.getEnvelopeInternal()));
        Geometry ohneStrassen = Grundriss.FABRIK.toGeometry(kern);
        if (formen(Art.QUELLE).findAny().isEmpty()) {
            Stream.concat(formen(Art.STRASSE), formen(Art.GLEIS))
                    .forEach(strasse -> kern.expandToInclude(
                            ohneStrassen.isEmpty()
                                    ? strasse.getEnvelopeInternal()
                                    : new Envelope(DistanceOp.nearestPoints(strasse, ohneStrassen)[0])));
        }
        return kern;
    }

    private Stream<Geometry> formen(Art art) {
        return skizze.objekte().stream().filter(objekt -> objekt.art() == art).map(Lageskizze.Objekt::form);
    }

    /** The smallest of 1, 2, 5, 10, 20 … metres that is at least this. */
    private static double rund(double meter) {
        return DoubleStream.iterate(1, zehner -> 10 * zehner)
                .flatMap(zehner -> DoubleStream.of(zehner, 2 * zehner, 5 * zehner))
                .filter(weite -> weite >= meter)
                .findFirst()
                .orElseThrow();
    }
}
