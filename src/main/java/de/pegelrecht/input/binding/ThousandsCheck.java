package de.pegelrecht.input.binding;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.input.tree.ErrorList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds coordinates such as 1.200 that were probably meant as 1200. Millimetres are common, so it objects only where the
 * large reading lies closer to some point of the case than the small one, or the small one shrinks a figure to nothing.
 * Only the plainest kind is an error; stored cases hold the others and must still open, so they are left to the rules.
 */
final class ThousandsCheck {
    private static final Pattern MILLIMETRES = Pattern.compile("[+-]?\\d+\\.\\d{3,}");
    private static final Pattern RADIATES = Pattern.compile("^(quellen|teilflaechen|vorhaben)|\\.fahrstreifen");

    /** In metres: a coordinate this far from all others does not belong to their site. */
    private static final double OFF_SITE = 100;

    /** In metres: no lane is shorter, and no area of a plan narrower. */
    private static final double SMALLEST_ANLAGE = 10;

    private static final double SHORTEST_QUELLE = 2;
    private static final double MAX_ASPECT_RATIO = 50;

    private record Suspect(Cursor at, double value) {
        double large() {
            return 1000 * value;
        }
    }

    private static final class Axis {
        private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        private final DoubleStream.Builder unambiguous = DoubleStream.builder();
        private final List<Suspect> suspects = new ArrayList<>();

        boolean largeIsCloser(Suspect suspect) {
            double middle = (suspect.value() + suspect.large()) / 2;
            return suspect.value() > 0 ? all.getMax() > middle : all.getMin() < middle;
        }

        boolean showsMillimetres() {
            return suspects.stream()
                    .anyMatch(suspect -> Math.max(suspect.large() - all.getMax(), all.getMin() - suspect.large())
                            > Koordinaten.GROESSTE_ENTFERNUNG);
        }

        /** In a case that has millimetres anyway, the small reading must also stand apart. */
        List<Suspect> ambiguous(boolean hasMillimetres) {
            List<Suspect> closer = suspects.stream().filter(this::largeIsCloser).toList();
            if (closer.isEmpty() || !hasMillimetres) {
                return closer;
            }
            TreeSet<Double> certain = Stream.concat(
                            unambiguous.build().boxed(),
                            suspects.stream()
                                    .filter(suspect -> !largeIsCloser(suspect))
                                    .map(Suspect::value))
                    .collect(Collectors.toCollection(TreeSet::new));
            return closer.stream()
                    .filter(suspect ->
                            distance(certain, suspect.value()) > Math.max(OFF_SITE, distance(certain, suspect.large())))
                    .toList();
        }
    }

    private final List<Axis> axes = List.of(new Axis(), new Axis());
    private final List<Suspect> shrunk = new ArrayList<>();

    private boolean hasDecimalPoint;
    private boolean hasMillimetres;

    /** Reads one coordinate; {@code axis} is 0 for east and 1 for north. */
    double read(Cursor at, int axis) {
        double value = NumberReader.number(at.text(), Range.COORDINATE);
        axes.get(axis).all.accept(value);
        if (at.text().indexOf('.') >= 0) {
            String digits = digits(at);
            if (NumberReader.THOUSANDS.matcher(digits).matches()) {
                axes.get(axis).suspects.add(new Suspect(at, value));
                return value;
            }
            hasDecimalPoint = true;
            hasMillimetres = hasMillimetres || MILLIMETRES.matcher(digits).matches();
        }
        axes.get(axis).unambiguous.accept(value);
        return value;
    }

    /** Right after the points of a line or ring are read. What radiates by its length or area must not shrink. */
    void checkFigure(Cursor figure, List<Punkt> points, boolean ring) {
        boolean quelle = figure.path().startsWith("quellen");
        if (points.isEmpty() || !RADIATES.matcher(figure.path()).find()) {
            return;
        }
        Envelope box = new Envelope();
        points.forEach(punkt -> box.expandToInclude(punkt.x(), punkt.y()));
        double[] extents = {box.getWidth(), box.getHeight()};
        for (int axis = 0; axis < extents.length; axis++) {
            double size = ring ? extents[axis] : Math.hypot(extents[0], extents[1]);
            double smallest = !quelle ? SMALLEST_ANLAGE : ring ? extents[1 - axis] / MAX_ASPECT_RATIO : SHORTEST_QUELLE;
            List<Suspect> previous = axes.get(axis).suspects;
            if (extents[axis] > 0 && size < smallest && !previous.isEmpty()) {
                Suspect last = previous.get(previous.size() - 1);
                if (last.at().path().startsWith(figure.path() + "[")) {
                    shrunk.add(last);
                }
            }
        }
    }

    /** After all points are read: refuses those in a case where no other coordinate has a decimal point. */
    void report(ErrorList errors) {
        if (!hasDecimalPoint) {
            axes.stream()
                    .flatMap(axis -> axis.ambiguous(false).stream())
                    .map(Suspect::at)
                    .forEach(at -> errors.report(
                            at, NumberReader.ambiguous(at.text(), digits(at)).message()));
        }
    }

    /** The doubts that remain in a case without errors. */
    List<CoordinateDoubt> doubts(Cursor root) {
        boolean precise = hasMillimetres || axes.stream().anyMatch(Axis::showsMillimetres);
        return Stream.concat(
                        axes.stream().flatMap(axis -> axis.ambiguous(precise).stream()),
                        precise ? Stream.empty() : shrunk.stream())
                .map(Suspect::at)
                .distinct()
                .limit(CaseLimits.ERRORS)
                .map(at -> new CoordinateDoubt(
                        at.path(),
                        entryName(root, at.path()),
                        at.text(),
                        digits(at).replace(".", ""),
                        digits(at) + "0"))
                .toList();
    }

    /** The name of the list entry in which the path lies, or the label of its key. */
    private static String entryName(Cursor root, String path) {
        String[] parts = path.split("[\\[\\]]", 3);
        return root.child(parts[0]).elements().stream()
                .skip(Integer.parseInt(parts[1]))
                .findFirst()
                .map(entry -> entry.child("id"))
                .filter(id -> !id.isBlank())
                .map(Cursor::text)
                .orElseGet(() -> KeyLabel.path("", parts[0]));
    }

    private static double distance(NavigableSet<Double> values, double value) {
        return Stream.of(values.floor(value), values.ceiling(value))
                .filter(Objects::nonNull)
                .mapToDouble(neighbour -> Math.abs(neighbour - value))
                .min()
                .orElse(0);
    }

    private static String digits(Cursor at) {
        return at.text().replace('−', '-').replace('–', '-').replaceFirst("\\s*m$", "");
    }
}
