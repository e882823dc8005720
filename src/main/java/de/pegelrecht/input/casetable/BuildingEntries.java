package de.pegelrecht.input.casetable;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Geodatenauszug;
import de.pegelrecht.input.geo.Decimals;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.building.MapObject;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.TableOrigin;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Turns what one file of buildings has near the case into entries of its list of obstacles. */
final class BuildingEntries {
    /** In metres: what is lower is no obstacle. */
    private static final double LOWEST = 0.1;

    /** What all files of a case have given so far. */
    static final class Taken {
        private final Set<String> ids = new HashSet<>();
        private final Map<String, Integer> parts = new HashMap<>();
        private final Set<List<Object>> shapes = new HashSet<>();
        private int corners;

        /** Neighbouring tiles may both hold a building on their border. */
        private boolean isNew(Geometry piece, Map<String, String> values) {
            if (!shapes.add(List.of(piece.norm(), values))) {
                return false;
            }
            corners += piece.getNumPoints();
            if (shapes.size() > GeoLimits.OBSTACLES || corners > GeoLimits.CORNERS) {
                throw new BadValue("In der Nähe des Falls liegen mehr als " + GeoLimits.OBSTACLES + " Gebäude oder "
                        + GeoLimits.CORNERS + " Eckpunkte. Teilen Sie den Fall auf, oder schneiden Sie die Datei zu.");
            }
            return true;
        }

        private String freeId(String name) {
            String id = name;
            while (!ids.add(id)) {
                id = name + " (" + (parts.merge(name, 1, Integer::sum) + 1) + ")";
            }
            return id;
        }
    }

    private enum Tally {
        KEPT,
        CANOPY,
        NOT_ON_THE_GROUND,
        WITHOUT_BODY,
        LEFT_OUT,
        BY_GEOMETRY,
        BY_STOREYS,
        BY_DEFAULT,
        WITHOUT_HEIGHT
    }

    private record Row(CaseNode node, String building) {}

    private final GeoReference reference;
    private final boolean onTerrain;
    private final Taken taken;
    private final String file;
    private final TableOrigin origin;
    private final Map<Set<String>, GeoColumns> columns = new LinkedHashMap<>();
    private final Map<Tally, Set<String>> tallies = new EnumMap<>(Tally.class);
    private final List<Row> rows = new ArrayList<>();

    BuildingEntries(GeoReference reference, boolean onTerrain, Taken taken) {
        this.reference = reference;
        this.onTerrain = onTerrain;
        this.taken = taken;
        file = InputFile.withoutFolder(reference.table().datei().name());
        origin = new TableOrigin(reference.table().datei().name(), "");
    }

    String name(MapObject object) {
        String name = Cursor.cleaned(values(object).getOrDefault("id", object.id()));
        return name.isEmpty() ? file + " Nr. " + object.number() : name;
    }

    private Map<String, String> values(MapObject object) {
        return columns.computeIfAbsent(object.attributes().keySet(), names -> new GeoColumns(reference.table(), names))
                .values(object);
    }

    void take(MapObject object) {
        String name = name(object);
        Map<String, String> values = values(object);
        values.remove("id");
        List<Geometry> pieces = object.pieces();
        if (reference.ohne().contains(name)) {
            named(Tally.LEFT_OUT).add(name);
        } else if (object.kind() != MapObject.Kind.SOLID) {
            named(object.kind() == MapObject.Kind.CANOPY ? Tally.CANOPY : Tally.NOT_ON_THE_GROUND)
                    .add(name);
        } else if (pieces.isEmpty() || object.top() - object.base() < LOWEST) {
            named(Tally.WITHOUT_BODY).add(name);
        } else {
            named(Tally.KEPT).add(name);
            addHeight(object, name, values);
            if (reference.reflexionsverlust() != null && !values.containsKey("absorption")) {
                values.putIfAbsent("reflexionsverlust", GeoColumns.plain(reference.reflexionsverlust()));
            }
            for (Geometry piece : pieces) {
                if (taken.isNew(piece, values)) {
                    rows.add(new Row(entry(taken.freeId(name), piece, values), name));
                }
            }
        }
    }

    private void addHeight(MapObject object, String name, Map<String, String> values) {
        double storeys = Decimals.parse(requireNonNullElse(values.remove(GeoColumns.STOREYS), ""));
        if (values.containsKey("hoehe") || values.containsKey("oberkante")) {
            return;
        }
        Tally source = Tally.WITHOUT_HEIGHT;
        if (!Double.isNaN(object.top())) {
            source = Tally.BY_GEOMETRY;
            values.put(
                    onTerrain ? "oberkante" : "hoehe",
                    GeoColumns.plain(object.top() - (onTerrain ? 0 : object.base())));
        } else if (storeys > 0 && reference.geschosshoehe() != null) {
            source = Tally.BY_STOREYS;
            values.put("hoehe", GeoColumns.plain(storeys * reference.geschosshoehe()));
        } else if (reference.hoehe() != null) {
            source = Tally.BY_DEFAULT;
            values.put("hoehe", GeoColumns.plain(reference.hoehe()));
        }
        named(source).add(name);
    }

    /** Once all is read: the entries, each with its mark in {@code marks}. */
    List<CaseNode> finish(IdentityHashMap<CaseNode, Object> marks) {
        for (String name : reference.ohne()) {
            if (!named(Tally.LEFT_OUT).contains(name)) {
                throw new BadValue(
                        name,
                        "steht unter „ohne“, kommt in der Nähe des Falls aber nicht vor. "
                                + BadValue.suggestion(name, named(Tally.KEPT)));
            }
        }
        if (count(Tally.WITHOUT_HEIGHT) > 0) {
            throw new BadValue(question());
        }
        if (count(Tally.KEPT) == 0) {
            throw new BadValue(
                    file,
                    "enthält in der Nähe des Falls nur, was nicht abschirmt oder unter „ohne“ steht. Streichen Sie die Datei.");
        }
        Geodatenauszug auszug = new Geodatenauszug(
                file,
                GeoLimits.MARGIN,
                count(Tally.KEPT),
                count(Tally.CANOPY),
                count(Tally.NOT_ON_THE_GROUND),
                count(Tally.WITHOUT_BODY),
                List.copyOf(named(Tally.LEFT_OUT)),
                count(Tally.BY_GEOMETRY),
                count(Tally.BY_STOREYS),
                requireNonNullElse(reference.geschosshoehe(), 0.0),
                count(Tally.BY_DEFAULT),
                requireNonNullElse(reference.hoehe(), 0.0),
                reference.reflexionsverlust());
        rows.forEach(row -> marks.put(row.node(), new Geodatenauszug.Eintrag(auszug, row.building())));
        return rows.stream().map(Row::node).toList();
    }

    private String question() {
        List<String> attributes = columns.keySet().stream()
                .flatMap(Set::stream)
                .distinct()
                .limit(30)
                .toList();
        return "Wie hoch sind die Gebäude und Wände in " + German.quote(file) + "? Für " + count(Tally.WITHOUT_HEIGHT)
                + " von " + count(Tally.KEPT) + " in der Nähe des Falls fehlt die Höhe, etwa für "
                + BadValue.quote(named(Tally.WITHOUT_HEIGHT).iterator().next())
                + ". Nennen Sie neben „datei“ unter „spalten“ das Attribut mit der Höhe, eine „geschosshoehe“ oder für alle übrigen eine „hoehe“, zum Beispiel {datei: "
                + file + ", geschosshoehe: 2.8, hoehe: 3}."
                + (attributes.isEmpty()
                        ? ""
                        : " Die Datei hat die Attribute " + ControlCharacters.remove(German.list(attributes)) + ".");
    }

    private CaseNode entry(String id, Geometry piece, Map<String, String> values) {
        List<CaseNode.Entry> entries = new ArrayList<>();
        entries.add(new CaseNode.Entry(0, "id", new CaseNode.Scalar(0, id), origin));
        if (piece instanceof Polygon area) {
            Stream<LineString> rings = Stream.concat(
                    Stream.of(area.getExteriorRing()),
                    IntStream.range(0, area.getNumInteriorRing()).mapToObj(area::getInteriorRingN));
            entries.add(new CaseNode.Entry(
                    0,
                    "umriss",
                    new CaseNode.Sequence(0, rings.map(BuildingEntries::points).toList()),
                    origin));
        } else {
            entries.add(new CaseNode.Entry(0, "linie", points(piece), origin));
        }
        TableOrigin object = new TableOrigin(origin.file() + ", " + BadValue.quote(id), "");
        values.forEach((key, value) -> entries.add(new CaseNode.Entry(0, key, new CaseNode.Scalar(0, value), object)));
        return new CaseNode.Mapping(0, entries, object);
    }

    private static CaseNode points(Geometry line) {
        return new CaseNode.Sequence(
                0,
                Stream.of(line.getCoordinates())
                        .<CaseNode>map(corner -> new CaseNode.Sequence(
                                0,
                                List.of(
                                        new CaseNode.Scalar(0, GeoColumns.plain(corner.x)),
                                        new CaseNode.Scalar(0, GeoColumns.plain(corner.y)))))
                        .toList());
    }

    private Set<String> named(Tally tally) {
        return tallies.computeIfAbsent(tally, none -> new LinkedHashSet<>());
    }

    private int count(Tally tally) {
        return named(tally).size();
    }
}
