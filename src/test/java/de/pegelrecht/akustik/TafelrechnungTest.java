package de.pegelrecht.akustik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TafelrechnungTest {
    private static final Tafelrechnung TAFEL =
            new Tafelrechnung(List.of(1.0, 1.3, 1.6, 2.0, 2.5, 3.2, 4.0, 5.0, 6.3, 7.9));

    @Property(seed = "1")
    void theTableStaysWithinOneDecibelOfTheExactValue(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -10, max = 120) Integer> ganze) {
        List<Double> pegel = ganze.stream().map(Integer::doubleValue).toList();
        double exakt = 10
                * Math.log10(ganze.stream()
                        .mapToDouble(wert -> Math.pow(10, wert / 10.0))
                        .sum());
        assertThat(TAFEL.summe(pegel)).isCloseTo(exakt, within(1.0));
        assertThat(TAFEL.mittel(pegel)).isCloseTo(exakt - 10 * Math.log10(pegel.size()), within(1.0));
    }

    @Property(seed = "3")
    void aSilentPartChangesNoSum(@ForAll @Size(min = 1, max = 6) List<@IntRange(min = 35, max = 90) Integer> ganze) {
        List<Double> pegel = ganze.stream().map(Integer::doubleValue).toList();
        assertThat(TAFEL.summe(Stream.concat(pegel.stream(), Stream.of(0.0)).toList()))
                .isEqualTo(TAFEL.summe(pegel));
    }

    @Property(seed = "2")
    void aSingleLevelStaysAsItIs(@ForAll @IntRange(min = -10, max = 140) int pegel) {
        assertThat(TAFEL.mittel(List.of((double) pegel))).isEqualTo(pegel);
        assertThat(TAFEL.summe(List.of((double) pegel))).isEqualTo(pegel);
    }
}
