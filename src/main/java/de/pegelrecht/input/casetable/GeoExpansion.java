package de.pegelrecht.input.casetable;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.input.binding.Attachments;
import de.pegelrecht.input.binding.Binder;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.geo.Delivery;
import de.pegelrecht.input.geo.GeoLimits;
import de.pegelrecht.input.geo.Placement;
import de.pegelrecht.input.geo.Site;
import de.pegelrecht.input.geo.building.Buildings;
import de.pegelrecht.input.geo.building.MapObject;
import de.pegelrecht.input.geo.grid.Grids;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.TableOrigin;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Reads the geodata that a case names. It comes after the tables, since only what lies near their rows is kept. */
public final class GeoExpansion {
    private static final String OBSTACLES = "hindernisse";
    private static final String TERRAIN = "gelaende";

    private final ErrorList errors;
    private final Attachments attachments;
    private final Binder binder;
    private final IdentityHashMap<CaseNode, Object> derived = new IdentityHashMap<>();

    public GeoExpansion(String file, Attachments attachments) {
        this.attachments = attachments;
        errors = new ErrorList(file);
        binder = new Binder(errors, attachments, List.of(), Set.of(), Quellenkatalog.KEINER);
    }

    /** The case with its buildings as entries. Geodata are also kept round {@code more}, which may be empty. */
    public CaseNode expand(Cursor root, Class<?> model, Envelope more) {
        Cursor obstacles = root.child(OBSTACLES);
        Cursor grids = root.child(TERRAIN + ".datei");
        boolean withBuildings = RecordKeys.of(model).field(OBSTACLES) != null
                && obstacles.elements().stream().anyMatch(GeoExpansion::namesBuildings);
        boolean withGrids = RecordKeys.of(model).field(TERRAIN) != null
                && grids.elements().stream().anyMatch(tile -> !tile.isBlank());
        if (!withBuildings && !withGrids) {
            return root.node();
        }
        Envelope box = CaseExtent.of(root, model, Set.of(OBSTACLES, TERRAIN, "bodenflaechen"));
        box.expandToInclude(more);
        box.expandToInclude(CaseExtent.ofNamedBuildings(root));
        includeNamedBuildings(root, box);
        Cursor whole = root;
        Cursor first = withBuildings ? obstacles : grids;
        if (errors.size() == 0 && isUsable(box, first)) {
            box.expandBy(GeoLimits.MARGIN);
            Site site = new Site(box);
            attachments.systems().forEach((file, system) -> attempt(first, () -> site.note(file, system)));
            if (withBuildings) {
                CaseNode entries =
                        buildings(obstacles, site, !root.child(TERRAIN).isBlank());
                whole = root.with(root.mapping("").with(OBSTACLES, entries));
            }
            // Obstacles and earthworks stand on the ground too, and may reach beyond the margin.
            site.widen(CaseExtent.of(whole, model, Set.of("bodenflaechen")));
            if (withGrids && isUsable(site.box(), grids)) {
                terrain(root.child(TERRAIN).node(), grids, site);
            }
        }
        errors.throwIfAny();
        return whole.node();
    }

    /** For the blocks of the expanded case, the value of their component that is no key. */
    public IdentityHashMap<CaseNode, Object> derived() {
        return derived;
    }

    private static boolean namesBuildings(Cursor at) {
        return GeoReference.standsFor(at.node(), Hindernisangabe.class);
    }

    /** A place may be a building and have no coordinates, so a first pass looks for it further afield. */
    private void includeNamedBuildings(Cursor root, Envelope box) {
        Set<String> names = CaseExtent.named(root).gebaeude().stream()
                .flatMap(name -> Stream.of(name, name.replaceFirst(" \\(\\d+\\)$", "")))
                .collect(Collectors.toSet());
        if (names.isEmpty() || box.isNull()) {
            return;
        }
        Envelope afield = box.copy();
        afield.expandBy(GeoLimits.SEARCH);
        for (Cursor at : root.child(OBSTACLES).elements()) {
            if (namesBuildings(at)) {
                withReference(at, reference -> {
                    BuildingEntries entries = new BuildingEntries(reference, false, new BuildingEntries.Taken());
                    read(at, reference, new Site(afield), object -> {
                        if (names.contains(entries.name(object))) {
                            box.expandToInclude(object.plan().getEnvelopeInternal());
                        }
                    });
                });
            }
        }
    }

    private boolean isUsable(Envelope box, Cursor at) {
        if (box.isNull()) {
            errors.report(
                    at,
                    "Aus Geodaten wird gelesen, was in der Nähe des Falls liegt, doch er nennt keine lesbaren Koordinaten. Geben Sie die Lage der Immissionsorte und Quellen an, zum Beispiel [398010, 5757010, 4].");
        } else if (box.maxExtent() > GeoLimits.SPAN) {
            errors.report(
                    at,
                    "Die Koordinaten des Falls reichen von " + Placement.text(box.getMinX(), box.getMinY()) + " bis "
                            + Placement.text(box.getMaxX(), box.getMaxY()) + ", also über mehr als "
                            + GeoLimits.SPAN / 1000
                            + " km. Schreiben Sie alle gleich: Ost vor Nord, und alle mit oder alle ohne Zonennummer.");
        }
        return !box.isNull() && box.maxExtent() <= GeoLimits.SPAN;
    }

    private CaseNode buildings(Cursor list, Site site, boolean onTerrain) {
        BuildingEntries.Taken taken = new BuildingEntries.Taken();
        List<CaseNode> entries = new ArrayList<>();
        for (Cursor at : list.elements()) {
            if (namesBuildings(at)) {
                withReference(at, reference -> {
                    BuildingEntries found = new BuildingEntries(reference, onTerrain, taken);
                    read(at, reference, site, found::take);
                    entries.addAll(found.finish(derived));
                });
            } else {
                entries.add(at.node());
            }
        }
        return new CaseNode.Sequence(list.node().line(), entries);
    }

    private void withReference(Cursor at, Consumer<GeoReference> reader) {
        int before = errors.size();
        GeoReference reference = binder.read(TableExpansion.asBlock(at), GeoReference.class);
        if (reference != null && errors.size() == before) {
            attempt(at, () -> reader.accept(reference));
        }
    }

    private void read(Cursor at, GeoReference reference, Site site, Consumer<MapObject> target) {
        String name = TableExpansion.asBlock(at).child("datei").text();
        String layer = reference.ebene() != null
                ? reference.ebene()
                : reference.table().blatt();
        Buildings.read(reference.table().datei(), beside(name), layer, site, target);
    }

    private void terrain(CaseNode block, Cursor tiles, Site site) {
        int before = errors.size();
        Grids grids = new Grids(site);
        for (Cursor at : tiles.elements()) {
            InputFile tile = binder.read(at, InputFile.class);
            if (tile != null) {
                attempt(at, () -> grids.add(tile, beside(at.text())));
            }
        }
        if (errors.size() == before) {
            attempt(tiles, () -> derived.put(block, grids.join()));
        }
    }

    private Function<String, Optional<InputFile>> beside(String name) {
        return ending -> attachments
                .findIfPresent(Delivery.stem(name) + "." + ending)
                .or(() -> attachments.findIfPresent(Delivery.stem(name) + "." + ending.toUpperCase(Locale.ROOT)));
    }

    /** What is wrong with a named file becomes an error of the case. */
    private void attempt(Cursor at, Runnable reader) {
        try {
            reader.run();
        } catch (BadValue e) {
            errors.report(at, e.message());
        } catch (FallUnlesbar e) {
            e.fehler()
                    .forEach(error -> errors.report(new TableOrigin(e.datei(), "").at(error.zeile()), error.meldung()));
        }
    }
}
