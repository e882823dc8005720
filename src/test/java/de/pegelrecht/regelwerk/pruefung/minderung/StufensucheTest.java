package de.pegelrecht.regelwerk.pruefung.minderung;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StufensucheTest {

    @Property(seed = "8", tries = 500)
    void findsTheFirstPassingStepWhateverTheEstimate(
            @ForAll @IntRange(max = 70) int stufen,
            @ForAll @IntRange(min = 1, max = 80) int erste,
            @ForAll @IntRange(min = -5, max = 90) int schaetzung) {
        OptionalInt gefunden = Stufensuche.kleinste(stufen, schaetzung, stufe -> {
            assertThat(stufe).isBetween(1, stufen);
            return stufe >= erste;
        });

        assertThat(gefunden).isEqualTo(erste <= stufen ? OptionalInt.of(erste) : OptionalInt.empty());
    }

    @Test
    void aRightEstimateCostsTwoTrials() {
        List<Integer> versucht = new ArrayList<>();

        Stufensuche.kleinste(60, 17, stufe -> versucht.add(stufe) && stufe >= 17);

        assertThat(versucht).containsExactly(17, 16);
    }
}
