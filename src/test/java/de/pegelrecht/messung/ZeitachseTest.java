package de.pegelrecht.messung;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeitachseTest {
    @ParameterizedTest
    @CsvSource({
        "2025-03-29T22:00:00Z, Europe/Berlin",
        "2025-03-29T22:00:00Z, UTC+1",
        "2025-10-25T22:00:00Z, Europe/Berlin",
        "2025-10-25T22:00:00Z, UTC+2"
    })
    void rowsFollowEachOtherAcrossAClockChangeWhateverTheMeterDoes(Instant erster, ZoneId uhr) {
        for (int schritt : new int[] {1, 60, 1800, 3600}) {
            int anzahl = 6 * 3600 / schritt;
            for (Zeitstempel stempel : Zeitstempel.values()) {
                long vorlauf = Map.of(Zeitstempel.BEGINN, 0L, Zeitstempel.MITTE, 500L, Zeitstempel.ENDE, 1000L)
                                .get(stempel)
                        * schritt;
                assertThat(Proben.zeilen(Proben.log(erster, schritt, anzahl, uhr), Proben.mitStempel(stempel)).stream()
                                .map(Intervall::beginn)
                                .toList())
                        .isEqualTo(IntStream.range(0, anzahl)
                                .mapToObj(i -> erster.toEpochMilli() + 1000L * i * schritt - vorlauf)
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
    void lengthsAndGapsAreRealTime(String text, int gemessen, int luecken) {
        Messauswertung messung = Proben.werteAus(text);
        assertThat(messung.dauerS().intValue()).isEqualTo(60 * gemessen);
        assertThat(messung.lueckenS().intValue()).isEqualTo(60 * luecken);
    }

    @Test
    void aShortStepShortensTheRowThatItBelongsTo() {
        String text = "Zeit;LAeq~@00:00;50~@01:00;50~@02:00;50~@02:06;50".replace("@", "15.01.2026 22:");
        assertThat(Proben.zeilen(text, Proben.mitStempel(Zeitstempel.ENDE)))
                .map(Intervall::dauer)
                .containsExactly(60_000L, 60_000L, 60_000L, 6000L);
        assertThat(Proben.zeilen(text, Lesehilfe.KEINE))
                .map(Intervall::dauer)
                .containsExactly(60_000L, 60_000L, 6000L, 60_000L);
    }

    @Test
    void aSensorsUnevenRowsLeaveNoGaps() {
        assertThat(Proben.zeilen(
                        "Zeit;LAeq~@00:00;50~@02:25;50~@04:55;50~@07:22;50".replace("@", "15.01.2026 22:"),
                        Lesehilfe.KEINE))
                .map(Intervall::dauer)
                .containsExactly(145_000L, 150_000L, 147_000L, 147_000L);
    }

    @Test
    void takteBeginAnewAfterAGapAndNeedRowsThatFitThem() {
        String kopf = "Zeit;LAeq;LAFmax~";
        assertThat(Proben.zeilen(
                        kopf + "@00;50;60~@01;50;55~@03;50;52~@04;50;53".replace("@", "15.01.2026 22:00:"),
                        Lesehilfe.KEINE))
                .map(Intervall::takt)
                .containsExactly(60.0, 60.0, 53.0, 53.0);
        assertThat(Proben.zeilen(kopf + "@00;50;60~@02;50;55".replace("@", "15.01.2026 22:00:"), Lesehilfe.KEINE))
                .map(Intervall::takt)
                .containsExactly(Double.NaN, Double.NaN);
    }
}
