package de.pegelrecht.messung.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.Lesehilfe;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that invite a level that is too low. Rows of 50, 60 and 50 dB average 56.02 dB; "@" is a date and an hour. */
class MisleadingFilesTest {
    private static final LocalDateTime START = LocalDateTime.of(2026, 1, 15, 22, 0);
    private static final List<String> OCTAVES = List.of("63", "125", "250", "500", "1000", "2000", "4000", "8000");

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Bemerkung => Pause, Leute rauchen im Hof",
                "Bemerkung => Pause",
                "Kommentar => Ausschluss/Hund",
                "Status => Pause, Leute rauchen",
                "Marker => Exclude?",
                "Marker => Kalibrierung war am Morgen",
                "Pause => Raucher",
                "Invalid [%] => 0,5",
                "Exclude [%] => 20"
            })
    void onlyAClearMarkTakesARowOut(String heading, String cell) {
        assertThat(read("Zeit;LAeq;" + heading + "~@00;50;~@01;60;" + cell + "~@02;50;")
                        .laeq())
                .isEqualTo(56.02);
    }

    @ParameterizedTest
    @CsvSource({
        "Pause, ja, true",
        "Invalid [%], 100, true",
        "Marker, Pause, true",
        "Marker, Kalibrierung, false",
        "Exclude, 1, false"
    })
    void aLevelThatIsLeftOutCanBeTried(String heading, String cell, boolean tried) {
        String text = "Zeit;LAeq;" + heading + "~@00;50;~@01;60;" + cell + "~@02;50;";
        Kennwerte all = new Kennwerte();
        assertThat(read(text).laeq()).isEqualTo(50);
        assertThat(MeterFile.read(MeterSamples.file(dated(text)), Lesehilfe.KEINE, true, all)
                        .unusedLevels())
                .isEqualTo(tried);
        assertThat(all.dauer()).isEqualTo(tried ? 180_000 : 120_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {">60,0;>63 => 60", "60,0*;63,0* => 60", "60;63 OVL => 60", "<60;63 => 0"})
    void aMarkedLevelCounts(String cells, int lowerBound) {
        Messauswertung messung = read("Zeit;LAeq;LAFmax~@00;50;52~@01;" + cells + "~@02;50;52");
        assertThat(List.of(messung.laeq(), messung.lafmax())).containsExactly(56.02, 63.0);
        assertThat(messung.uebersteuertS().intValue()).isEqualTo(lowerBound);
        assertThat(messung.hinweise()).noneMatch(remark -> remark.contains("nicht gemessen"));
    }

    /** All the sound is at 1 kHz, where the weightings are 0 dB. */
    @ParameterizedTest
    @CsvSource({"Hof, LZeq", "Frequenzbewertung: A, Leq"})
    void bandsKeepTheMaximumAndSurviveAMissingOne(String title, String quantity) {
        Messauswertung messung = read(title + "~Zeit;LAFmax;"
                + OCTAVES.stream().map(hertz -> quantity + " " + hertz + " Hz").collect(Collectors.joining(";"))
                + "~@00;52;0;0;0;0;50;0;0;0~@01;63;0;0;0;0;60;0;0;~@02;52;0;0;0;0;50;0;0;0");
        assertThat(List.of(messung.laeq(), messung.lafmax())).containsExactly(56.02, 63.0);
        assertThat(messung.uebersteuertS()).isEqualTo("60");
    }

    @Test
    void anXl2sMeansNeedNotBeItsFirstSpectrum() {
        String blocks = Stream.of("LZFmin_dt", "LZeq_dt")
                .map(name -> "# RTA LOG Results " + name + "~\tTime\t" + String.join("\t", OCTAVES) + "~"
                        + rows(
                                400,
                                i -> "\t" + START.plusMinutes(i) + "\t0\t0\t0\t0\t" + (name.contains("eq") ? 60 : 40)
                                        + "\t0\t0\t0"))
                .collect(Collectors.joining("~"));
        Messauswertung messung = read("XL2 RTA Spectrum Logging:\t\tHof~" + blocks);
        assertThat(messung.laeq()).isEqualTo(60);
        assertThat(messung.dauerS()).isEqualTo("24000");
    }

    /** Two hours of 36 dB lie before the first row; then come 35 dB, and from the 300th minute an hour of 46 dB. */
    @Test
    void anExcerptOfARunningMeanIsRefused() {
        double[] sum = {120 * Math.pow(10, 3.6)};
        String text = rows(400, i -> {
            sum[0] += Math.pow(10, i >= 300 && i < 360 ? 4.6 : 3.5);
            return String.format(Locale.ROOT, "%s;%.1f", START.plusMinutes(i), 10 * Math.log10(sum[0] / (121 + i)));
        });
        assertThatThrownBy(() -> read("Zeit;LAeq~" + text)).hasMessageContaining("laufendes Mittel");
    }

    @Test
    void aLevelThatHardlyFollowsItsMaximaIsRunningUnlessItFlickers() {
        assertThatThrownBy(() -> read("Zeit;LAeq;LAFmax~"
                        + rows(60, i -> START.plusMinutes(i) + ";40," + i / 25 + (i == 24 ? ";70" : ";44"))))
                .hasMessageContaining("laufendes Mittel");
        assertThat(read("Zeit;LAeq;LAFmax~"
                                + rows(60, i -> START.plusMinutes(i) + ";40," + i % 2 + (i == 24 ? ";55" : ";44")))
                        .laeq())
                .isEqualTo(40.05);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Zeit;LAeq;LAFmax~@00;45,3;40~@01;45,2;40~@02;45,1;40~@03;45,0;40 => laufendes Mittel",
                "Zeit,LAeq,Rest~@00,41,0~@01,42,1~@02,41,2~@03,43,3~@04,41,4~@05,40,5~@06,41,6~@07,44,9 => Dezimalkomma",
                "Logger~@00, 41,20, dBA~@01, 43,10, dBA => Dezimalkomma",
                "Zeit;LAeq~15.01.2026 23:58;50~15.01.2026 23:59;50~15.01.2026 00:00;50~15.01.2026 00:01;50 => Zeile 4: Die Uhrzeit läuft über Mitternacht",
                "Zeit;LAeq~@00;50~#FORMEL-OHNE-WERT;50 => Zeile 3: Die Zeit ist eine Formel",
                "Zeit;LAeq~#FORMEL-OHNE-WERT;50 => Die Zeit ist eine Formel",
                "Zeit;LAeq;LAFmin~@00;50;45~Zeit;LAFmin;LAeq~@01;45;50~@02;45;50~@03;45;50 => Zeile 3: Hier beginnt eine zweite",
                "Zeit;LAeq;LAFmax~@00;50;55~Zeit;LAeq;LAF10~@01;50;52 => Zeile 3: Hier beginnt eine zweite",
                "@00, 70.0, dBC~@01, 50.0, dBA => löschen Sie die anderen Zeilen"
            })
    void theMessageNamesTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    /** Ten rows of 36 dB and then 52 dB, as a mean that began 200 rows earlier and may start anew. */
    @ParameterizedTest
    @CsvSource({"20, 10, -1, LAFmax, 3", "20, 10, -1, LAFmin, -3", "300, 250, 100, LAFmax, 3"})
    void theExtremesShowARunningMean(int count, int loudFrom, int restart, String extreme, int offset) {
        double[] sum = {200 * Math.pow(10, 3.9), 200};
        String text = rows(count, i -> {
            int level = i < loudFrom ? 36 : 52;
            sum[0] = (i == restart ? 0 : sum[0]) + Math.pow(10, level / 10.0);
            sum[1] = (i == restart ? 0 : sum[1]) + 1;
            return String.format(
                    Locale.ROOT, "%s;%.1f;%d", START.plusMinutes(i), 10 * Math.log10(sum[0] / sum[1]), level + offset);
        });
        assertThatThrownBy(() -> read("Zeit;LAeq;" + extreme + "~" + text)).hasMessageContaining("laufendes Mittel");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.01, 0.01})
    void aDriftIsNoRunningMeanIfItsMaximaFollow(double slope) {
        String text = rows(
                200,
                i -> String.format(
                        Locale.ROOT, "%s;%.1f;%.1f", START.plusMinutes(i), 38 + slope * i, 40 + slope * i + i % 2));
        assertThat(read("Zeit;LAeq;LAFmax~" + text).hinweise()).anyMatch(remark -> remark.contains("Maxima nahe"));
    }

    @ParameterizedTest
    @CsvSource({"Höchstwert dB(A), true", "Spitzenpegel dB(A), true", "Spitzenpegel, false", "Oberwert dB(A), false"})
    void anotherMaximumIsNamed(String heading, boolean tried) {
        String text = dated("Zeit;LAeq;" + heading + "~@00;50;52~@01;50;73");
        Kennwerte all = new Kennwerte();
        assertThat(read(text).hinweise()).anyMatch(remark -> remark.contains(heading));
        MeterFile.read(MeterSamples.file(text), Lesehilfe.KEINE, true, all);
        assertThat(all.lafmax().isPresent()).isEqualTo(tried);
    }

    @Test
    void theHighestMaximumOfABandIsTried() {
        String headings = Stream.of("LAeq ", "LAFmax ")
                .flatMap(name -> OCTAVES.stream().map(hertz -> name + hertz + " Hz"))
                .collect(Collectors.joining(";"));
        String text = "Zeit;" + headings + "~" + rows(3, i -> "@0" + i + ";20".repeat(12) + ";63;20;20;20");
        Kennwerte all = new Kennwerte();
        assertThat(MeterFile.read(MeterSamples.file(dated(text)), Lesehilfe.KEINE, true, all)
                        .unusedLevels())
                .isTrue();
        assertThat(all.lafmax()).hasValue(63);
    }

    @Test
    void aDoubledIntervalIsNoSeriesOfGaps() {
        assertThatThrownBy(() ->
                        read("Zeit;LAeq~" + rows(30, i -> START.plusMinutes(i < 20 ? i : 2L * i - 20) + ";50")))
                .hasMessageContaining("von 1 min auf 2 min");
    }

    @Test
    void aChangeOfIntervalIsNoSeriesOfGaps() {
        assertThatThrownBy(() ->
                        read("Zeit;LAeq~" + rows(30, i -> START.plusSeconds(i < 20 ? i : 20 + 60L * (i - 20)) + ";50")))
                .hasMessageContaining("von 1 s auf 1 min");
    }

    @Test
    void aMaximumThatIsAFormulaIsNamed() {
        assertThat(read("Zeit;LAeq;LAFmax~@00;50;#FORMEL-OHNE-WERT~@01;50;52").hinweise())
                .anyMatch(remark -> remark.startsWith("Formel ohne gespeicherten Wert: Zeile 2."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zeit (Intervallende);LAeq~@01;50~@02;50",
                "Time (end of interval);LAeq~@01;50~@02;50",
                "Zeitstempel: Ende der Periode~Zeit;LAeq~@01;50~@02;50",
                "Zeit (Mitte);LAeq~@00:30;50~@01:30;50",
                "Laufende Zeit;LAeq~@00;50~@01;50",
                "Datum;Zeit;LAeq~15.01.2026;10:00:00 nachm.;50~15.01.2026;10:01:00 p.m.;50"
            })
    void theFilesOwnWordsPlaceItsRows(String text) {
        assertThat(read(text).beginn()).isEqualTo(START);
    }

    @ParameterizedTest
    @CsvSource({"Lmax, true", "Maximalpegel, true", "L-Max dB -A, true", "LAFmax, false"})
    void aBareMaximumCountsAsAnAssumption(String heading, boolean assumed) {
        Kennwerte values = new Kennwerte();
        String text = dated("Zeit;Leq;" + heading + "~@00;50;52~@01;60;63");
        assertThat(MeterFile.read(MeterSamples.file(text), Lesehilfe.KEINE, values)
                        .fastAssumed())
                .isEqualTo(assumed);
        assertThat(values.lafmax()).hasValue(63);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~"));
    }

    private static String dated(String text) {
        return text.replace("@", "15.01.2026 22:");
    }

    private static Messauswertung read(String text) {
        return MeterSamples.evaluate(dated(text));
    }
}
