package de.pegelrecht.input.geo.building;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Decimals;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.locationtech.jts.geom.Coordinate;

/** Reads the buildings of a CityGML file one at a time. Local names are matched, since each version has its namespaces. */
final class CityGml {
    private static final int MAX_DEPTH = 100;
    private static final Pattern LOD = Pattern.compile("lod[0-4].*");

    private static final Set<String> FACES = Set.of("Polygon", "PolygonPatch", "Triangle");

    /** Balconies, windows and rooms are no part of the outer shell. */
    private static final Set<String> PASSED_OVER = Set.of(
            "BuildingInstallation",
            "IntBuildingInstallation",
            "opening",
            "Room",
            "address",
            "appearance",
            "lod0RoofEdge");

    /** Where the parser stands within a building. */
    private record Within(int depth, int lod, String surface) {
        Within enter(String element) {
            if (element.startsWith("lod") && LOD.matcher(element).matches()) {
                return new Within(depth + 1, element.charAt(3) - '0', surface);
            }
            boolean boundary = surface.isEmpty() && lod == 0 && element.endsWith("Surface");
            return new Within(depth + 1, lod, boundary ? element : surface);
        }
    }

    /** A building or a part, while it is read. */
    private record Body(String id, Map<String, String> attributes, BuildingShell shell, List<Body> parts) {
        Body(String id) {
            this(id, new HashMap<>(), new BuildingShell(), new ArrayList<>());
        }
    }

    private final InputFile file;
    private final XMLStreamReader xml;
    private final Placement placement;
    private final Consumer<MapObject> target;
    private String system = "";
    private long buildings;
    private int corners;

    private CityGml(InputFile file, XMLStreamReader xml, Placement placement, Consumer<MapObject> target) {
        this.file = file;
        this.xml = xml;
        this.placement = placement;
        this.target = target;
    }

    static void read(InputFile file, Placement placement, Consumer<MapObject> target) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // A lazy parser would throw unchecked exceptions.
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        try (InputStream content = file.content().open()) {
            new CityGml(file, factory.createXMLStreamReader(content), placement, target).readModel();
        } catch (XMLStreamException e) {
            throw new FallUnlesbar(
                    file.name(),
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                    "Die Datei ist kein gültiges XML oder bricht hier ab. Laden oder exportieren Sie sie erneut.");
        }
    }

    private void readModel() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw refuse(
                        "Die Datei enthält eine DOCTYPE-Angabe, die CityGML nicht kennt. Entfernen Sie sie, oder laden Sie die Datei erneut.");
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                noteSystem();
                if (xml.getLocalName().equals("Building")) {
                    buildings++;
                    corners = 0;
                    Body building = new Body(attribute("id"));
                    readChildren(building, new Within(0, 0, ""));
                    if (corners == 0) {
                        throw refuse("Das Gebäude " + BadValue.quote(building.id())
                                + " hat keine Flächen. Verwenden Sie ein Gebäudemodell in LoD1 oder LoD2.");
                    }
                    hand(building, building.id(), Map.of());
                }
            }
        }
        if (buildings == 0 && system.isEmpty()) {
            throw new FallUnlesbar(file.name(), 0, Buildings.NO_BUILDINGS);
        }
    }

    /** A part goes by the name of its building, and has its function unless it states one. */
    private void hand(Body body, String id, Map<String, String> inherited) {
        Map<String, String> attributes = new HashMap<>(inherited);
        attributes.putAll(body.attributes());
        if (placement.near(body.shell().box())
                && (body.parts().isEmpty() || body.shell().hasBody())) {
            target.accept(body.shell().prism(id, buildings, attributes));
        }
        body.parts().forEach(part -> hand(part, id, attributes));
    }

    private void readChildren(Body body, Within at) throws XMLStreamException {
        if (at.depth() > MAX_DEPTH) {
            throw new XMLStreamException("too deep", xml.getLocation());
        }
        while (nextChild()) {
            String name = xml.getLocalName();
            if (name.equals("BuildingPart")) {
                Body part = new Body("");
                body.parts().add(part);
                readChildren(part, new Within(at.depth() + 1, 0, ""));
            } else if (FACES.contains(name)) {
                List<Coordinate[]> rings = rings();
                if (!rings.isEmpty()) {
                    body.shell().add(new BuildingShell.Face(at.lod(), at.surface(), rings));
                }
            } else if (name.equals("function") || name.equals("storeysAboveGround")) {
                body.attributes().putIfAbsent(name, text().toString().strip());
            } else if (PASSED_OVER.contains(name)) {
                skip();
            } else {
                readChildren(body, at.enter(name));
            }
        }
    }

    private List<Coordinate[]> rings() throws XMLStreamException {
        List<Coordinate[]> rings = new ArrayList<>();
        List<Coordinate> ring = new ArrayList<>();
        for (int depth = 1; depth > 0; ) {
            if (!nextChild()) {
                depth--;
                if (depth == 1 && !ring.isEmpty()) {
                    rings.add(ring.toArray(Coordinate[]::new));
                    ring.clear();
                }
            } else if (List.of("posList", "pos", "coordinates").contains(xml.getLocalName())) {
                readPoints(ring);
            } else {
                depth++;
            }
        }
        return rings;
    }

    private void readPoints(List<Coordinate> ring) throws XMLStreamException {
        double[] point = new double[attribute("srsDimension").equals("2") ? 2 : 3];
        CharSequence text = text();
        int count = 0;
        for (int from = 0, to = 0; to <= text.length(); to++) {
            if (to < text.length() && text.charAt(to) > ' ' && text.charAt(to) != ',') {
                continue;
            }
            if (to > from) {
                point[count] = Decimals.parse(text, from, to);
                if (!Double.isFinite(point[count++])) {
                    throw refuse(BadValue.quote(text.subSequence(from, to).toString())
                            + " ist keine Koordinate. Laden oder exportieren Sie die Datei erneut.");
                }
            }
            if (count == point.length) {
                Coordinate corner = placement.point(point[0], point[1]);
                corner.setZ(count == 3 ? point[2] : 0);
                ring.add(corner);
                count = 0;
                if (++corners > GeoLimits.CORNERS) {
                    throw refuse(
                            "Ein Gebäude hat mehr als " + GeoLimits.CORNERS + " Punkte. Verwenden Sie LoD1 oder LoD2.");
                }
            }
            from = to + 1;
        }
        if (count > 0) {
            throw refuse("Einem Punkt fehlt eine Koordinate. Laden oder exportieren Sie die Datei erneut.");
        }
    }

    /** Moves to the next start tag; false at an end tag. */
    private boolean nextChild() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            noteSystem();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private CharSequence text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT || text.length() > GeoLimits.PIECE) {
                throw new XMLStreamException("no plain value", xml.getLocation());
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text;
    }

    private void noteSystem() {
        String name = attribute("srsName");
        if (!name.isEmpty() && !name.equals(system)) {
            system = name;
            placement.declare(name);
        }
    }

    private String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    private FallUnlesbar refuse(String message) {
        return new FallUnlesbar(file.name(), xml.getLocation().getLineNumber(), message);
    }
}
