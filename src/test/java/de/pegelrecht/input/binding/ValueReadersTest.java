package de.pegelrecht.input.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ValueReadersTest {
    @Property(seed = "1")
    void aDecimalCommaAndAUnitChangeNothing(@ForAll @IntRange(max = 15_000) int hundredths) {
        String number = BigDecimal.valueOf(hundredths, 2).toPlainString();
        assertThat(NumberReader.number(number.replace('.', ',') + " dB(A)", Range.PEGEL))
                .isEqualTo(hundredths / 100.0);
    }

    @Property(seed = "2")
    void aDurationIsTheSumOfItsParts(@ForAll @IntRange(max = 23) int hours, @ForAll @IntRange(max = 59) int minutes) {
        assertThat(TimeReader.duration(hours + "h " + minutes + " Min."))
                .isEqualTo(Duration.ofHours(hours).plusMinutes(minutes));
    }
}
