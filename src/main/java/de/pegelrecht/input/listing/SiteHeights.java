package de.pegelrecht.input.listing;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Gelaendeangabe;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.input.listing.CaseNumbers.CaseNumber;
import de.pegelrecht.input.listing.CaseNumbers.Slot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Measures a case's heights against its ground, since alone they seldom show a slip. */
final class SiteHeights {
    /** In metres: how far round a point of the terrain its slopes are followed. */
    private static final int FARTHEST = 64;

    private static final int DIRECTIONS = 8;
    /** A height above the sea may come from a survey that has the ground this much lower. */
    private static final double SURVEY = 1;

    private record Height(Slot slot, String what, double x, double y, double value) {}

    private record Spot(Slot slot, double x, double y, double z) {}

    private final List<Height> heights = new ArrayList<>();
    private @Nullable Oertlichkeit site;

    void site(Oertlichkeit oertlichkeit) {
        site = oertlichkeit;
    }

    /** A point whose third number counts from the ground. */
    void point(Slot slot, Punkt punkt) {
        if (punkt.hoehe() != null) {
            height(slot, punkt.x(), punkt.y(), punkt.hoehe());
        }
    }

    void height(Slot slot, double x, double y, double value) {
        String key = slot.key();
        if (key.startsWith("immissionsorte.")) {
            heights.add(new Height(slot, "ort", x, y, value));
        } else if (key.startsWith("quellen.")) {
            heights.add(new Height(slot, "quelle", x, y, value));
        } else if (key.contains("strassen") || key.contains("gleise")) {
            heights.add(new Height(slot, "fahrweg", x, y, value));
        }
    }

    List<CaseNumber> measures() {
        Gelaende ground = site == null ? Gelaende.EBEN : site.relief();
        List<CaseNumber> all = new ArrayList<>();
        heights.forEach(height -> aboveTheSea(height, ground, all));
        heights.forEach(height ->
                all.add(measure(height.slot(), height.value(), "ueber_boden." + height.what(), height.value())));
        if (site != null) {
            for (int i = 0; i < site.hindernisse().size(); i++) {
                obstacle(site.hindernisse().get(i), "hindernisse[" + i + "].", ground, all);
            }
            if (site.gelaende() != null) {
                terrain(site.gelaende(), ground, all);
            }
        }
        return all;
    }

    /** On terrain, a height looks absolute if the ground's own height makes up most of it. */
    private static void aboveTheSea(Height height, Gelaende ground, List<CaseNumber> all) {
        double base = ground.hoehe(height.x(), height.y());
        if (ground == Gelaende.EBEN) {
            all.add(measure(height.slot(), height.value(), "ohne_gelaende." + height.what(), height.value()));
        } else if (height.value() >= base - SURVEY && height.value() < 2 * base) {
            all.add(measure(height.slot(), height.value(), "wie_gelaende." + height.what(), height.value()));
        }
    }

    private static void obstacle(Hindernisangabe one, String path, Gelaende ground, List<CaseNumber> all) {
        String key = one.hoehe() != null ? "hoehe" : "oberkante";
        Slot slot = new Slot(path + key, "hindernisse." + key, one.id(), Unit.METRE);
        String what = one.linie() != null ? "wand" : "gebaeude";
        Coordinate[] corners = one.grundriss().getCoordinates();
        if (one.hoehe() != null) {
            Stream.of(corners).forEach(at -> aboveTheSea(new Height(slot, what, at.x, at.y, one.hoehe()), ground, all));
            all.add(measure(slot, one.hoehe(), "ueber_boden." + what, one.hoehe()));
        } else if (ground == Gelaende.EBEN) {
            double top = Collections.max(one.oberkante());
            all.add(measure(slot, top, "ohne_gelaende.oberkante", top));
        } else {
            for (int i = 0; i < corners.length; i++) {
                double top = one.oberkante().get(Math.min(i, one.oberkante().size() - 1));
                all.add(measure(slot, top, "ueber_boden." + what, top - ground.hoehe(corners[i].x, corners[i].y)));
            }
        }
    }

    private static void terrain(Gelaendeangabe given, Gelaende ground, List<CaseNumber> all) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < given.linien().size(); i++) {
            for (Punkt punkt : given.linien().get(i).punkte()) {
                spots.add(spot("linien", i, punkt));
            }
        }
        for (int i = 0; i < given.punkte().size(); i++) {
            spots.add(spot("punkte", i, given.punkte().get(i)));
        }
        if (spots.isEmpty()) {
            return;
        }
        // A slope has two ends; the slip is more likely at the one that is far from the other heights.
        double[] steep =
                spots.stream().mapToDouble(spot -> steepness(spot, ground)).toArray();
        double worst = DoubleStream.of(steep).max().orElseThrow();
        double median = spots.stream().mapToDouble(Spot::z).sorted().toArray()[(spots.size() - 1) / 2];
        IntStream.range(0, steep.length)
                .filter(i -> steep[i] >= worst / 2)
                .mapToObj(spots::get)
                .max(Comparator.comparingDouble(spot -> Math.abs(spot.z() - median)))
                .ifPresent(spot -> all.add(measure(spot.slot(), spot.z(), "gelaende.steilwand", worst)));
        Gelaende before = given.raster();
        if (before != null) {
            spots.forEach(spot -> all.add(measure(
                    spot.slot(), spot.z(), "gelaende.erdbau", Math.abs(spot.z() - before.hoehe(spot.x(), spot.y())))));
        } else {
            Spot top = Collections.max(spots, Comparator.comparingDouble(Spot::z));
            spots.stream()
                    .filter(spot -> !spot.slot().equals(top.slot()))
                    .mapToDouble(Spot::z)
                    .max()
                    .ifPresent(next -> all.add(measure(top.slot(), top.z(), "gelaende.kuppe", top.z() - next)));
        }
    }

    private static Spot spot(String key, int index, Punkt punkt) {
        return new Spot(
                new Slot("gelaende." + key + "[" + index + "]", "gelaende." + key, "", Unit.METRE),
                punkt.x(),
                punkt.y(),
                requireNonNull(punkt.hoehe()));
    }

    /** The metres by which the ground round a point rises or falls more than a slope of 1 in 1. */
    private static double steepness(Spot spot, Gelaende ground) {
        double worst = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double east = StrictMath.cos(2 * Math.PI * i / DIRECTIONS);
            double north = StrictMath.sin(2 * Math.PI * i / DIRECTIONS);
            for (int metres = 1; metres <= FARTHEST; metres *= 2) {
                double excess =
                        Math.abs(spot.z() - ground.hoehe(spot.x() + metres * east, spot.y() + metres * north)) - metres;
                if (excess > worst) {
                    worst = excess;
                }
            }
        }
        return worst;
    }

    private static CaseNumber measure(Slot slot, double stated, String key, double measured) {
        return new CaseNumber(slot, stated, key, Math.rint(measured * 100) / 100);
    }
}
