package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Lageskizze;
import de.pegelrecht.akte.Lageskizze.Art;
import de.pegelrecht.akte.Lageskizze.Objekt;
import de.pegelrecht.akustik.Grundriss;
import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Urteil;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The site plan, with each Immissionsort marked by its worst row. */
final class Planbild {
    private static final int MEISTE_ORTE = 600;
    private static final int MEISTE_OBJEKTE = 2000;
    private static final int MEISTE_SCHILDER = 40;
    private static final String VIOLETT = "#5b3f8c";

    private record Stil(String name, Stift stift, String schrift) {}

    private final Leinwand blatt = new Leinwand();
    private final Map<String, Urteil> urteile = new HashMap<>();
    private final Planausschnitt plan;
    private final Schilder schilder;

    private Planbild(Lageskizze skizze, Ergebnis ergebnis) {
        plan = Planausschnitt.um(skizze);
        schilder = new Schilder(blatt, plan.rahmen());
        ergebnis.pruefungen()
                .forEach(zeile ->
                        urteile.merge(Benennung.ort(zeile), zeile.ergebnis(), (a, b) -> a.compareTo(b) < 0 ? a : b));
    }

    static Optional<Bild> von(Lageskizze skizze, Ergebnis ergebnis) {
        return skizze.objekte().isEmpty()
                ? Optional.empty()
                : Optional.of(new Planbild(skizze, ergebnis).zeichne(skizze));
    }

    private Bild zeichne(Lageskizze skizze) {
        Comparator<Objekt> schlimmste =
                Comparator.comparing(ort -> urteile.getOrDefault(ort.name(), Urteil.NICHT_ANWENDBAR));
        List<Objekt> orte = skizze.objekte().stream()
                .filter(objekt -> objekt.art() == Art.IMMISSIONSORT)
                .sorted(schlimmste)
                .limit(MEISTE_ORTE)
                .toList();
        List<Objekt> andere = skizze.objekte().stream()
                .filter(objekt -> objekt.art() != Art.IMMISSIONSORT)
                .limit(MEISTE_OBJEKTE)
                .toList();
        int ausgelassen = skizze.objekte().size() - orte.size() - andere.size();
        List<Objekt> sichtbare = andere.stream()
                .map(objekt -> new Objekt(objekt.art(), objekt.name(), plan.sichtbar(objekt.form())))
                .filter(objekt -> !objekt.form().isEmpty())
                .sorted(Comparator.comparing((Objekt objekt) -> objekt.form().getDimension() == 0)
                        .thenComparing(Objekt::art))
                .toList();
        gitter();
        sichtbare.forEach(this::objekt);
        skizze.sektoren().forEach(this::sektor);
        blatt.erklaere(
                "Ort: ", orte.stream().map(ort -> urteile.get(ort.name())).filter(Objects::nonNull));
        for (int i = orte.size() - 1; i >= 0; i--) {
            ort(orte.get(i));
        }
        nordpfeilUndMassstab();
        int ohneSchild = beschrifte(orte, sichtbare, skizze.sektoren());
        return blatt.fertig(
                "Lageplan",
                "Koordinaten in Metern, unten Ost, links Nord. Ein Immissionsort trägt das Zeichen seiner ungünstigsten Prüfung."
                        + (orte.stream()
                                                .map(ort -> ort.form().getCoordinate())
                                                .distinct()
                                                .count()
                                        < orte.size()
                                ? " Von Orten an derselben Stelle ist der ungünstigste zu sehen."
                                : "")
                        + (ausgelassen > 0
                                ? " Gekürzt: " + ausgelassen
                                        + " Orte oder Objekte sind nicht gezeichnet; ungünstige Orte gehen vor."
                                : "")
                        + (ohneSchild > 0 ? " Aus Platzgründen ohne Namen: " + ohneSchild + "." : "")
                        + (skizze.ohneLage().isEmpty()
                                ? ""
                                : " Ohne Koordinaten und daher nicht im Plan: "
                                        + Benennung.aufzaehlung(skizze.ohneLage(), 8) + "."),
                plan.rahmen().getMaxY() + 18);
    }

    private static Stil stil(Objekt objekt) {
        boolean flaeche = objekt.form().getDimension() == 2;
        return switch (objekt.art()) {
            case BODEN ->
                new Stil("Fläche mit anderem Boden", new Stift("#eef4e8", "#a9bd98", 0.7, false), Leinwand.LEISE);
            case TEILFLAECHE -> new Stil("Teilfläche", new Stift("#e3edf6", Leinwand.BLAU, 1, false), Leinwand.BLAU);
            case VORHABEN -> new Stil("Vorhaben", new Stift("#b9d0e6", Leinwand.BLAU, 1.4, true), Leinwand.BLAU);
            case STRASSE -> new Stil("Fahrstreifen", Stift.linie("#8d97a1", 3), Leinwand.LEISE);
            case STRASSE_VORHER ->
                new Stil("Fahrstreifen bisher", Stift.linie(Leinwand.TINTE, 0.9).mitStrichen(), Leinwand.LEISE);
            case HINDERNIS ->
                flaeche
                        ? new Stil("Gebäude", new Stift("#d5dae0", Leinwand.LEISE, 0.8, false), Leinwand.TINTE)
                        : new Stil("Wand", Stift.linie(Leinwand.TINTE, 2.6), Leinwand.LEISE);
            case QUELLE, IMMISSIONSORT ->
                flaeche
                        ? new Stil("Flächenquelle", new Stift("#dce9f5", Leinwand.BLAU, 1, false), Leinwand.BLAU)
                        : new Stil(
                                "Linienquelle", Stift.linie(Leinwand.BLAU, 1.8).mitStrichen(), Leinwand.BLAU);
        };
    }

    private void objekt(Objekt objekt) {
        if (objekt.form().getDimension() > 0) {
            Stil stil = stil(objekt);
            blatt.form(plan.umriss(objekt.form()), stil.stift());
            blatt.erklaere(stil.name(), stil.stift());
            if (objekt.art() != Art.BODEN) {
                schilder.meide(plan.aufDemBlatt(LinearComponentExtracter.getGeometry(objekt.form(), true)));
            }
        } else {
            zeichen(objekt.form().getCoordinate(), "Punktquelle", (x, y) -> {
                blatt.form(Leinwand.kreis(x, y, 4.5), new Stift(Leinwand.WEISS, Leinwand.BLAU, 1.1, false));
                blatt.form(Leinwand.kreis(x, y, 1.9), Stift.flaeche(Leinwand.BLAU));
            });
        }
    }

    private void ort(Objekt ort) {
        Urteil urteil = urteile.get(ort.name());
        zeichen(
                ort.form().getCoordinate(),
                "Ort: " + (urteil == null ? "ohne Prüfung" : urteil.text()),
                urteil == null
                        ? (x, y) -> blatt.rechteck(
                                x - 4, y - 4, 8, 8, new Stift(Leinwand.WEISS, Leinwand.LEISE, 1.2, false))
                        : (x, y) -> blatt.urteil(urteil, x, y, 5));
    }

    private void zeichen(Coordinate lage, String name, Leinwand.Zeichen zeichen) {
        Point2D punkt = plan.punkt(lage);
        zeichen.zeichne(punkt.getX(), punkt.getY());
        schilder.belege(punkt.getX() - 6, punkt.getY() - 6, 12, 12);
        blatt.erklaere(name, zeichen);
    }

    private void sektor(Lageskizze.Richtungen sektor) {
        Stift stift = Stift.linie(VIOLETT, 0.9).mitStrichen();
        if (sektor.bis() - sektor.von() < 360) {
            DoubleStream.of(sektor.von(), sektor.bis())
                    .forEach(grad -> blatt.form(plan.umriss(strahl(sektor, grad)), stift));
            blatt.erklaere("Sektorgrenze", stift);
        }
        zeichen(new Coordinate(sektor.bezugspunkt().x(), sektor.bezugspunkt().y()), "Bezugspunkt", (x, y) -> {
            blatt.linie(x - 5, y, x + 5, y, Stift.linie(VIOLETT, 1.8));
            blatt.linie(x, y - 5, x, y + 5, Stift.linie(VIOLETT, 1.8));
        });
    }

    private Geometry strahl(Lageskizze.Richtungen sektor, double grad) {
        Punkt von = sektor.bezugspunkt();
        double laenge = plan.welt().getDiameter();
        return plan.sichtbar(Grundriss.FABRIK.createLineString(new Coordinate[] {
            new Coordinate(von.x(), von.y()),
            new Coordinate(
                    von.x() + laenge * StrictMath.sin(Math.toRadians(grad)),
                    von.y() + laenge * StrictMath.cos(Math.toRadians(grad)))
        }));
    }

    /** Places first, then sources, then the rest. Returns how many names found no room. */
    private int beschrifte(List<Objekt> orte, List<Objekt> andere, List<Lageskizze.Richtungen> sektoren) {
        Set<Map.Entry<Art, String>> gesehen = new HashSet<>();
        List<Objekt> benannte = Stream.concat(
                        orte.stream(),
                        andere.stream().sorted(Comparator.comparing(objekt -> objekt.art() != Art.QUELLE)))
                .filter(objekt -> !objekt.name().isEmpty() && gesehen.add(Map.entry(objekt.art(), objekt.name())))
                .toList();
        int gesetzt = 0;
        for (Objekt objekt : benannte.subList(0, Math.min(MEISTE_SCHILDER, benannte.size()))) {
            Geometry form = objekt.form();
            Coordinate lage = form.getDimension() == 1
                    ? entlang(form, 0.35)
                    : form.getInteriorPoint().getCoordinate();
            boolean passtHinein =
                    form.getDimension() == 2 && form.getEnvelopeInternal().minExtent() * plan.jeMeter() > 14;
            String farbe = objekt.art() == Art.IMMISSIONSORT
                    ? Leinwand.TINTE
                    : stil(objekt).schrift();
            gesetzt += schilder.setze(objekt.name(), plan.punkt(lage), passtHinein, farbe) ? 1 : 0;
        }
        for (Lageskizze.Richtungen sektor : sektoren) {
            double mitte = (sektor.von() + sektor.bis() + (sektor.bis() < sektor.von() ? 360 : 0)) / 2;
            gesetzt += schilder.setze(
                            "Sektor " + sektor.name(), plan.punkt(entlang(strahl(sektor, mitte), 0.85)), true, VIOLETT)
                    ? 1
                    : 0;
        }
        return benannte.size() + sektoren.size() - gesetzt;
    }

    private static Coordinate entlang(Geometry linie, double anteil) {
        return new LengthIndexedLine(linie).extractPoint(anteil * linie.getLength());
    }

    private void gitter() {
        Rectangle2D rahmen = plan.rahmen();
        Stift fein = Stift.linie("#e9edf1", 0.7);
        double schritt = Leinwand.rund(64 / plan.jeMeter());
        for (double ost = Math.ceil(plan.welt().getMinX() / schritt) * schritt;
                ost < plan.welt().getMaxX();
                ost += schritt) {
            blatt.linie(plan.x(ost), rahmen.getMinY(), plan.x(ost), rahmen.getMaxY(), fein);
            if (plan.x(ost) + 28 < Bild.BREITE) {
                blatt.text(
                        Long.toString(Math.round(ost)),
                        plan.x(ost),
                        rahmen.getMaxY() + 13,
                        Anker.MIDDLE,
                        Leinwand.LEISE);
            }
        }
        for (double nord = Math.ceil(plan.welt().getMinY() / schritt) * schritt;
                nord < plan.welt().getMaxY();
                nord += schritt) {
            blatt.linie(rahmen.getMinX(), plan.y(nord), rahmen.getMaxX(), plan.y(nord), fein);
            blatt.text(
                    Long.toString(Math.round(nord)),
                    rahmen.getMinX() - 5,
                    Math.max(10, plan.y(nord) + 4),
                    Anker.END,
                    Leinwand.LEISE);
        }
        blatt.form(rahmen, Stift.linie("#8d97a1", 0.8));
    }

    private void nordpfeilUndMassstab() {
        double x = plan.rahmen().getMaxX() - 18;
        blatt.fett("N", x, 16, Anker.MIDDLE);
        blatt.form(Leinwand.vieleck(x, 20, x + 6, 40, x, 35, x - 6, 40), Stift.flaeche(Leinwand.TINTE));
        schilder.belege(x - 10, 0, 20, 44);
        double meter = Leinwand.rund(45 / plan.jeMeter());
        double laenge = meter * plan.jeMeter();
        double links = plan.rahmen().getMinX() + 10;
        double y = plan.rahmen().getMaxY() - 13;
        blatt.rechteck(links, y, laenge, 4, new Stift(Leinwand.WEISS, Leinwand.TINTE, 0.8, false));
        blatt.rechteck(links, y, laenge / 2, 4, Stift.flaeche(Leinwand.TINTE));
        blatt.text(Math.round(meter) + " m", links + laenge + 5, y + 6, Anker.START, Leinwand.TINTE);
        schilder.belege(links, y - 6, laenge + 55, 18);
    }
}
