package de.pegelrecht.regelwerk.talaerm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.SampleCases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ErsatzmessungTest {
    /** In the free field only the two distances count, whatever the prognosis took the source to be. */
    @Property(tries = 20, seed = "34")
    void aSingleSourceFallsOffFromTheReadingWithTheDistance(
            @ForAll @IntRange(min = 60, max = 120) int lwa,
            @ForAll @IntRange(min = 40, max = 90) int reading,
            @ForAll @IntRange(min = 2, max = 40) int near,
            @ForAll @IntRange(min = 41, max = 400) int far) {
        String fall = SampleCases.HEAD + """
    immissionsorte: [{id: IO, gebiet: GI, vorbelastung: keine, lage: [%d, 0, 2]}]
    quellen: [{id: Q, lwa: %d, lage: [0, 0, 2], aufstellung: wand, ki: 0, kt: 0, lwa_max: keine}]
    ersatzmessungen: [{id: E, lage: [0, %d, 2], laeq: %d, in_betrieb: [{quelle: Q}]}]
    """.formatted(far, lwa, near, reading);

        assertThat(SampleCases.check(fall).pruefungen().get(0).pegel().doubleValue())
                .isCloseTo(reading - 20 * Math.log10((double) far / near), within(0.006));
    }

    /** The nearest window is 50 m away, at the height of the source. */
    @Test
    void theCorrectionHoldsBeforeABuilding() {
        String fall = SampleCases.HEAD + """
    hindernisse: [{id: Haus, umriss: [[50.5, -5], [60, -5], [60, 5], [50.5, 5]], hoehe: 4, absorption: 1}]
    immissionsorte: [{id: IO, gebiet: GI, vorbelastung: keine, gebaeude: Haus, fensterhoehen: [2]}]
    quellen: [{id: Q, lwa: 80, lage: [0, 0, 2]}]
    ersatzmessungen: [{id: E, lage: [5, 0, 2], laeq: 70, in_betrieb: [{quelle: Q}]}]
    """;

        assertThat(SampleCases.check(fall).pruefungen().get(0).pegel().doubleValue())
                .isCloseTo(50, within(0.02));
    }
}
