package de.pegelrecht.report.chart;

import static de.pegelrecht.report.chart.ChartBuilder.BLUE;
import static de.pegelrecht.report.chart.ChartBuilder.INK;
import static de.pegelrecht.report.chart.ChartBuilder.MUTED;
import static de.pegelrecht.report.chart.ChartBuilder.VIOLET;
import static de.pegelrecht.report.chart.ChartBuilder.WHITE;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fassadenpunkt;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.ergebnis.nachweis.Lageskizze.Art;
import de.pegelrecht.ergebnis.nachweis.Lageskizze.Objekt;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.Chart.Pen;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The site plan, with each Immissionsort marked by its worst row. */
public final class LageplanChart {
    private static final int MAX_ORTE = 600;
    private static final int MAX_OBJEKTE = 2000;
    private static final int MAX_LABELS = 40;
    private static final int MAX_SHARING = 6;
    private static final double SHARING_PIXELS = 20;
    private static final String BROWN = "#8a6238";

    private static final BinaryOperator<Urteil> WORSE = BinaryOperator.minBy(Comparator.naturalOrder());

    private record Style(String name, Pen pen, String labelColour) {}

    private final ChartBuilder chart = new ChartBuilder();
    private final Map<String, Urteil> urteile = new HashMap<>();
    private final Map<Map.Entry<String, Coordinate>, Urteil> anFassaden = new HashMap<>();
    private final MapViewport viewport;
    private final LabelPlacer labels;

    private LageplanChart(Lageskizze skizze, Ergebnis ergebnis) {
        viewport = MapViewport.around(skizze);
        labels = new LabelPlacer(chart, viewport.frame(), false);
        ergebnis.pruefungen().forEach(row -> urteile.merge(Wording.ort(row), row.ergebnis(), WORSE));
        for (Pruefung row : ergebnis.pruefungen()) {
            Fassadenpunkt punkt = row.fassadenpunkt();
            if (punkt != null) {
                anFassaden.merge(
                        Map.entry(
                                Wording.ort(row),
                                new Coordinate(
                                        punkt.ost().doubleValue(), punkt.nord().doubleValue())),
                        row.ergebnis(),
                        WORSE);
            }
        }
    }

    /** The sketch has at least one object. */
    public static Chart of(Lageskizze skizze, Ergebnis ergebnis) {
        return new LageplanChart(skizze, ergebnis).draw(skizze);
    }

    private Chart draw(Lageskizze skizze) {
        Comparator<Objekt> worstFirst =
                Comparator.comparing(ort -> urteile.getOrDefault(ort.name(), Urteil.NICHT_ANWENDBAR));
        List<Objekt> orte = skizze.objekte().stream()
                .filter(objekt -> objekt.art() == Art.IMMISSIONSORT)
                .sorted(worstFirst)
                .limit(MAX_ORTE)
                .toList();
        List<Objekt> others = skizze.objekte().stream()
                .filter(objekt -> objekt.art() != Art.IMMISSIONSORT)
                .sorted(Comparator.comparing(objekt -> objekt.art() == Art.GELAENDE))
                .limit(MAX_OBJEKTE)
                .toList();
        int omitted = skizze.objekte().size() - orte.size() - others.size();
        List<Objekt> visible = others.stream()
                .map(objekt -> new Objekt(objekt.art(), objekt.name(), viewport.clip(objekt.form())))
                .filter(objekt -> !objekt.form().isEmpty())
                .sorted(Comparator.comparing((Objekt objekt) -> objekt.form().getDimension() == 0)
                        .thenComparing(Objekt::art))
                .toList();
        MapFurniture furniture = new MapFurniture(chart, viewport, labels);
        furniture.grid(true);
        visible.forEach(this::objekt);
        skizze.sektoren().forEach(this::sektor);
        chart.legend("Ort: ", orte.stream().map(this::urteil).filter(Objects::nonNull));
        for (int i = orte.size() - 1; i >= 0; i--) {
            ort(orte.get(i));
        }
        furniture.northArrowAndScale();
        int unlabelled = placeLabels(orte, visible, skizze.sektoren());
        long positions =
                orte.stream().map(ort -> ort.form().getCoordinate()).distinct().count();
        String description = description(positions < orte.size(), omitted, unlabelled, skizze.ohneLage())
                + (anFassaden.isEmpty()
                        ? ""
                        : " An einem Gebäude steht es an jedem Punkt, der für eine Prüfung der lauteste ist.");
        return chart.build("Lageplan", description, viewport.frame().getMaxY() + 18);
    }

    private static String description(boolean stacked, int omitted, int unlabelled, List<String> ohneLage) {
        return "Koordinaten in Metern, unten Ost, links Nord. Ein Immissionsort trägt das Zeichen seiner ungünstigsten Prüfung."
                + (stacked ? " Von Orten an derselben Stelle ist der ungünstigste zu sehen." : "")
                + (omitted > 0
                        ? " Gekürzt: " + omitted
                                + " Orte oder Objekte sind nicht gezeichnet; ungünstige Orte gehen vor."
                        : "")
                + (unlabelled > 0 ? " Aus Platzgründen ohne Namen: " + unlabelled + "." : "")
                + (ohneLage.isEmpty()
                        ? ""
                        : " Ohne Koordinaten und daher nicht im Plan: " + Wording.enumeration(ohneLage, 8) + ".");
    }

    private static Style style(Objekt objekt) {
        boolean isArea = objekt.form().getDimension() == 2;
        return switch (objekt.art()) {
            case BODEN -> new Style("Fläche mit anderem Boden", new Pen("#eef4e8", "#a9bd98", 0.7), MUTED);
            case GELAENDE -> new Style("Linie des Geländes", Pen.stroke(BROWN, 0.6), BROWN);
            case ERDBAU -> new Style("Wall oder Einschnitt", Pen.stroke(BROWN, 1.3), BROWN);
            case HINDERNIS_VORHER ->
                new Style("Hindernis, das entfällt", Pen.stroke(MUTED, 1.4).withDashes(), MUTED);
            case TEILFLAECHE -> new Style("Teilfläche", new Pen("#e3edf6", BLUE, 1), BLUE);
            case VORHABEN -> new Style("Vorhaben", new Pen("#b9d0e6", BLUE, 1.4, true), BLUE);
            case PARKPLATZ -> new Style("Parkplatz", new Pen("#eceff2", "#8d97a1", 1.4), INK);
            case PARKPLATZ_VORHER ->
                new Style("Parkplatz bisher", Pen.stroke(MUTED, 0.9).withDashes(), MUTED);
            case STRASSE -> new Style("Fahrstreifen", Pen.stroke("#8d97a1", 3), MUTED);
            case STRASSE_VORHER ->
                new Style("Fahrstreifen bisher", Pen.stroke(INK, 0.9).withDashes(), MUTED);
            case GLEIS -> new Style("Gleis", Pen.stroke(BLUE, 1.6), BLUE);
            case GLEIS_VORHER -> new Style("Gleis bisher", Pen.stroke(INK, 0.9).withDashes(), MUTED);
            case HINDERNIS, REFLEXIONSSEITE ->
                isArea
                        ? new Style("Gebäude", new Pen("#d5dae0", MUTED, 0.8), INK)
                        : new Style("Wand", Pen.stroke(INK, 2.6), MUTED);
            case QUELLE, IMMISSIONSORT ->
                isArea
                        ? new Style("Flächenquelle", new Pen("#dce9f5", BLUE, 1), BLUE)
                        : new Style("Linienquelle", Pen.stroke(BLUE, 1.8).withDashes(), BLUE);
        };
    }

    private void objekt(Objekt objekt) {
        if (objekt.art() == Art.REFLEXIONSSEITE) {
            MapFurniture.reflectingSide(chart, viewport, objekt.form());
        } else if (objekt.form().getDimension() > 0) {
            Style style = style(objekt);
            chart.shape(viewport.shape(objekt.form()), style.pen());
            chart.legend(style.name(), style.pen());
            if (objekt.art() != Art.BODEN && objekt.art() != Art.GELAENDE) {
                labels.avoid(viewport.toPixels(LinearComponentExtracter.getGeometry(objekt.form(), true)));
            }
        } else if (objekt.art() == Art.GELAENDE) {
            symbol(objekt.form().getCoordinate(), "Höhenpunkt", (x, y) -> chart.circle(x, y, 1.5, Pen.filled(BROWN)));
        } else {
            symbol(objekt.form().getCoordinate(), "Punktquelle", (x, y) -> {
                chart.circle(x, y, 4.5, new Pen(WHITE, BLUE, 1.1));
                chart.circle(x, y, 1.9, Pen.filled(BLUE));
            });
        }
    }

    private @Nullable Urteil urteil(Objekt ort) {
        return anFassaden.getOrDefault(Map.entry(ort.name(), ort.form().getCoordinate()), urteile.get(ort.name()));
    }

    private void ort(Objekt ort) {
        Urteil urteil = urteil(ort);
        symbol(
                ort.form().getCoordinate(),
                "Ort: " + (urteil == null ? "ohne Prüfung" : urteil.text()),
                urteil == null
                        ? (x, y) -> chart.rectangle(x - 4, y - 4, 8, 8, new Pen(WHITE, MUTED, 1.2))
                        : (x, y) -> chart.urteil(urteil, x, y, 5));
    }

    private void symbol(Coordinate position, String name, ChartBuilder.Symbol symbol) {
        Point2D point = viewport.point(position);
        symbol.draw(point.getX(), point.getY());
        labels.reserve(point.getX() - 6, point.getY() - 6, 12, 12);
        chart.legend(name, symbol);
    }

    private void sektor(Lageskizze.Richtungen sektor) {
        Pen pen = Pen.stroke(VIOLET, 0.9).withDashes();
        if (sektor.bis() - sektor.von() < 360) {
            DoubleStream.of(sektor.von(), sektor.bis())
                    .forEach(degrees -> chart.shape(viewport.shape(ray(sektor, degrees)), pen));
            chart.legend("Sektorgrenze", pen);
        }
        symbol(new Coordinate(sektor.bezugspunkt().x(), sektor.bezugspunkt().y()), "Bezugspunkt", (x, y) -> {
            chart.line(x - 5, y, x + 5, y, Pen.stroke(VIOLET, 1.8));
            chart.line(x, y - 5, x, y + 5, Pen.stroke(VIOLET, 1.8));
        });
    }

    private Geometry ray(Lageskizze.Richtungen sektor, double degrees) {
        Punkt origin = sektor.bezugspunkt();
        double length = viewport.world().getDiameter();
        return viewport.clip(Grundriss.FABRIK.createLineString(new Coordinate[] {
            new Coordinate(origin.x(), origin.y()),
            new Coordinate(
                    origin.x() + length * StrictMath.sin(Math.toRadians(degrees)),
                    origin.y() + length * StrictMath.cos(Math.toRadians(degrees)))
        }));
    }

    /** Places first, then sources, then the rest. Returns how many names found no room. */
    private int placeLabels(List<Objekt> orte, List<Objekt> others, List<Lageskizze.Richtungen> sektoren) {
        Set<Map.Entry<Art, String>> seen = new HashSet<>();
        List<Objekt> named = Stream.concat(
                        orte.stream(),
                        others.stream()
                                .sorted(Comparator.comparingInt(objekt ->
                                        objekt.art() == Art.QUELLE ? 0 : objekt.art() == Art.GELAENDE ? 2 : 1)))
                .filter(objekt -> !objekt.name().isEmpty() && seen.add(Map.entry(objekt.art(), objekt.name())))
                .toList();
        int placed = 0;
        List<Objekt> waiting = new ArrayList<>(named.subList(0, Math.min(MAX_LABELS, named.size())));
        while (!waiting.isEmpty()) {
            Objekt objekt = waiting.remove(0);
            Geometry geometry = objekt.form();
            Coordinate position = geometry.getDimension() == 1
                    ? along(geometry, objekt.art() == Art.GLEIS ? 0.2 : 0.35)
                    : geometry.getInteriorPoint().getCoordinate();
            boolean fitsInside = geometry.getDimension() == 2
                    && geometry.getEnvelopeInternal().minExtent() * viewport.pixelsPerMetre() > 14;
            String colour =
                    objekt.art() == Art.IMMISSIONSORT ? INK : style(objekt).labelColour();
            List<Objekt> beside = waiting.stream()
                    .filter(other -> runsBeside(objekt, position, other))
                    .limit(MAX_SHARING - 1L)
                    .toList();
            waiting.removeAll(beside);
            String names = Stream.concat(Stream.of(objekt), beside.stream())
                    .map(Objekt::name)
                    .collect(Collectors.joining(", "));
            placed += labels.place(names, viewport.point(position), fitsInside, colour) ? 1 + beside.size() : 0;
        }
        for (Lageskizze.Richtungen sektor : sektoren) {
            double middle = (sektor.von() + sektor.bis() + (sektor.bis() < sektor.von() ? 360 : 0)) / 2;
            Point2D point = viewport.point(along(ray(sektor, middle), 0.85));
            placed += labels.place("Sektor " + sektor.name(), point, true, VIOLET) ? 1 : 0;
        }
        return named.size() + sektoren.size() - placed;
    }

    /** Tracks this close share a label, since one of their own could land on the neighbour's side. */
    private boolean runsBeside(Objekt objekt, Coordinate position, Objekt other) {
        return objekt.art() == Art.GLEIS
                && other.art() == Art.GLEIS
                && other.form().distance(Grundriss.FABRIK.createPoint(position)) * viewport.pixelsPerMetre()
                        < SHARING_PIXELS;
    }

    private static Coordinate along(Geometry line, double share) {
        return new LengthIndexedLine(line).extractPoint(share * line.getLength());
    }
}
