package de.pegelrecht.akustik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrequenzbewertungTest {
    /** The figures of IEC 61672-1, table 3. */
    @ParameterizedTest
    @CsvSource({
        "10, -70.4, -14.3",
        "31.5, -39.4, -3.0",
        "63, -26.2, -0.8",
        "160, -13.4, -0.1",
        "1000, 0, 0",
        "2500, 1.3, -0.3",
        "8000, -1.1, -3.0",
        "20000, -9.3, -11.2"
    })
    void theFormulaGivesThePrintedTable(double hertz, double a, double c) {
        assertThat(Frequenzbewertung.A.bei(hertz)).isCloseTo(a, within(1e-9));
        assertThat(Frequenzbewertung.C.bei(hertz)).isCloseTo(c, within(1e-9));
    }
}
