package de.pegelrecht.report.chart;

import static de.pegelrecht.report.chart.ChartBuilder.BLUE;
import static de.pegelrecht.report.chart.ChartBuilder.INK;
import static de.pegelrecht.report.chart.ChartBuilder.MUTED;
import static de.pegelrecht.report.chart.ChartBuilder.WHITE;

import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.ergebnis.nachweis.Lageskizze.Art;
import de.pegelrecht.ergebnis.nachweis.Lageskizze.Objekt;
import de.pegelrecht.report.NoiseMapWording;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The noise map as a picture: levels in colour, the line of the limit, and the site on top. */
public final class LaermkarteChart {
    private static final int MAX_LABELS = 30;
    private static final String BROWN = "#8a6238";
    private static final double FINEST = 0.6;
    private static final Pen CASING = Pen.stroke(WHITE, 3.8);
    private static final Pen LIMIT = Pen.stroke("#0050d0", 2);
    private static final Pen BUILDING = new Pen("#c5ccd3", INK, 0.6);
    private static final Pen NO_GROUND = Pen.filled("#dfe9f0");

    private final ChartBuilder chart = new ChartBuilder();
    private final Laermkarte karte;
    private final MapViewport viewport;
    private final LabelPlacer labels;
    private final LevelBands bands;

    private LaermkarteChart(Laermkarte karte) {
        this.karte = karte;
        viewport = MapViewport.exactly(karte.raster().rahmen(), karte.fehlend().isEmpty() ? 6 : 22);
        labels = new LabelPlacer(chart, viewport.frame(), true);
        bands = new LevelBands(karte);
    }

    public static Chart of(Laermkarte karte) {
        return new LaermkarteChart(karte).draw();
    }

    private Chart draw() {
        if (!karte.fehlend().isEmpty()) {
            chart.bold(NoiseMapWording.INCOMPLETE, viewport.frame().getCenterX(), 13, Anchor.MIDDLE);
        }
        chart.shape(viewport.frame(), Pen.filled(LevelBands.COLOURS.get(0)));
        Map<Integer, List<Coordinate[]>> borders = new TreeMap<>();
        for (int colour = 1; colour < LevelBands.COLOURS.size(); colour++) {
            int level = LevelBands.from(colour);
            draw(bands.above(level), true, Pen.filled(LevelBands.COLOURS.get(colour)));
            borders.put(level, bands.along(level));
        }
        borders.values().forEach(lines -> draw(lines, false, Pen.stroke(MUTED, 0.35)));
        limit();
        noGround();
        List<Objekt> visible = karte.skizze().objekte().stream()
                .filter(objekt -> objekt.form().getEnvelopeInternal().intersects(viewport.world()))
                .map(objekt -> new Objekt(objekt.art(), objekt.name(), viewport.clip(objekt.form())))
                .filter(objekt -> !objekt.form().isEmpty())
                .sorted(Comparator.comparingInt(LaermkarteChart::layer))
                .toList();
        visible.forEach(this::objekt);
        MapFurniture furniture = new MapFurniture(chart, viewport, labels);
        furniture.grid(false);
        furniture.northArrowAndScale();
        name(visible, Art.IMMISSIONSORT, INK);
        name(visible, Art.QUELLE, BLUE);
        name(visible, Art.STRASSE, BLUE);
        name(visible, Art.PARKPLATZ, BLUE);
        name(visible, Art.GLEIS, BLUE);
        name(visible, Art.ERDBAU, BROWN);
        borders.forEach(this::number);
        double top = viewport.frame().getMaxY() + 30;
        colourBar(top);
        return chart.build(NoiseMapWording.title(karte), NoiseMapWording.description(karte), top + 32);
    }

    private void limit() {
        Laermkarte.Grenzlinie limit = karte.richtwert();
        if (limit != null) {
            List<Coordinate[]> lines = bands.along(limit.pegel());
            draw(lines, false, CASING);
            draw(lines, false, LIMIT);
            // Without a line, a reader could not tell on which side of it the map lies.
            String side = !lines.isEmpty()
                    ? ""
                    : karte.pegel().allMatch(level -> level > limit.pegel())
                            ? " (alle Zellen liegen darüber)"
                            : " (keine Zelle liegt darüber)";
            chart.legend(NoiseMapWording.limit(karte, limit) + side, LIMIT);
        }
    }

    private void noGround() {
        Kartenraster grid = karte.raster();
        BitSet cells = karte.ohneGelaende();
        double size = grid.weite() * viewport.pixelsPerMetre();
        Path2D runs = new Path2D.Double();
        int cell = cells.nextSetBit(0);
        while (cell >= 0) {
            int row = cell / grid.spalten();
            int end = Math.min(cells.nextClearBit(cell), (row + 1) * grid.spalten());
            runs.append(
                    new Rectangle2D.Double(
                            viewport.x(grid.x(cell % grid.spalten())) - size / 2,
                            viewport.y(grid.y(row)) - size / 2,
                            (end - cell) * size,
                            size),
                    false);
            cell = cells.nextSetBit(end);
        }
        if (!cells.isEmpty()) {
            chart.shape(runs, new Pen(NO_GROUND.fill(), NO_GROUND.fill(), 0.4));
            chart.legend("kein Gelände, kein Wert", NO_GROUND);
        }
    }

    /** A source may stand on a roof. */
    private static int layer(Objekt objekt) {
        if (objekt.art() == Art.GELAENDE || objekt.art() == Art.ERDBAU) {
            return -1;
        }
        return objekt.art() == Art.IMMISSIONSORT
                ? 3
                : objekt.art() == Art.HINDERNIS ? 0 : objekt.form().getDimension() > 0 ? 1 : 2;
    }

    private void objekt(Objekt objekt) {
        Geometry form = objekt.form();
        if (objekt.art() == Art.IMMISSIONSORT) {
            symbol(
                    form,
                    "Immissionsort",
                    (x, y) -> chart.polygon(new Pen(INK, WHITE, 1), x, y - 5.5, x + 5.5, y, x, y + 5.5, x - 5.5, y));
        } else if (objekt.art() == Art.QUELLE && form.getDimension() == 0) {
            symbol(form, "Punktquelle", (x, y) -> {
                chart.circle(x, y, 3.6, new Pen(WHITE, INK, 0.9));
                chart.circle(x, y, 1.4, Pen.filled(INK));
            });
        } else if (objekt.art() == Art.QUELLE) {
            cased(form, "Linien- oder Flächenquelle", Pen.stroke(INK, 1.2).withDashes());
        } else if (objekt.art() == Art.ERDBAU || objekt.art() == Art.GELAENDE) {
            terrain(objekt);
        } else if (objekt.art() == Art.REFLEXIONSSEITE) {
            MapFurniture.reflectingSide(chart, viewport, form);
        } else if (objekt.art() == Art.STRASSE) {
            cased(form, "Fahrstreifen", Pen.stroke(MUTED, 1.2));
        } else if (objekt.art() == Art.PARKPLATZ) {
            cased(form, "Parkplatz", Pen.stroke(MUTED, 1.2).withDashes());
        } else if (objekt.art() == Art.GLEIS) {
            cased(form, "Gleis", Pen.stroke(MUTED, 1.2));
        } else if (objekt.art() == Art.HINDERNIS && form.getDimension() == 2) {
            chart.shape(viewport.shape(form), BUILDING);
            chart.legend("Gebäude", BUILDING);
        } else if (objekt.art() == Art.HINDERNIS && form.getDimension() == 1) {
            cased(form, "Wand", Pen.stroke(INK, 2.6));
        }
    }

    private void terrain(Objekt objekt) {
        if (objekt.form().getDimension() == 1) {
            boolean earthwork = objekt.art() == Art.ERDBAU;
            cased(
                    objekt.form(),
                    earthwork ? "Wall oder Einschnitt" : "Linie des Geländes",
                    Pen.stroke(BROWN, earthwork ? 1.3 : 0.6));
        }
    }

    /** A white edge keeps a line visible on the dark colours. */
    private void cased(Geometry form, String name, Pen pen) {
        Shape shape = viewport.shape(form);
        chart.shape(shape, Pen.stroke(WHITE, pen.strokeWidth() + 1.4));
        chart.shape(shape, pen);
        chart.legend(name, pen);
    }

    private void symbol(Geometry form, String name, ChartBuilder.Symbol symbol) {
        Point2D point = viewport.point(form.getCoordinate());
        symbol.draw(point.getX(), point.getY());
        labels.reserve(point.getX() - 5, point.getY() - 5, 10, 10);
        chart.legend(name, symbol);
    }

    /** The names of very many would hide the levels. */
    private void name(List<Objekt> visible, Art art, String colour) {
        Map<String, Geometry> named = new LinkedHashMap<>();
        visible.stream()
                .filter(objekt -> objekt.art() == art && !objekt.name().isEmpty())
                .forEach(objekt -> named.putIfAbsent(objekt.name(), objekt.form()));
        if (named.size() <= MAX_LABELS) {
            named.forEach((name, form) -> labels.place(
                    name,
                    viewport.point(
                            form.getDimension() == 1
                                    ? new LengthIndexedLine(form).extractPoint(0.35 * form.getLength())
                                    : form.getInteriorPoint().getCoordinate()),
                    false,
                    colour));
        }
    }

    /** Writes its level on the longest line, so that the map can be read without its colours. */
    private void number(int level, List<Coordinate[]> lines) {
        Coordinate[] line = lines.stream()
                .max(Comparator.comparingInt(points -> points.length))
                .orElse(new Coordinate[0]);
        Kartenraster grid = karte.raster();
        if (line.length * grid.weite() * viewport.pixelsPerMetre() < 120) {
            return;
        }
        for (int attempt = 0; attempt < 20; attempt++) {
            Coordinate point = line[line.length * ((10 + 7 * attempt) % 20) / 20];
            int column = Math.min(grid.spalten() - 1, (int) ((point.x - grid.west()) / grid.weite()));
            int row = Math.min(grid.zeilen() - 1, (int) ((viewport.world().getMaxY() - point.y) / grid.weite()));
            if (!Float.isNaN(karte.pegel(column, row))
                    && labels.placeOn(Integer.toString(level), viewport.point(point), MUTED)) {
                return;
            }
        }
    }

    private void colourBar(double top) {
        double left = 58;
        int count = LevelBands.COLOURS.size();
        double width = (Chart.WIDTH - 1 - left) / count;
        chart.text("dB(A)", left - 8, top + 11, Anchor.END, INK);
        for (int colour = 0; colour < count; colour++) {
            chart.rectangle(left + colour * width, top, width, 14, new Pen(LevelBands.COLOURS.get(colour), MUTED, 0.5));
            if (colour > 0) {
                chart.text(
                        Integer.toString(LevelBands.from(colour)), left + colour * width, top + 28, Anchor.MIDDLE, INK);
            }
        }
        Laermkarte.Grenzlinie limit = karte.richtwert();
        double steps = limit == null ? -1 : (limit.pegel() - LevelBands.from(0)) / Isolines.STEP;
        if (steps >= 0 && steps <= count) {
            Stream.of(CASING, LIMIT)
                    .forEach(pen -> chart.line(left + steps * width, top - 4, left + steps * width, top + 17, pen));
        }
    }

    private void draw(List<Coordinate[]> lines, boolean closed, Pen pen) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Coordinate[] line : lines) {
            Point2D last = viewport.point(line[0]);
            path.moveTo(last.getX(), last.getY());
            for (int i = 1; i < line.length; i++) {
                Point2D point = viewport.point(line[i]);
                if (point.distance(last) >= FINEST || i == line.length - 1) {
                    path.lineTo(point.getX(), point.getY());
                    last = point;
                }
            }
            if (closed) {
                path.closePath();
            }
        }
        if (!lines.isEmpty()) {
            chart.shape(path, pen);
        }
    }
}
