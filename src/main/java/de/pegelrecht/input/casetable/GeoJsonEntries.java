package de.pegelrecht.input.casetable;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.NumberReader;
import de.pegelrecht.input.binding.Range;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.binding.WordReader;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.TableOrigin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** Turns the features of a GeoJSON file into the entries of a list: the geometry, and the properties as keys. */
final class GeoJsonEntries {
    private static final Pattern IN_DEGREES = Pattern.compile("(?i).*(CRS:?84|\\D(4326|4258|4314|4979))");
    private static final Pattern MERCATOR = Pattern.compile(".*\\D(3857|3395|900913)");
    private static final Envelope GERMANY_IN_DEGREES = new Envelope(5, 16, 47, 56);

    private final TableOrigin origin;
    private final ColumnMapping columns;
    private final ErrorList errors;
    private final Map<String, Optional<ColumnTarget>> targets = new HashMap<>();
    private final List<Punkt> points = new ArrayList<>();

    GeoJsonEntries(String name, ColumnMapping columns, ErrorList errors) {
        this.origin = new TableOrigin(name, "");
        this.columns = columns;
        this.errors = errors;
    }

    List<CaseNode> read(Cursor root) {
        String kind = word(root.child("type"));
        if (!kind.equals("featurecollection") && !kind.equals("feature")) {
            errors.report(
                    origin.at(1),
                    "Die Datei enthält keine „FeatureCollection“. Exportieren Sie die Ebene als GeoJSON.");
            return List.of();
        }
        Cursor crs = root.child("crs.properties.name");
        if (MERCATOR.matcher(word(crs)).matches()) {
            errors.report(
                    origin.at(crs.line()),
                    "Die Mercator-Projektion verlängert alle Abstände. Exportieren Sie die Ebene in UTM, zum Beispiel EPSG:25832.");
        }
        List<CaseNode> entries = new ArrayList<>();
        for (Cursor feature :
                kind.equals("feature") ? List.of(root) : root.child("features").elements()) {
            errors.attempt(origin.at(feature.line()), () -> entries.add(entry(feature)));
        }
        if (IN_DEGREES.matcher(word(crs)).matches() || (crs.isBlank() && looksLikeDegrees())) {
            errors.report(origin.at(crs.line()), Koordinaten.IN_GRAD);
        }
        return entries;
    }

    private boolean looksLikeDegrees() {
        return !points.isEmpty()
                && (Koordinaten.wieGrad(points)
                        || points.stream()
                                .allMatch(punkt -> GERMANY_IN_DEGREES.contains(punkt.x(), punkt.y())
                                        || GERMANY_IN_DEGREES.contains(punkt.y(), punkt.x())));
    }

    private CaseNode entry(Cursor feature) {
        EntryBuilder cells = new EntryBuilder(false, errors);
        Cursor properties = feature.child("properties");
        if (!properties.isBlank()) {
            properties.mapping("\"properties\": {\"id\": \"A\"}").entries().forEach(entry -> property(entry, cells));
        }
        Cursor id = feature.child("id");
        if (!cells.has(List.of("id"))
                && !id.isBlank()
                && RecordKeys.of(columns.model()).field("id") != null) {
            cells.set(List.of("id"), id.node(), feature.line(), origin);
        }
        geometry(feature.child("geometry"), cells);
        return cells.block(feature.line(), origin);
    }

    private void property(CaseNode.Entry entry, EntryBuilder cells) {
        TableOrigin column = new TableOrigin(origin.file(), BadValue.quote(entry.key()));
        Optional<ColumnTarget> target = targets.computeIfAbsent(
                entry.key(),
                name -> Optional.ofNullable(errors.attempt(column.at(entry.line()), () -> columns.require(name))));
        if (target.isPresent() && entry.value() instanceof CaseNode.Scalar value) {
            String text = value.text().strip();
            ColumnTarget meant = target.get().orGebiet(() -> WordReader.knows(text, Gebiet.class));
            cells.read(meant, text, entry.line(), column);
        } else if (target.isPresent()) {
            cells.set(target.get().path(), entry.value(), entry.line(), column);
        }
    }

    private void geometry(Cursor geometry, EntryBuilder cells) {
        String kind = word(geometry.child("type"));
        Class<?> type = switch (kind.replaceFirst("^multi", "")) {
            case "polygon" -> Umriss.class;
            case "linestring" -> Linie.class;
            case "point" -> Punkt.class;
            default ->
                throw new BadValue(
                        "Dem Objekt fehlt eine Geometrie der Art Polygon, LineString oder Point. Ergänzen oder löschen Sie es.");
        };
        RecordKeys.Field field = RecordKeys.of(columns.model()).byKey().values().stream()
                .filter(key -> key.type() == type || (type == Linie.class && Notation.element(key.type()) == type))
                .findFirst()
                .orElseThrow(() -> new BadValue(
                        geometry.child("type").text(),
                        "passt als Geometrie nicht zu dieser Liste. Prüfen Sie, ob es die richtige Ebene ist."));
        Cursor coordinates = geometry.child("coordinates");
        int depth = List.of(Punkt.class, Linie.class, Umriss.class).indexOf(type);
        List<CaseNode> parts = (kind.startsWith("multi") ? coordinates.elements() : List.of(coordinates))
                .stream().map(part -> withoutZ(part, depth)).toList();
        if (field.type() != type) {
            cells.set(List.of(field.key()), new CaseNode.Sequence(0, parts), geometry.line(), origin);
        } else if (parts.size() != 1) {
            throw new BadValue("Die Geometrie besteht aus " + parts.size()
                    + " Teilen. Machen Sie aus jedem Teil ein eigenes Objekt.");
        } else if (type == Punkt.class) {
            List<CaseNode> xy = ((CaseNode.Sequence) parts.get(0)).elements();
            for (int i = 0; i < 2; i++) {
                cells.set(List.of(field.key(), ColumnTarget.AXES.get(i)), xy.get(i), geometry.line(), origin);
            }
        } else {
            cells.set(List.of(field.key()), parts.get(0), geometry.line(), origin);
        }
    }

    /** GeoJSON's third value is above sea level, ours above the ground, so only a zero may be dropped. */
    private CaseNode withoutZ(Cursor at, int depth) {
        List<Cursor> values = at.elements();
        if (depth > 0) {
            return new CaseNode.Sequence(
                    at.line(),
                    values.stream().map(part -> withoutZ(part, depth - 1)).toList());
        }
        if (values.size() < 2) {
            throw new BadValue("Die Koordinaten passen nicht zur Art der Geometrie. Exportieren Sie die Ebene erneut.");
        }
        if (values.stream().skip(2).anyMatch(value -> coordinate(value) != 0)) {
            throw new BadValue(
                    "Die Koordinaten haben Z-Werte, die über dem Meer oder über Grund gemessen sein können. Exportieren Sie ohne Z, und nennen Sie die Höhe über Grund als Attribut „hoehe“.");
        }
        points.add(new Punkt(coordinate(values.get(0)), coordinate(values.get(1)), null));
        return new CaseNode.Sequence(
                at.line(), List.of(values.get(0).node(), values.get(1).node()));
    }

    private static double coordinate(Cursor at) {
        return NumberReader.number(at.text(), Range.COORDINATE);
    }

    private static String word(Cursor at) {
        return at.node() instanceof CaseNode.Scalar value ? value.text().strip().toLowerCase(Locale.ROOT) : "";
    }
}
