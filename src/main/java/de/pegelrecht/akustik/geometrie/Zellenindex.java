package de.pegelrecht.akustik.geometrie;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Things on the plan, sorted into square cells. A ray visits only the cells that it runs through, where a tree of boxes
 * would give all that lies in the ray's own box.
 */
public final class Zellenindex<T> {
    private static final double DINGE_JE_ZELLE = 1.5;
    private static final int MEISTE_JE_SEITE = 2000;

    // A line comes into a cell from one of these sides, or with 0 begins in it.
    private static final int VON_WESTEN = 1;
    private static final int VON_OSTEN = 2;
    private static final int VON_SUEDEN = 3;
    private static final int VON_NORDEN = 4;
    private static final int HERKUENFTE = 5;

    /** A thing with its box, and the first cell that it lies in. */
    private record Eintrag<T>(T ding, Envelope huelle, int spalte, int zeile) {}

    private final Envelope rahmen = new Envelope();
    private final double weite;
    private final int spalten;
    private final int zeilen;
    private final List<List<T>> jeSchritt = new ArrayList<>();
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
        for (int zelle = 0; zelle < eintraege.size(); zelle++) {
            for (int herkunft = 0; herkunft < HERKUENFTE; herkunft++) {
                jeSchritt.add(neue(zelle, herkunft));
            }
        }
    }

    private List<T> neue(int zelle, int herkunft) {
        List<T> neue = new ArrayList<>(0);
        for (Eintrag<T> eintrag : eintraege.get(zelle)) {
            boolean neu = switch (herkunft) {
                case VON_WESTEN -> zelle % spalten == eintrag.spalte();
                case VON_OSTEN -> zelle % spalten == spalte(eintrag.huelle().getMaxX());
                case VON_SUEDEN -> zelle / spalten == eintrag.zeile();
                case VON_NORDEN -> zelle / spalten == zeile(eintrag.huelle().getMaxY());
                default -> true;
            };
            if (neu) {
                neue.add(eintrag.ding());
            }
        }
        return List.copyOf(neue);
    }

    /** At least all things at this point. */
    public List<T> bei(double x, double y) {
        return jeSchritt.get(HERKUENFTE * (zeile(y) * spalten + spalte(x)));
    }

    /** The things whose boxes touch this one. */
    public List<T> in(Envelope huelle) {
        List<T> treffer = new ArrayList<>();
        in(huelle, treffer::add);
        return treffer;
    }

    public void in(Envelope huelle, Consumer<T> ziel) {
        int links = spalte(huelle.getMinX());
        int rechts = spalte(huelle.getMaxX());
        int unten = zeile(huelle.getMinY());
        int oben = zeile(huelle.getMaxY());
        for (int zeile = unten; zeile <= oben; zeile++) {
            for (int spalte = links; spalte <= rechts; spalte++) {
                List<Eintrag<T>> zelle = eintraege.get(zeile * spalten + spalte);
                for (int j = 0; j < zelle.size(); j++) {
                    Eintrag<T> eintrag = zelle.get(j);
                    // A thing lies in several cells, and counts in the first that is visited.
                    if ((spalte == links || spalte == eintrag.spalte())
                            && (zeile == unten || zeile == eintrag.zeile())
                            && eintrag.huelle().intersects(huelle)) {
                        ziel.accept(eintrag.ding());
                    }
                }
            }
        }
    }

    /** For each number of a {@link Lauf#schritt}, the things of its cell that the cell before it has not had. */
    public List<List<T>> jeSchritt() {
        return jeSchritt;
    }

    /** The cells along a line in their order. */
    public final class Lauf {
        private final double x;
        private final double y;
        private final double dx;
        private final double dy;
        private final double laenge;
        private int spalte;
        private int zeile;
        private double quer;
        private double hoch;
        private int herkunft;

        private Lauf(Halbebene strecke, double laenge) {
            this.laenge = laenge;
            x = strecke.x() - rahmen.getMinX();
            y = strecke.y() - rahmen.getMinY();
            dx = strecke.ny();
            dy = -strecke.nx();
            spalte = spalte(strecke.x());
            zeile = zeile(strecke.y());
            quer = grenze(spalte, spalten, x, dx);
            hoch = grenze(zeile, zeilen, y, dy);
        }

        /** The number of its cell, with the side by which it has come in. */
        public int schritt() {
            return HERKUENFTE * (zeile * spalten + spalte) + herkunft;
        }

        /** False after the last cell. */
        public boolean weiter() {
            if (!(quer < laenge || hoch < laenge)) {
                return false;
            } else if (quer < hoch) {
                spalte += dx > 0 ? 1 : -1;
                herkunft = dx > 0 ? VON_WESTEN : VON_OSTEN;
                quer = grenze(spalte, spalten, x, dx);
            } else {
                zeile += dy > 0 ? 1 : -1;
                herkunft = dy > 0 ? VON_SUEDEN : VON_NORDEN;
                hoch = grenze(zeile, zeilen, y, dy);
            }
            return true;
        }
    }

    /** It stands on the first cell. */
    public Lauf entlang(Halbebene strecke, double laenge) {
        return new Lauf(strecke, laenge);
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
