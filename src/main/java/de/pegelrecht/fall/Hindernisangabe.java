package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.akustik.umgebung.Reflexionsgrad;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Derived;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A wall along a line or a building on an outline. It reflects only if the case says how well, or if it is from geodata.
 *
 * @param hoehe above the ground
 * @param oberkante instead, its absolute top: one, or one for each point of a wall
 * @param reflexionsseite the only side on which a wall reflects, as seen along its line
 */
public record Hindernisangabe(
        String id,
        @Nullable Linie linie,
        @Nullable Umriss umriss,

        @Nullable @InRange(min = 0.1, max = 500, unit = Unit.METRE)
        Double hoehe,

        @InRange(min = Gelaendeangabe.TIEFSTE, max = Gelaendeangabe.HOECHSTE, unit = Unit.METRE)
        List<Double> oberkante,

        @Nullable @InRange(min = 0, max = 1, unit = Unit.NONE)
        Absorption absorption,

        @Nullable @InRange(min = 0, max = 30) Double reflexionsverlust,
        @Nullable Wandseite reflexionsseite,
        @Nullable Bestehen besteht,
        @Derived Geodatenauszug.@Nullable Eintrag herkunft)
        implements SelfChecking {

    /** As seen from the first point of a wall towards the last. */
    public enum Wandseite {
        LINKS,
        RECHTS
    }

    /** For an obstacle that the project removes or builds. */
    public enum Bestehen {
        NUR_VORHER,
        NUR_NACHHER
    }

    private static final double ECKE = 0.01;

    public boolean reflexionAngegeben() {
        return absorption != null || reflexionsverlust != null;
    }

    /** It reflects as the rules lay down for geodata. */
    public boolean reflexionNachVorgabe() {
        return herkunft != null && !reflexionAngegeben();
    }

    /** It throws nothing back only because the case is silent. */
    public boolean reflexionOffen() {
        return herkunft == null && !reflexionAngegeben();
    }

    public boolean reflektiert() {
        return reflexionNachVorgabe() || reflexionsverlust != null || (absorption != null && absorption.kleinste() < 1);
    }

    public boolean steht(boolean bisher) {
        return besteht != (bisher ? Bestehen.NUR_NACHHER : Bestehen.NUR_VORHER);
    }

    /** Its keys describe a body; otherwise the case has an error already. */
    public boolean vollstaendig() {
        return (linie != null || umriss != null) && (hoehe != null || (!oberkante.isEmpty() && oberkantePasst()));
    }

    private boolean oberkantePasst() {
        return oberkante.size() <= 1
                || (linie != null
                        && umriss == null
                        && oberkante.size() == linie.punkte().size());
    }

    public Geometry grundriss() {
        return umriss != null ? umriss.polygon() : requireNonNull(linie).grundriss();
    }

    public Hindernis hindernis(Gelaende gelaende) {
        if (hoehe != null) {
            return Hindernis.ueberGrund(id, grundriss(), hoehe, reflexionsgrad(), gelaende);
        }
        if (oberkante.size() == 1) {
            return new Hindernis(id, grundriss(), oberkante.get(0), reflexionsgrad());
        }
        List<Punkt> punkte = requireNonNull(linie).punkte();
        return Hindernis.wand(
                id,
                IntStream.range(0, punkte.size())
                        .mapToObj(i -> Raumpunkt.bei(punkte.get(i), oberkante.get(i)))
                        .toList(),
                reflexionsgrad());
    }

    /** On flat ground, as high as it is at most. */
    Hindernis eingeebnet(Gelaende gelaende) {
        double fuss = Stream.of(grundriss().getCoordinates())
                .mapToDouble(ecke -> gelaende.unter(new Raumpunkt(ecke.x, ecke.y, 0)))
                .min()
                .orElseThrow();
        return new Hindernis(
                id, grundriss(), hoehe != null ? hoehe : Collections.max(oberkante) - fuss, reflexionsgrad());
    }

    public Reflexionsgrad reflexionsgrad() {
        return new Reflexionsgrad(
                reflexionsverlust != null
                        ? new Reflexionsgrad(Dezibel.energie(-reflexionsverlust)).jeOktave()
                        : requireNonNullElse(absorption, new Absorption(1)).jeOktave().stream()
                                .map(grad -> 1 - grad)
                                .toList(),
                reflexionsseite == null
                        ? Reflexionsgrad.Seite.BEIDE
                        : reflexionsseite == Wandseite.LINKS
                                ? Reflexionsgrad.Seite.LINKS
                                : Reflexionsgrad.Seite.RECHTS);
    }

    /** The same, reflecting with this loss unless the case says how it reflects. */
    public Hindernisangabe reflektierend(double verlust) {
        return reflexionAngegeben()
                ? this
                : new Hindernisangabe(
                        id, linie, umriss, hoehe, oberkante, null, verlust, reflexionsseite, besteht, herkunft);
    }

    /** Somewhere on a figure, a height above the ground is below the nearest point of the top. */
    private boolean ueberragt(Geometry figur, double ueberGrund, Gelaende gelaende) {
        Hindernis koerper = hindernis(gelaende);
        for (Coordinate ecke : figur.getCoordinates()) {
            double oben = koerper.oberkante();
            if (oberkante.size() > 1) {
                LengthIndexedLine krone = new LengthIndexedLine(koerper.grundriss());
                oben = krone.extractPoint(krone.project(ecke)).getZ();
            }
            if (gelaende.hoehe(ecke.x, ecke.y) + ueberGrund < oben - Raumpunkt.RAND) {
                return true;
            }
        }
        return false;
    }

    /** All of a source lies this close to one of its sides, below the top as far as its height is known. */
    public boolean grenztAn(Ausdehnung quelle, double meter, Gelaende gelaende) {
        return saeumt(quelle, meter)
                && (!quelle.hoeheBekannt()
                        || reichtUeber(quelle.grundriss(), quelle.hoehen().getMin(), gelaende));
    }

    /** The same in plan, at any height. */
    public boolean saeumt(Ausdehnung quelle, double meter) {
        if (quelle.leer() || quelle.umriss() != null) {
            return false;
        }
        Geometry grundriss = quelle.grundriss();
        if (grundriss().getEnvelopeInternal().distance(grundriss.getEnvelopeInternal())
                > meter + Grundriss.GENAUIGKEIT) {
            return false;
        }
        Geometry seiten = umriss != null ? umriss.polygon().getBoundary() : grundriss();
        return seiten.isWithinDistance(grundriss, meter + Grundriss.GENAUIGKEIT)
                && (!quelle.ausgedehnt()
                        || seiten.buffer(meter + Hindernis.RAND).covers(grundriss));
    }

    /** On a slope, a side may have its stated height wherever it stands, which is the louder case. */
    private boolean reichtUeber(Geometry figur, double ueberGrund, Gelaende gelaende) {
        return hoehe != null ? ueberGrund < hoehe : ueberragt(figur, ueberGrund, gelaende);
    }

    /** A place on the façade or the roof is outside; of a line or an area, a careless corner may be inside. */
    public boolean enthaelt(Geometry grundriss, double ueberGrund, Gelaende gelaende) {
        if (umriss == null || !umriss.polygon().getEnvelopeInternal().intersects(grundriss.getEnvelopeInternal())) {
            return false;
        }
        Geometry innen =
                OverlayNGRobust.overlay(umriss.polygon().buffer(-Hindernis.RAND), grundriss, OverlayNG.INTERSECTION);
        boolean merklich = switch (grundriss.getDimension()) {
            case 0 -> !innen.isEmpty();
            case 1 -> innen.getLength() > Math.min(1, ECKE * grundriss.getLength());
            default -> innen.getArea() > ECKE * grundriss.getArea();
        };
        return merklich && ueberragt(innen, ueberGrund, gelaende);
    }

    @Override
    public void check(Objections objections) {
        if ((linie == null) == (umriss == null) && objections.wasRead("linie")) {
            objections.add(
                    "umriss",
                    "Ein Hindernis braucht genau eines: „linie“ für eine Wand oder „umriss“ für ein Gebäude.");
        }
        if (absorption != null && reflexionsverlust != null) {
            objections.add(
                    "reflexionsverlust", "Der Verlust folgt schon aus „absorption“. Streichen Sie eine der Angaben.");
        }
        if (reflexionsseite != null && umriss != null) {
            objections.add("reflexionsseite", "Ein Gebäude reflektiert nach außen. Streichen Sie die Angabe.");
        } else if (reflexionsseite != null
                && !reflexionAngegeben()
                && objections.wasRead("absorption")
                && objections.wasRead("reflexionsverlust")) {
            objections.add(
                    "reflexionsseite",
                    "Wie stark diese Seite reflektiert, fehlt. Ergänzen Sie „absorption“ oder „reflexionsverlust“.");
        }
        if (objections.wasRead("hoehe") && objections.wasRead("oberkante")) {
            pruefeHoehe(objections);
        }
    }

    private void pruefeHoehe(Objections objections) {
        if (hoehe == null && oberkante.isEmpty()) {
            objections.add(
                    "hoehe",
                    "Die Angabe „hoehe“ fehlt oder ist leer. Ergänzen Sie sie, oder nennen Sie die „oberkante“.");
        } else if (hoehe != null && !oberkante.isEmpty()) {
            objections.add("oberkante", "Die Oberkante folgt schon aus „hoehe“. Streichen Sie eine der Angaben.");
        } else if (!oberkantePasst() && objections.wasRead("linie")) {
            objections.add(
                    "oberkante",
                    linie == null
                            ? "Ein Gebäude hat ein flaches Dach. Nennen Sie nur eine Oberkante."
                            : "Die Wand hat " + linie.punkte().size() + " Punkte, aber " + oberkante.size()
                                    + " Oberkanten. Nennen Sie eine für die ganze Wand oder eine je Punkt.");
        }
        if (linie != null
                && linie.punkte().stream()
                        .map(Punkt::hoehe)
                        .anyMatch(eine -> eine != null && eine != 0 && !eine.equals(hoehe))) {
            objections.add(
                    "linie",
                    "Eine Wand ist überall so hoch, wie „hoehe“ sagt. Nennen Sie nur Ost und Nord, und für eine steigende Wand die „oberkante“ je Punkt.");
        }
    }

    public void skizziere(Lageskizze skizze) {
        // The long ids of geodata would bury the plan.
        skizze.nimm(
                steht(false) ? Lageskizze.Art.HINDERNIS : Lageskizze.Art.HINDERNIS_VORHER,
                herkunft == null ? id : "",
                grundriss());
        if (reflexionsseite != null && reflektiert() && steht(false)) {
            skizze.nimm(
                    Lageskizze.Art.REFLEXIONSSEITE,
                    "",
                    reflexionsseite == Wandseite.LINKS
                            ? grundriss()
                            : grundriss().reverse());
        }
    }
}
