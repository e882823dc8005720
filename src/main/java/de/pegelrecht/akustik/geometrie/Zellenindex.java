package de.pegelrecht.akustik.geometrie;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Things on the plan, sorted into square cells. A ray visits only the cells that it runs through, where a tree of boxes
 * would give all that lies in the ray's own box.
 */
public final class Zellenindex<T> {
    private static final double DINGE_JE_ZELLE = 3;
    private static final int MEISTE_JE_SEITE = 2000;

    /** Takes the things of one cell, with the metres of the ray that lie in it. These stretches never overlap. */
    public interface Besucher<T> {
        void nimm(List<T> dinge, double ab, double bis);
    }

    /** A thing with its box, and the first cell that it lies in. */
    private record Eintrag<T>(T ding, Envelope huelle, int spalte, int zeile) {}

    private final Envelope rahmen = new Envelope();
    private final double weite;
    private final int spalten;
    private final int zeilen;
    private final List<List<T>> zellen;
    private final List<List<Eintrag<T>>> eintraege;

    public Zellenindex(List<T> dinge, Function<T, Envelope> huelle) {
        List<Envelope> huellen = dinge.stream().map(huelle).toList();
        huellen.forEach(eine -> {
            eine.expandBy(2 * Raumpunkt.RAND);
            rahmen.expandToInclude(eine);
        });
        weite = Math.max(
                Math.sqrt(rahmen.getArea() * DINGE_JE_ZELLE / Math.max(1, dinge.size())),
                Math.max(1, rahmen.maxExtent() / MEISTE_JE_SEITE));
        spalten = (int) (rahmen.getWidth() / weite) + 1;
        zeilen = (int) (rahmen.getHeight() / weite) + 1;
        eintraege = Stream.<List<Eintrag<T>>>generate(() -> new ArrayList<>(0))
                .limit((long) spalten * zeilen)
                .toList();
        for (int i = 0; i < dinge.size(); i++) {
            Envelope eine = huellen.get(i);
            Eintrag<T> eintrag = new Eintrag<>(dinge.get(i), eine, spalte(eine.getMinX()), zeile(eine.getMinY()));
            for (int zeile = eintrag.zeile(); zeile <= zeile(eine.getMaxY()); zeile++) {
                eintraege
                        .subList(zeile * spalten + eintrag.spalte(), zeile * spalten + spalte(eine.getMaxX()) + 1)
                        .forEach(zelle -> zelle.add(eintrag));
            }
        }
        zellen = eintraege.stream()
                .map(zelle -> zelle.stream().map(Eintrag::ding).toList())
                .toList();
    }

    /** At least all things at this point. */
    public List<T> bei(double x, double y) {
        return zellen.get(zeile(y) * spalten + spalte(x));
    }

    /** The things whose boxes touch this one. */
    public List<T> in(Envelope huelle) {
        List<T> treffer = new ArrayList<>();
        int links = spalte(huelle.getMinX());
        int unten = zeile(huelle.getMinY());
        for (int zeile = unten; zeile <= zeile(huelle.getMaxY()); zeile++) {
            for (int spalte = links; spalte <= spalte(huelle.getMaxX()); spalte++) {
                for (Eintrag<T> eintrag : eintraege.get(zeile * spalten + spalte)) {
                    // A thing lies in several cells, and counts in the first that is visited.
                    if (spalte == Math.max(links, eintrag.spalte())
                            && zeile == Math.max(unten, eintrag.zeile())
                            && eintrag.huelle().intersects(huelle)) {
                        treffer.add(eintrag.ding());
                    }
                }
            }
        }
        return treffer;
    }

    /** Visits the cells along a line in their order. The first and the last stretch have no outer end. */
    public void entlang(Halbebene strecke, double laenge, Besucher<T> besucher) {
        double dx = strecke.ny();
        double dy = -strecke.nx();
        int spalte = spalte(strecke.x());
        int zeile = zeile(strecke.y());
        double quer = grenze(spalte, spalten, strecke.x() - rahmen.getMinX(), dx);
        double hoch = grenze(zeile, zeilen, strecke.y() - rahmen.getMinY(), dy);
        double ab = Double.NEGATIVE_INFINITY;
        while (true) {
            double bis = quer < hoch ? quer : hoch;
            List<T> dinge = zellen.get(zeile * spalten + spalte);
            if (!dinge.isEmpty()) {
                besucher.nimm(dinge, ab, bis < laenge ? bis : Double.POSITIVE_INFINITY);
            }
            if (!(bis < laenge)) {
                return;
            }
            ab = bis;
            if (quer < hoch) {
                spalte += dx > 0 ? 1 : -1;
                quer = grenze(spalte, spalten, strecke.x() - rahmen.getMinX(), dx);
            } else {
                zeile += dy > 0 ? 1 : -1;
                hoch = grenze(zeile, zeilen, strecke.y() - rahmen.getMinY(), dy);
            }
        }
    }

    /** After how many metres a ray leaves a column or row. The outer ones reach to infinity. */
    private double grenze(int nummer, int anzahl, double anfang, double richtung) {
        if (richtung > 0 && nummer + 1 < anzahl) {
            return ((nummer + 1) * weite - anfang) / richtung;
        }
        return richtung < 0 && nummer > 0 ? (nummer * weite - anfang) / richtung : Double.POSITIVE_INFINITY;
    }

    private int spalte(double x) {
        return Math.max(0, Math.min(spalten - 1, (int) ((x - rahmen.getMinX()) / weite)));
    }

    private int zeile(double y) {
        return Math.max(0, Math.min(zeilen - 1, (int) ((y - rahmen.getMinY()) / weite)));
    }
}
