package de.pegelrecht.report.chart;

import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;

/** Lines of equal level between the centres of cells, by marching squares. They end where a cell has no value. */
public record Isolines(Kartenraster grid, IntToDoubleFunction values) {
    public static final int STEP = 5;

    /** In metres. A closed line ends on its first point. */
    public List<Coordinate[]> at(double level) {
        Map<Integer, Integer> next = new LinkedHashMap<>();
        double[] corners = new double[4];
        for (int row = 0; row + 1 < grid.zeilen(); row++) {
            for (int column = 0; column + 1 < grid.spalten(); column++) {
                cross(row * grid.spalten() + column, level, corners, next);
            }
        }
        Set<Integer> continued = new HashSet<>(next.values());
        List<Integer> starts = new ArrayList<>(next.keySet());
        // Open lines first, so that each is followed from its beginning.
        starts.sort(Comparator.comparing(continued::contains));
        List<Coordinate[]> lines = new ArrayList<>();
        for (Integer start : starts) {
            List<Coordinate> line = new ArrayList<>();
            for (Integer edge = next.containsKey(start) ? start : null; edge != null; edge = next.remove(edge)) {
                line.add(crossing(edge, level));
            }
            if (!line.isEmpty()) {
                lines.add(line.toArray(Coordinate[]::new));
            }
        }
        return lines;
    }

    /** Goes clockwise round the square right of and below a cell. A cell's edge east is 2 × its number, that south one more. */
    private void cross(int cell, double level, double[] corners, Map<Integer, Integer> next) {
        int below = cell + grid.spalten();
        corners[0] = values.applyAsDouble(cell);
        corners[1] = values.applyAsDouble(cell + 1);
        corners[2] = values.applyAsDouble(below + 1);
        corners[3] = values.applyAsDouble(below);
        double middle = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
        for (int in = 0; in < 4 && !Double.isNaN(middle); in++) {
            if (corners[in] <= level && corners[(in + 1) % 4] > level) {
                // The direction matters only on a saddle, where the middle says which corners hang together.
                int turn = middle > level ? 3 : 1;
                int out = (in + turn) % 4;
                while (corners[out] <= level || corners[(out + 1) % 4] > level) {
                    out = (out + turn) % 4;
                }
                int[] edges = {2 * cell, 2 * cell + 3, 2 * below, 2 * cell + 1};
                next.put(edges[in], edges[out]);
            }
        }
    }

    private Coordinate crossing(int edge, double level) {
        int cell = edge / 2;
        int row = cell / grid.spalten();
        int column = cell % grid.spalten();
        boolean east = edge % 2 == 0;
        double from = values.applyAsDouble(cell);
        double share = (level - from) / (values.applyAsDouble(east ? cell + 1 : cell + grid.spalten()) - from);
        return new Coordinate(grid.x(column + (east ? share : 0)), grid.y(row + (east ? 0 : share)));
    }
}
