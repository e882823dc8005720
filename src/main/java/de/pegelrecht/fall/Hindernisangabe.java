package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A wall along a line or a building on an outline. It reflects only if the case says how well. */
public record Hindernisangabe(
        String id,
        @Nullable Linie linie,
        @Nullable Umriss umriss,

        @Bereich(von = 0.1, bis = 500, einheit = Einheit.METER)
        double hoehe,

        @Nullable @Bereich(von = 0, bis = 1, einheit = Einheit.OHNE)
        Double absorption,

        @Nullable @Bereich(von = 0, bis = 30) Double reflexionsverlust)
        implements Stimmig {

    private static final double ECKE = 0.01;

    public boolean reflexionAngegeben() {
        return absorption != null || reflexionsverlust != null;
    }

    public boolean reflektiert() {
        return reflexionsverlust != null || (absorption != null && absorption < 1);
    }

    Geometry grundriss() {
        return umriss != null ? umriss.polygon() : requireNonNull(linie).grundriss();
    }

    public Hindernis hindernis() {
        double grad = reflexionsverlust != null
                ? Dezibel.energie(-reflexionsverlust)
                : 1 - requireNonNullElse(absorption, 1.0);
        return new Hindernis(id, grundriss(), hoehe, grad);
    }

    /** The same, reflecting with this loss unless the case says how it reflects. */
    public Hindernisangabe reflektierend(double verlust) {
        return reflexionAngegeben() ? this : new Hindernisangabe(id, linie, umriss, hoehe, null, verlust);
    }

    /** All of a source lies this close to one of its sides, below the top as far as its height is known. */
    public boolean grenztAn(Ausdehnung quelle, double meter) {
        if (quelle.leer()
                || quelle.umriss() != null
                || (quelle.hoeheBekannt() && quelle.hoehen().getMin() >= hoehe)) {
            return false;
        }
        Geometry seiten = umriss != null ? umriss.polygon().getBoundary() : grundriss();
        Geometry grundriss = quelle.grundriss();
        return seiten.isWithinDistance(grundriss, meter + Grundriss.GENAUIGKEIT)
                && (!quelle.ausgedehnt()
                        || seiten.buffer(meter + Hindernis.RAND).covers(grundriss));
    }

    /** A place on the façade or the roof is outside; of a line or an area, a careless corner may be inside. */
    boolean enthaelt(Geometry grundriss, double ueberGrund) {
        if (umriss == null
                || ueberGrund >= hoehe
                || !umriss.polygon().getEnvelopeInternal().intersects(grundriss.getEnvelopeInternal())) {
            return false;
        }
        Geometry innen =
                OverlayNGRobust.overlay(umriss.polygon().buffer(-Hindernis.RAND), grundriss, OverlayNG.INTERSECTION);
        return switch (grundriss.getDimension()) {
            case 0 -> !innen.isEmpty();
            case 1 -> innen.getLength() > Math.min(1, ECKE * grundriss.getLength());
            default -> innen.getArea() > ECKE * grundriss.getArea();
        };
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if ((linie == null) == (umriss == null) && einwaende.gelesen("linie")) {
            einwaende.melde(
                    "umriss",
                    "Ein Hindernis braucht genau eines: „linie“ für eine Wand oder „umriss“ für ein Gebäude.");
        }
        if (absorption != null && reflexionsverlust != null) {
            einwaende.melde(
                    "reflexionsverlust", "Der Verlust folgt schon aus „absorption“. Streichen Sie eine der Angaben.");
        }
        if (linie != null
                && linie.punkte().stream()
                        .map(Punkt::hoehe)
                        .anyMatch(eine -> eine != null && eine != 0 && eine != hoehe)) {
            einwaende.melde(
                    "linie",
                    "Eine Wand ist überall so hoch, wie „hoehe“ sagt. Nennen Sie nur Ost und Nord, und teilen Sie eine gestufte Wand in mehrere.");
        }
    }

    public void skizziere(Lageskizze skizze) {
        skizze.nimm(Lageskizze.Art.HINDERNIS, id, grundriss());
    }
}
