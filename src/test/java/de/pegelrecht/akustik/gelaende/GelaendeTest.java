package de.pegelrecht.akustik.gelaende;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GelaendeTest {
    private static final double OST = 398_000;
    private static final double NORD = 5_757_000;

    @Property(tries = 100, seed = "1")
    void aTiltedPlaneIsExactAsAGridAndAsTriangles(@ForAll long saat) {
        Random zufall = new Random(saat);
        float[] hoehen = new float[21 * 21];
        IntStream.range(0, hoehen.length)
                .forEach(i ->
                        hoehen[i] = (float) aufEbene(i % 21 * 5, i / 21 * 5).z());
        List<Raumpunkt> punkte =
                new ArrayList<>(List.of(aufEbene(0, 0), aufEbene(100, 0), aufEbene(100, 100), aufEbene(0, 100)));
        IntStream.range(0, 30).forEach(i -> punkte.add(aufEbene(100 * zufall.nextDouble(), 100 * zufall.nextDouble())));
        Raumpunkt von = aufEbene(40 * zufall.nextDouble(), 100 * zufall.nextDouble());
        Raumpunkt nach = aufEbene(60 + 40 * zufall.nextDouble(), 100 * zufall.nextDouble());

        for (Gelaende gelaende :
                List.of(new Hoehenraster(OST, NORD, 5, 21, hoehen), new Dreiecksnetz(List.of(), punkte))) {
            assertThat(gelaende.unter(von)).isCloseTo(von.z(), within(1e-3));
            List<Double> anteile = new ArrayList<>();
            gelaende.schneide(nach, von, (anteil, hoehe) -> {
                anteile.add(anteil);
                assertThat(hoehe).isCloseTo(nach.richtung(von, anteil).z(), within(1e-3));
            });
            assertThat(anteile).isNotEmpty().isSorted().allMatch(anteil -> anteil > 0 && anteil < 1);
        }
    }

    @Property(tries = 200, seed = "2")
    void aGridPassesOverNoPointAboveTheHeightThatIsAskedFor(@ForAll long saat) {
        Random zufall = new Random(saat);
        float[] hoehen = new float[150 * 210];
        for (int i = 0; i < 400; i++) {
            hoehen[zufall.nextInt(hoehen.length)] = i % 4 == 0 ? Float.NaN : 9;
        }
        Gelaende raster = new Hoehenraster(0, 0, 1, 150, hoehen);
        Raumpunkt von = new Raumpunkt(190 * zufall.nextDouble() - 20, 250 * zufall.nextDouble() - 20, 0);
        Raumpunkt nach = new Raumpunkt(150 * zufall.nextDouble(), 210 * zufall.nextDouble(), 0);
        Map<Double, Double> alle = new TreeMap<>();
        Map<Double, Double> hohe = new TreeMap<>();

        raster.schneide(von, nach, alle::put);
        raster.schneide(von, nach, new Gelaende.Schnitt() {
            @Override
            public void nimm(double anteil, double hoehe) {
                hohe.put(anteil, hoehe);
            }

            @Override
            public boolean braucht(double ab, double bis, double hoechste) {
                return hoechste > 0;
            }
        });

        assertThat(hohe.values().stream().filter(hoehe -> hoehe > 0).toList())
                .isEqualTo(alle.values().stream().filter(hoehe -> hoehe > 0).toList());
    }

    /** Without the line, the short diagonal between the two low points would cut through the ridge. */
    @Test
    void aLineIsAnEdgeOfTheTriangles() {
        Gelaende grat = new Dreiecksnetz(
                List.of(List.of(new Raumpunkt(-100, 0, 10), new Raumpunkt(100, 0, 10))),
                List.of(new Raumpunkt(0, -10, 0), new Raumpunkt(0, 10, 0)));

        assertThat(grat.hoehe(0, 0)).isCloseTo(10, within(1e-6));
        assertThat(grat.hoehe(0, 5)).isCloseTo(5, within(1e-6));
    }

    @Test
    void whatLiesOutsideOrInAHoleHasNoHeight() {
        Gelaende raster = new Hoehenraster(0, 0, 2, 3, new float[] {7, Float.NaN, 7});
        Gelaende gerade = new Dreiecksnetz(List.of(List.of(new Raumpunkt(0, 0, 1), new Raumpunkt(9, 0, 1))), List.of());

        assertThat(List.of(raster.hoehe(-0.9, 0.9), raster.hoehe(0.9, 0), raster.hoehe(4.9, 0)))
                .containsOnly(7.0);
        assertThat(List.of(raster.hoehe(-1.1, 0), raster.hoehe(2, 0), raster.hoehe(0, 1.1), gerade.hoehe(1, 0)))
                .containsOnly(Double.NaN);
        assertThatThrownBy(() -> raster.unter(new Raumpunkt(2, 0, 4))).isInstanceOf(Gelaende.Ausserhalb.class);
    }

    private static Raumpunkt aufEbene(double x, double y) {
        return new Raumpunkt(OST + x, NORD + y, 70 + 0.1 * x - 0.05 * y);
    }
}
