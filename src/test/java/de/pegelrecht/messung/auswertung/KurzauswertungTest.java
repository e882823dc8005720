package de.pegelrecht.messung.auswertung;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.MeterSamples;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class KurzauswertungTest {
    private static final String ROWS =
            "Zeit;LAeq~@00:00;40~@00:01;40~@00:02;40~@00:03;40~@00:04;%d~@01:04;40".replace("@", "15.01.2026 22:");

    @Test
    void aGapBesideALoudRowNeedsAStatedLength() {
        assertThatThrownBy(() -> read(50, Lesehilfe.KEINE)).hasMessageContaining("„intervall“");
        Lesehilfe second =
                new Lesehilfe(null, null, null, null, null, null, null, Duration.ofSeconds(1), null, null, null);
        assertThat(read(50, second).laeq()).isBetween(43.9, 44.0);
    }

    @Test
    void aGapInSteadyNoiseIsHarmless() {
        assertThat(read(40, Lesehilfe.KEINE).laeq()).isEqualTo(40);
    }

    private static Kurzauswertung read(int level, Lesehilfe hints) {
        return new Kurzauswertung(new Aufzeichnung(MeterSamples.file(ROWS.formatted(level)), hints, List.of()));
    }
}
