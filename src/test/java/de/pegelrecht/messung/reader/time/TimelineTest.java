package de.pegelrecht.messung.reader.time;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import de.pegelrecht.messung.reader.MeterSamples;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    @ParameterizedTest
    @CsvSource({
        "2025-03-29T22:00:00Z, Europe/Berlin",
        "2025-03-29T22:00:00Z, UTC+1",
        "2025-10-25T22:00:00Z, Europe/Berlin",
        "2025-10-25T22:00:00Z, UTC+2"
    })
    void rowsFollowEachOtherAcrossAClockChangeWhateverTheMeterDoes(Instant first, ZoneId clock) {
        for (int step : new int[] {1, 60, 1800, 3600}) {
            int count = 6 * 3600 / step;
            for (Zeitstempel stamp : Zeitstempel.values()) {
                long lead = Map.of(Zeitstempel.BEGINN, 0L, Zeitstempel.MITTE, 500L, Zeitstempel.ENDE, 1000L)
                                .get(stamp)
                        * step;
                assertThat(
                                MeterSamples.rows(
                                                MeterSamples.log(first, step, count, clock),
                                                MeterSamples.withStamp(stamp))
                                        .stream()
                                        .map(Intervall::beginn)
                                        .toList())
                        .isEqualTo(IntStream.range(0, count)
                                .mapToObj(i -> first.toEpochMilli() + 1000L * i * step - lead)
                                .toList());
            }
        }
    }

    /** The gaps and lengths are in minutes. */
    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Ende;LAeq~30.03.2025 01:59;50~30.03.2025 02:00;50~30.03.2025 03:01;50~30.03.2025 03:02;50 => 4 => 0",
                "Ende;LAeq~26.10.2025 02:59;50~26.10.2025 03:00;50~26.10.2025 02:01;50~26.10.2025 02:02;50~26.10.2025 02:03;50~26.10.2025 02:04;50 => 6 => 0",
                "Zeit;LAeq~30.03.2025 01:00;50~30.03.2025 01:01;50~30.03.2025 04:00;50~30.03.2025 04:01;50 => 4 => 118",
                "Datum;von;bis;LAeq~25.10.2025;22:00;06:00;50 => 540 => 0",
                "Datum;von;bis;LAeq~29.03.2025;22:00;06:00;50 => 420 => 0",
                "Datum;von;bis;LAeq~26.10.2025;01:00;02:00;50~26.10.2025;02:00;02:00;50~26.10.2025;02:00;03:00;50 => 180 => 0",
                "Datum;von;bis;LAeq~15.01.2026;22:00;24:00;50~16.01.2026;01:00;02:00;50 => 180 => 60",
                "Datum;Zeit;LAeq~15.01.2026;23:58;50~;23:59;50~;00:00;50~;00:02;50 => 4 => 1"
            })
    void lengthsAndGapsAreRealTime(String text, int measured, int gaps) {
        Messauswertung messung = MeterSamples.evaluate(text);
        assertThat(messung.dauerS().intValue()).isEqualTo(60 * measured);
        assertThat(messung.lueckenS().intValue()).isEqualTo(60 * gaps);
    }

    @Test
    void aShortStepShortensTheRowThatItBelongsTo() {
        String text = "Zeit;LAeq~@00:00;50~@01:00;50~@02:00;50~@02:06;50".replace("@", "15.01.2026 22:");
        assertThat(MeterSamples.rows(text, MeterSamples.withStamp(Zeitstempel.ENDE)))
                .map(Intervall::dauer)
                .containsExactly(60_000L, 60_000L, 60_000L, 6000L);
        assertThat(MeterSamples.rows(text, Lesehilfe.KEINE))
                .map(Intervall::dauer)
                .containsExactly(60_000L, 60_000L, 6000L, 60_000L);
    }

    @Test
    void aSensorsUnevenRowsLeaveNoGaps() {
        assertThat(MeterSamples.rows(
                        "Zeit;LAeq~@00:00;50~@02:25;50~@04:55;50~@07:22;50".replace("@", "15.01.2026 22:"),
                        Lesehilfe.KEINE))
                .map(Intervall::dauer)
                .containsExactly(145_000L, 150_000L, 147_000L, 147_000L);
    }

    @Test
    void takteBeginAnewAfterAGapAndNeedRowsThatFitThem() {
        String header = "Zeit;LAeq;LAFmax~";
        assertThat(MeterSamples.rows(
                        header + "@00;50;60~@01;50;55~@03;50;52~@04;50;53".replace("@", "15.01.2026 22:00:"),
                        Lesehilfe.KEINE))
                .map(Intervall::takt)
                .containsExactly(60.0, 60.0, 53.0, 53.0);
        assertThat(MeterSamples.rows(header + "@00;50;60~@02;50;55".replace("@", "15.01.2026 22:00:"), Lesehilfe.KEINE))
                .map(Intervall::takt)
                .containsExactly(Double.NaN, Double.NaN);
    }
}
