package de.pegelrecht.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import java.awt.geom.Path2D;
import java.nio.FloatBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class IsolinesTest {
    private static final Kartenraster GRID = new Kartenraster(100, 200, 10, 5, 4);

    /** Whatever the saddles and holes, the colour under a cell's centre is that of its level. */
    @Property(seed = "17", tries = 300)
    void anAreaHoldsExactlyTheLouderCells(@ForAll @Size(20) List<@IntRange(min = 0, max = 9) Integer> levels) {
        FloatBuffer values = FloatBuffer.allocate(20);
        levels.forEach(level -> values.put(level == 0 ? Float.NaN : level));
        Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Coordinate[] ring : new LevelBands(
                        new Laermkarte(null, GRID, values, new BitSet(), null, new Lageskizze(), List.of(), List.of()))
                .above(4.5)) {
            assertThat(ring[0]).isEqualTo(ring[ring.length - 1]);
            area.moveTo(ring[0].x, ring[0].y);
            Stream.of(ring).forEach(point -> area.lineTo(point.x, point.y));
        }
        for (int cell = 0; cell < 20; cell++) {
            int row = cell / 5;
            if (levels.get(cell) > 0) {
                assertThat(area.contains(GRID.x(cell % 5), GRID.y(row))).isEqualTo(levels.get(cell) > 4);
            }
        }
    }

    @Test
    void aLineEndsAtACellWithoutAValue() {
        List<Coordinate[]> lines = new Isolines(GRID, cell -> cell == 16 ? Double.NaN : cell % 5).at(1.25);
        assertThat(lines).hasSize(1);
        assertThat(lines.get(0))
                .containsExactlyInAnyOrder(
                        new Coordinate(117.5, 235), new Coordinate(117.5, 225), new Coordinate(117.5, 215));
    }

    /** The weights of red, green and blue span those of normal eyes, of eyes weak in red or in green, and of a grey copy. */
    @Test
    void eachColourIsDarkerThanTheLastWhateverConesAnEyeLacks() {
        for (double[] weights :
                new double[][] {{0.21, 0.72, 0.07}, {0.11, 0.79, 0.10}, {0.28, 0.70, 0.02}, {0.30, 0.59, 0.11}}) {
            double[] lightness = LevelBands.COLOURS.stream()
                    .mapToDouble(colour -> lightness(colour, weights))
                    .toArray();
            for (int i = 1; i < lightness.length; i++) {
                assertThat(lightness[i - 1] - lightness[i]).isGreaterThan(4.5);
            }
        }
    }

    /** CIE L*, from 0 to 100. */
    private static double lightness(String colour, double[] weights) {
        double luminance = 0;
        for (int i = 0; i < 3; i++) {
            luminance +=
                    weights[i] * Math.pow(Integer.parseInt(colour.substring(1 + 2 * i, 3 + 2 * i), 16) / 255.0, 2.2);
        }
        return 116 * Math.cbrt(luminance) - 16;
    }
}
