package de.pegelrecht.messung.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeterFileTest {
    @Test
    void anXl2LogIsReadByItsDeltaColumnsAndFlags() {
        Messauswertung messung = MeterSamples.evaluate(MeterSamples.XL2_LOG);
        assertThat(messung.beginn()).isEqualTo("2026-01-15T21:59:57");
        assertThat(List.of(messung.dauerS(), messung.uebersteuertS(), messung.pauseS(), messung.ungueltigS()))
                .map(BigDecimal::intValue)
                .containsExactly(4, 1, 1, 1);
        // 10 lg((3·10^5 + 10^6) / 4) and 10 lg((3·10^6.3 + 10^5.3) / 4)
        assertThat(Arrays.asList(
                        messung.laeq(), messung.lafmax(), messung.lafteq(), messung.lceqMinusLaeq(), messung.laf95()))
                .containsExactly(55.12, 63.0, 61.89, 10.0, null);
        assertThat(String.join("\n", messung.hinweise()))
                .contains(
                        "Übersteuert: Zeile 18",
                        "Unter dem Messbereich: Zeile 19",
                        "Pause: Zeile 20",
                        "Unvollständige");
    }

    @Test
    void anXl2LogNeverGivesItsRunningOrZLevel() {
        assertThatThrownBy(() -> MeterSamples.evaluate(MeterSamples.XL2_LOG.replace("LAeq_dt", "LAE_dt")))
                .hasMessageContaining("keine Spalte „LAeq_dt“");
        for (String column : List.of("LAeq", "LZeq_dt", "LAFmax_dt")) {
            assertThatThrownBy(() -> MeterSamples.rows(
                            MeterSamples.XL2_LOG,
                            new Lesehilfe(null, null, null, column, null, null, null, null, null, null, null)))
                    .hasMessageContaining("nicht den LAeq");
        }
    }

    @Test
    void aMetersZoneThatContradictsTheSeasonIsAskedAbout() {
        assertThatThrownBy(() -> MeterSamples.evaluate(MeterSamples.XL2_LOG.replace("2026-01", "2026-07")))
                .hasMessageContaining("--zeitzone");
    }

    @Test
    void aReportWeighsItsRowsAndGivesThePercentileOnlyForOne() {
        assertThat(MeterSamples.evaluate(MeterSamples.XL2_REPORT).laf95()).isEqualTo(35.5);
        Messauswertung messung = MeterSamples.evaluate(MeterSamples.XL2_REPORT
                + "\t2026-01-16\t00:00:30\t2026-01-16\t00:00:36\t50.0\t90.0\t58.0\t54.0\t45.0\n");
        // 10 lg((60·10^4 + 6·10^5) / 66)
        assertThat(Arrays.asList(messung.laeq(), messung.lafteq(), messung.laf95()))
                .containsExactly(42.6, 46.6, null);
    }

    @Test
    void theStopRowOfALarsonDavisEndsTheLastInterval() {
        Messauswertung messung = MeterSamples.evaluate(MeterSamples.LARSON_DAVIS);
        assertThat(messung.ende()).isEqualTo("2026-01-15T10:01:30");
        // 10 lg((60·10^5 + 30·10^6) / 90)
        assertThat(Arrays.asList(messung.laeq(), messung.lafmax(), messung.lafteq()))
                .containsExactly(56.02, 65.0, null);
    }

    @Test
    void jitterGivesNeitherGapsNorLostRows() {
        String rows = IntStream.of(10, 11, 11, 13, 14, 15, 17, 17, 18, 19)
                .mapToObj(s -> "2026/01/15 10:00:" + s + "\t" + (s == 17 ? "50" : "5" + s % 10) + "\t30\n")
                .collect(Collectors.joining())
                .replaceFirst("51", "52");
        Messauswertung messung = MeterSamples.evaluate("DataTime\tdB(A)\t16\n" + rows);
        assertThat(messung.dauerS()).isEqualTo("10");
        assertThat(messung.lueckenS()).isZero();
    }

    /** Each is one minute of 40 dB and one of 50 dB from 22:00 on 15 January. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Messung Hof, Nordseite~~Datum;Uhrzeit;Pegel in dB(A)~15.01.2026;22:00;40,0 dB(A)~;;~;22:01 Uhr;50~Mittelwert;;45",
                "Datum;von;bis;Leq~15.1.26;22:00;22:01;40~15.1.26;22:01;22:02;50",
                "Ende;LAeq [dB];LZeq~2026-01-15 22:01;40;70~2026-01-15 22:02;50;70",
                "timestamp,LAeq~2026-01-15T21:00:00.000Z,40~2026-01-15T23:01:00+02:00,5.0E+01",
                "Zeit (UTC);LAeq~15.01.2026 21:00;40~15.01.2026 21:01;50",
                "Time,LAeq~01/15/2026 10:00:00 PM,40~01/15/2026 10:01:00 PM,50",
                "Zeit;LAeq~15.01.2026 22:01;50~15.01.2026 22:00;40",
                "Zeit;LAeq~15.01.2026 22:00;40~15.01.2026 22:00;40~Zeit;LAeq~15.01.2026 22:01;50",
                "Wann;LAeq~15.01.2026 22:00;40~15.01.2026 22:01;50",
                "CSV~Address,Start Time,Measurement Time,Leq,Over~1,2026/01/15 22:00:00,000d 00:01:00,40,----~2,2026/01/15 22:01:00,000d 00:01:00,50,----",
                ";;P1 (A, Fast);P2 (C, Fast)~No.;Date & time;LAeq (TH) [dB];LCeq (TH) [dB]~1;15/01/2026 22:00:00;40;70~2;15/01/2026 22:01:00;50;70",
                "Time,LAeq [dB],Markers~2026-01-15 22:00:00.000,40,Battery~2026-01-15 22:01:00.000,50,Battery;Stop",
                "sensor_id;timestamp;noise_LAeq;noise_LA_max~7;2026-01-15T21:00:00;40;60~7;2026-01-15T21:01:00;50;60"
            })
    void tablesOfManyKindsGiveTheSameFigures(String text) {
        Messauswertung messung = MeterSamples.evaluate(text);
        assertThat(messung.beginn()).isEqualTo("2026-01-15T22:00:00");
        assertThat(messung.dauerS()).isEqualTo("120");
        assertThat(messung.laeq()).isEqualTo(47.4);
        assertThat(messung.lafmax()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-99", "0", "800", "NaN", "", "#DIV/0!", "-.-", "1.234,5", "0,02", ">200"})
    void aPlaceholderIsUnknownAndReported(String value) {
        Messauswertung messung = MeterSamples.evaluate("Zeit;LAeq~15.01.2026 22:00;" + value + "~15.01.2026 22:01;50");
        assertThat(messung.laeq()).isEqualTo(50);
        assertThat(messung.ungueltigS()).isEqualTo("60");
        assertThat(messung.hinweise())
                .anyMatch(remark -> remark.startsWith("Pegel fehlt") && remark.contains("Zeile 2."));
    }

    /** "@" stands for a date and an hour. */
    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Zeit;LZeq;LCeq;LApk~@00;50;50;50 => Zeile 1: Die Datei enthält keinen LAeq",
                "Zeit;Pegel~;dB(C)~@00;50 => Die Datei enthält keinen LAeq",
                "Frequenzbewertung: C~Zeit;Leq~@00;50 => „Leq“ C-bewertet",
                "Zeit;Hof;Garten~@00;50;51 => Keine Spalte ist als A-bewerteter",
                "Zeit;Pegel~@00;50 dB(C) => Zeile 2: Der Pegel ist C-",
                "Zeit;Pegel;Einheit~@00;50;dBC => Zeile 2: Der Pegel ist C-",
                "Zeit;LAeq;LAeq [dB]~@00;50;50 => B „LAeq“, C „LAeq [dB]“",
                "Zeit;LAeq 15min~@00;50~@01;50 => Gleitende Werte",
                "Zeit;LAeq~@00;50 => --intervall",
                "Zeit;LAeq~@00;50~@07;50~@30;50 => --intervall",
                "Zeit;LAeq~22:00;50~22:01;50 => Zeile 2: Zur Uhrzeit fehlt das Datum",
                "Zeit;LAeq~01/02/2026 22:00;50 => --datumsfolge",
                "Zeit;LAeq~#WERT!;90~@01;50~@02;50 => Zeile 2: „#WERT!“ ist keine gültige Zeit",
                "Zeit;LAeq~@00;50~@01;50~;90 => Zeile 4: Die Zeit fehlt",
                "Zeit;LAeq~@00;50~30.02.2026 22:01;50 => Zeile 3: „30.02.2026 22:01“",
                "Zeit,LAeq~@00,50,9~@01,50,9 => Zeile 2: Die Zeile hat mehr Zahlen",
                "Zeit;LAeq~@00;50~@00;51~@00;52 => Sekunden",
                "Zeit;LAeq~@00;50~@01;50~@01;60~@02;50 => Zeile 4: Die Zeile hat bei anderen Werten",
                "Zeit;LAeq~@05;50~@06;50~@07;50~@01;50 => Zeile 5: Die Zeile liegt zeitlich vor",
                "von;bis;LAeq~@00;@10;50~@05;@15;50 => Zeile 3: Die Zeile überschneidet",
                "Zeit;LAeq~@00;50~@01;50~Zeit;LCeq~@02;70 => Zeile 4: Hier beginnt eine zweite",
                "Zeit;LAeq~@00;0~@01;0 => Keine Zeile hat einen gültigen Pegel",
                "Zeit;LAeq => keine Tabelle"
            })
    void whatWouldNeedAGuessIsRefused(String text, String message) {
        assertThatThrownBy(() -> MeterSamples.evaluate(text.replace("@", "15.01.2026 22:")))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneMissingMaximumLeavesTheMaximaOut() {
        Messauswertung messung =
                MeterSamples.evaluate("Zeit;LAeq;LAFmax~15.01.2026 22:00:00;50;55~15.01.2026 22:00:01;80;");
        assertThat(messung.lafmax()).isNull();
        assertThat(messung.lafteq()).isNull();
        assertThat(messung.hinweise()).anyMatch(remark -> remark.contains("mindestens 55,0"));
    }

    @Test
    void thePercentileComesFromRowsAsShortAsFast() {
        // Of the levels 30 to 69, 38 of 40 reach 32.
        String rows = IntStream.range(0, 40)
                .mapToObj(i -> "15.01.2026 22:00:0" + i / 10 + "," + i % 10 + ";" + (69 - i) + "~")
                .collect(Collectors.joining());
        assertThat(MeterSamples.evaluate("Zeit;LAeq~" + rows).laf95()).isEqualTo(32);
    }

    @Test
    void theSheetWithTheLogIsFound() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Test", "1.0")) {
            workbook.newWorksheet("Deckblatt").value(0, 0, "Messung");
            Worksheet sheet = workbook.newWorksheet("Verlauf");
            sheet.value(0, 0, "Time");
            sheet.value(0, 1, "LAeq [dB]");
            for (int i = 1; i <= 8; i++) {
                sheet.value(i, 0, 45_658.5 + (i - 1) * 0.25 / 86_400);
                sheet.style(i, 0).format("dd.mm.yyyy hh:mm:ss.000").set();
                sheet.value(i, 1, i <= 4 ? 40 : 50);
            }
        }
        Messauswertung messung = MeterFile.evaluate(InputFile.of("m.xlsx", content.toByteArray()), Lesehilfe.KEINE);
        assertThat(messung.ende()).isEqualTo("2025-01-01T12:00:02");
        assertThat(messung.laeq()).isEqualTo(47.4);
    }
}
