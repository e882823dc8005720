package de.pegelrecht.akustik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class DezibelTest {
    @Property(seed = "1")
    void twoEqualLevelsAreThreeDecibelsLouder(@ForAll @DoubleRange(min = -30, max = 170) double pegel) {
        assertThat(Dezibel.summe(pegel, pegel)).isCloseTo(pegel + 3.0103, within(1e-4));
        assertThat(Dezibel.mittel(pegel, pegel, pegel)).isCloseTo(pegel, within(1e-9));
        assertThat(Dezibel.summe(pegel, Dezibel.STILLE)).isCloseTo(pegel, within(1e-9));
    }

    @Property(seed = "2")
    void aDifferenceUndoesASum(
            @ForAll @DoubleRange(min = 30, max = 80) double einer,
            @ForAll @DoubleRange(min = 30, max = 80) double anderer) {
        assertThat(Dezibel.differenz(Dezibel.summe(einer, anderer), anderer)).isCloseTo(einer, within(1e-6));
    }

    @Property(seed = "3")
    void aHalfRoundsUpEvenAfterATripThroughEnergy(@ForAll @IntRange(max = 150) int ganz) {
        assertThat(Dezibel.runde(Dezibel.summe(ganz + 0.5), 0)).isEqualTo(ganz + 1);
        assertThat(Dezibel.runde(Dezibel.summe(ganz + 0.4999), 0)).isEqualTo(ganz);
    }

    @Property(seed = "4")
    void twiceTheDistanceIsSixDecibelsQuieter(@ForAll @DoubleRange(min = 1, max = 5000) double abstand) {
        assertThat(Freifeld.pegel(100, 0, 3, abstand) - Freifeld.pegel(100, 0, 3, 2 * abstand))
                .isCloseTo(6.0206, within(1e-4));
    }
}
