package de.pegelrecht.akustik.daempfung;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

class FlaechenintegralTest {
    private static final Punkt URSPRUNG = new Punkt(0, 0, null);

    @Property(seed = "1", tries = 40)
    void aConcaveAreaWithAHoleAgreesWithAGridSum(
            @ForAll @Size(9) List<@IntRange(min = 30, max = 100) Integer> radien,
            @ForAll @IntRange(min = 110, max = 600) int abstand) {
        double[][] aussen = stern(radien, abstand);
        double[][] loch = stern(List.of(20, 8, 20, 15), abstand);
        double zelle = 0.2;
        double summe = 0;
        for (int i = 0; i < 1000; i++) {
            for (int j = 0; j < 1000; j++) {
                double x = abstand - 100 + (i + 0.5) * zelle;
                double y = -100 + (j + 0.5) * zelle;
                if (innen(aussen, x, y) && !innen(loch, x, y)) {
                    summe += zelle * zelle / (4 * Math.PI * (x * x + y * y));
                }
            }
        }
        Polygon flaeche = Grundriss.FABRIK.createPolygon(ring(aussen), new LinearRing[] {ring(loch)});
        assertThat(Flaechenintegral.abstandsmass(flaeche, URSPRUNG)).isCloseTo(-10 * Math.log10(summe), within(0.005));
    }

    @Property(seed = "2")
    void shiftingTurningAndReversingChangeNothing(
            @ForAll @Size(9) List<@IntRange(min = 30, max = 100) Integer> radien,
            @ForAll @IntRange(min = 101, max = 5000) int abstand,
            @ForAll @DoubleRange(max = 6.28) double winkel) {
        Polygon flaeche = Grundriss.FABRIK.createPolygon(ring(stern(radien, abstand)));
        Punkt utm = new Punkt(32_477_000.25, 5_550_000.75, null);
        Geometry bewegt = AffineTransformation.rotationInstance(winkel)
                .translate(utm.x(), utm.y())
                .transform(flaeche);
        double soll = Flaechenintegral.abstandsmass(flaeche, URSPRUNG);
        assertThat(Flaechenintegral.abstandsmass(bewegt, utm)).isCloseTo(soll, within(1e-6));
        assertThat(Flaechenintegral.abstandsmass(bewegt.reverse(), utm)).isCloseTo(soll, within(1e-6));
    }

    /** Between two similar rings around the point, the integral is 2π ln(outer / inner), whatever their shape. */
    @Property(seed = "3")
    void aFrameAroundThePointHasItsClosedForm(@ForAll @DoubleRange(min = 0.01, max = 900) double innen) {
        Polygon rahmen = Grundriss.FABRIK.createPolygon(quadrat(0, 1000), new LinearRing[] {quadrat(0, innen)});
        assertThat(Flaechenintegral.abstandsmass(rahmen, new Punkt(0, 0, 5.0)))
                .isCloseTo(-10 * Math.log10(Math.log(1000 / innen) / 2), within(1e-6));
    }

    @Property(seed = "4")
    void farAwaySmallAreasArePointSourcesAndAddUp(@ForAll @IntRange(min = 100, max = 50_000) int abstand) {
        Geometry zwei = Grundriss.FABRIK.createMultiPolygon(new Polygon[] {
            Grundriss.FABRIK.createPolygon(quadrat(abstand, 0.5)),
            Grundriss.FABRIK.createPolygon(quadrat(-abstand, 0.5))
        });
        assertThat(Flaechenintegral.abstandsmass(zwei, URSPRUNG))
                .isCloseTo(10 * Math.log10(4 * Math.PI * abstand * abstand / 2), within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10})
    void aPointInTheAreaOrOnItsEdgeIsRefused(double mitte) {
        Polygon flaeche = Grundriss.FABRIK.createPolygon(quadrat(mitte, 10));
        assertThatThrownBy(() -> Flaechenintegral.abstandsmass(flaeche, URSPRUNG))
                .isInstanceOf(IllegalArgumentException.class);
    }

    /** A closed ring around (mitte, 0), turned so that no edge runs along the grid. */
    private static double[][] stern(List<Integer> radien, double mitte) {
        double[][] ecken = new double[radien.size() + 1][];
        for (int i = 0; i < radien.size(); i++) {
            double winkel = 0.1 + 2 * Math.PI * i / radien.size();
            ecken[i] = new double[] {mitte + radien.get(i) * Math.cos(winkel), radien.get(i) * Math.sin(winkel)};
        }
        ecken[radien.size()] = ecken[0];
        return ecken;
    }

    private static boolean innen(double[][] ecken, double x, double y) {
        boolean innen = false;
        for (int i = 1; i < ecken.length; i++) {
            double[] a = ecken[i - 1];
            double[] b = ecken[i];
            innen ^= (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]);
        }
        return innen;
    }

    private static LinearRing quadrat(double mitte, double halb) {
        return ring(new double[][] {
            {mitte - halb, -halb},
            {mitte + halb, -halb},
            {mitte + halb, halb},
            {mitte - halb, halb},
            {mitte - halb, -halb}
        });
    }

    private static LinearRing ring(double[][] ecken) {
        return Grundriss.FABRIK.createLinearRing(Arrays.stream(ecken)
                .map(ecke -> new Coordinate(ecke[0], ecke[1]))
                .toArray(Coordinate[]::new));
    }
}
