package de.pegelrecht.input.geo.building;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.Delivery;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.geo.Site;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the buildings and walls near a case in CityGML, a Shapefile or a GeoPackage. Their content tells the format. */
public final class Buildings {
    /** The endings by which a case names such a file. */
    public static final String EXTENSIONS = "gml|citygml|xml|shp|gpkg|zip|gz";

    static final String NO_BUILDINGS =
            "Die Datei enthält keine Gebäude in einer bekannten Form. Möglich sind CityGML, Shapefile und GeoPackage, auch in einem ZIP-Archiv.";
    static final String WRONG_GEOMETRY =
            "Die Ebene enthält Punkte, Bögen oder Körper. Exportieren Sie Gebäude als einfache Polygone und Wände als Linien.";

    private final Site site;
    private final @Nullable String layer;
    private final Consumer<MapObject> target;
    private boolean found;
    private String whereabouts = "";

    private Buildings(Site site, @Nullable String layer, Consumer<MapObject> target) {
        this.site = site;
        this.layer = layer;
        this.target = target;
    }

    /**
     * Hands on each object that touches the site, and refuses a file that has none.
     *
     * @param beside gives the side files by their ending
     * @param layer needed where a GeoPackage or an archive of Shapefiles has several
     */
    public static void read(
            InputFile file,
            Function<String, Optional<InputFile>> beside,
            @Nullable String layer,
            Site site,
            Consumer<MapObject> target) {
        Buildings reader = new Buildings(site, layer, target);
        Delivery.open(file, beside, delivery -> {
            for (InputFile member : delivery.archive() ? reader.members(file, delivery) : delivery.files()) {
                try {
                    reader.readOne(member, delivery);
                } catch (IOException e) {
                    throw Delivery.damaged(member);
                }
            }
        });
        if (!reader.found) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    "Die Datei enthält nichts, was näher als " + GeoLimits.MARGIN + " m am Fall liegt. "
                            + reader.whereabouts);
        }
    }

    /** Files of CityGML are tiles and all count; the others are layers, such as buildings and plots. */
    private List<InputFile> members(InputFile archive, Delivery delivery) throws IOException {
        List<InputFile> tiles = new ArrayList<>(delivery.withEnding("gml|citygml"));
        for (InputFile xml : delivery.withEnding("xml")) {
            if (Delivery.start(xml).contains("CityModel")) {
                tiles.add(xml);
            }
        }
        List<InputFile> layers = delivery.withEnding("shp|gpkg");
        if (layers.isEmpty() && !tiles.isEmpty()) {
            return tiles;
        }
        if (!tiles.isEmpty()
                || (layers.size() > 1 && !delivery.withEnding("gpkg").isEmpty())) {
            throw new FallUnlesbar(
                    archive.name(),
                    0,
                    "Das Archiv enthält mehrere Datensätze. Entpacken Sie es, und nennen Sie die Datei mit den Gebäuden.");
        }
        if (!delivery.withEnding("gpkg").isEmpty()) {
            return layers;
        }
        Map<String, InputFile> byName = new TreeMap<>();
        layers.forEach(one ->
                byName.put(Delivery.stem(one.name().substring(archive.name().length() + 1)), one));
        return List.of(requireNonNull(byName.get(layer(archive, byName.keySet(), layer))));
    }

    private void readOne(InputFile file, Delivery delivery) throws IOException {
        Placement placement = new Placement(site, file.name());
        Consumer<MapObject> noting = object -> {
            found = true;
            target.accept(object);
        };
        String start = Delivery.start(file);
        if (Shapefile.startsLikeOne(start)) {
            Shapefile.read(file, delivery, placement, noting);
        } else if (GeoPackage.startsLikeOne(start)) {
            GeoPackage.read(file, layer, placement, noting);
        } else if (start.matches("(?s)[^\\w]*<.*")) {
            CityGml.read(file, placement, noting);
        } else {
            throw new FallUnlesbar(file.name(), 0, NO_BUILDINGS);
        }
        whereabouts = placement.whereabouts();
    }

    /** The layer that the case names, or the only one. */
    static String layer(InputFile file, Collection<String> names, @Nullable String wanted) {
        if (names.isEmpty()) {
            throw new FallUnlesbar(file.name(), 0, NO_BUILDINGS);
        }
        List<String> fitting = names.stream()
                .filter(name -> wanted == null
                        || name.equalsIgnoreCase(wanted)
                        || InputFile.withoutFolder(name).equalsIgnoreCase(wanted))
                .toList();
        if (fitting.size() != 1) {
            throw new FallUnlesbar(
                    file.name(),
                    0,
                    (fitting.isEmpty()
                                    ? "Eine Ebene " + BadValue.quote(String.valueOf(wanted)) + " gibt es nicht. "
                                    : "Die Datei hat mehrere Ebenen. Nennen Sie neben „datei“ unter „ebene“ die mit den Gebäuden. ")
                            + BadValue.suggestion(requireNonNullElse(wanted, ""), names));
        }
        return fitting.get(0);
    }
}
