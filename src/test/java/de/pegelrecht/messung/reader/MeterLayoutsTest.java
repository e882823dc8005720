package de.pegelrecht.messung.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts of makes and programs. Rows of 50, 60 and 50 dB average 56.02 dB; "@" is a date, an hour and a minute. */
class MeterLayoutsTest {
    private static final String MINUTE = "15.01.2026 22:00:";
    private static final LocalDateTime START = LocalDateTime.of(2026, 1, 15, 22, 0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;DATE&TIME;P1 (A, Fast) - LAFmax (SR) [dB];P1 (A, Lin) - LAeq (SR) [dB];P1 (A, Lin) - LAeq Ln (SR) [dB] - L90~1;@00;52;50;40~2;@01;63;60;40~3;@02;52;50;40",
                "Date & time;LAFmax (Ch1, P1) [dB];LAeq (Ch1, P1) [dB];LZeq (Ch1, P3) [dB]~@00;52;50;70~@01;63;60;70~@02;52;50;70",
                ";P1 (A, Fast);;P2 (C, Fast);~Date & time;Max [dB];Leq [dB];Max [dB];Leq [dB]~@00;52;50;80;70~@01;63;60;80;70~@02;52;50;80;70",
                "Hof;5;S1;;Profile~40;;Markers;LAeq [dB];LAFmax [dB]~0;@00;Battery;50;52~1;@01;Battery;60;63~2;@02;Stop;50;52",
                "Start Time;Elapsed Time;LAeq;LAFmax;Exclude;Time~@00;00:00:01;50;52;0;0~@01;00:00:01;60;63;0;0~@02;00:00:01;50;52;0;0",
                "Start Time;LAeq;LAFmax;Time~@00;50;52;00:00:00~@01;60;63;00:00:00~@02;50;52;00:00:00",
                "Zeit;LAeq(t);LAeq(1s);LAFmax(1s);Marker~@00;50;50;52;START~@01;57.4;60;63;~@02;56.0;50;52;~@02;;;;STOP",
                "Time;AM/PM;LAeq;LAFmax~15.01.2026 10:00:00;PM;50;52~15.01.2026 10:00:01;PM;60;63~15.01.2026 10:00:02;PM;50;52",
                "Time;Zone;LAeq;LAFmax~15.01.2026 21:00:00;UTC;50;52~15.01.2026 21:00:01;UTC;60;63~15.01.2026 21:00:02;UTC;50;52",
                "Time;Leq(Main);LAFmax;Valid~(@00.000);50;52;True~(@01.000);60;63;True~(@02.000);50;52;OK",
                "Zeit;LAeq (Ch1);LAFmax (Ch1);LAFmax (Ch2)~@00;50;52;70~@01;60;63;70~@02;50;52;70",
                "Zeit;LAeq;LAFmin;LAFmax~@00;50;52;48~@01;60;63;55~@02;50;52;48",
                "Zeit;Mittelungspegel LAeq;Maximalpegel LAFmax in dB(A)~@0;50;52~@1;60;63~@2;50;52",
                "Zeit;L_Aeq,1s;LAmax (Fast);Overload [%]~@00;50;52;0,00~@01;60;63;0,00~@02;50;52;0,00",
                "Zeit;LAeq;Einheit;LCeq;Einheit;LAFmax~@00;50;dBA;70;dBC;52~@01;60;dBA;70;dBC;63~@02;50;dBA;70;dBC;52"
            })
    void meanAndMaximumNeedNoOption(String text) {
        Messauswertung messung = read(text);
        assertThat(List.of(messung.laeq(), messung.lafmax())).containsExactly(56.02, 63.0);
        assertThat(messung.beginn()).isEqualTo(START);
        assertThat(List.of(messung.dauerS(), messung.uebersteuertS()))
                .containsExactly(BigDecimal.valueOf(3), BigDecimal.ZERO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "15 Januar 2026 22:00:0%d",
                "15. Jan. 2026, 22:00:0%d",
                "15-Jan-26 22:0:%d",
                "Jan 15, 2026 10:00:0%d PM",
                "Do, 15. Januar 2026 um 22:00:0%d",
                "2026-Jan-15 22:00:%d.0",
                "22:00:0%d 15.01.2026",
                "22:00:0%d 15/01/2026",
                "15/01/2026 22:00:0%d:000"
            })
    void aTimeMayBeWrittenManyWays(String pattern) {
        Messauswertung messung = read("Zeit;LAeq~" + rows(2, i -> pattern.formatted(i) + ";50"));
        assertThat(List.of(messung.beginn(), messung.ende())).containsExactly(START, START.plusSeconds(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "01/02/2026 23:59;50~02/02/2026 00:00;50 => 2",
                "01/02/2026 23:59;50~01/03/2026 00:00;50 => 1",
                "01/02/2026 22:00;50,5~01/02/2026 22:01;50,5 => 2"
            })
    void midnightOrADecimalCommaShowsWhichNumberIsTheMonth(String text, int month) {
        assertThat(read("Zeit;LAeq~" + text).beginn().getMonthValue()).isEqualTo(month);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LOGGER Rate:1.0~@00, 50.0, dBA~@01, 60.0, dBA~@02, 50.0, dBA",
                "@00;50~@01;60~@02;50",
                "Place;Time;Value;Unit~1;@00;50;dB~2;@01;60;dB~3;@02;50;dB",
                "Start:@00~Max: 60 at 15-01-2026,22:00:01~@00,50.0,A,FAST~@01,60.0,A,FAST~@02,50.0,A,FAST"
            })
    void aLoggersOnlyLevelIsTakenAndNamedAsAnAssumption(String text) {
        Messauswertung messung = read(text);
        assertThat(messung.laeq()).isEqualTo(56.02);
        assertThat(messung.hinweise()).anyMatch(remark -> remark.startsWith("Angenommen ist, dass Spalte"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8, 10})
    void rowsThatShareASecondFillItEvenly(int perSecond) {
        Messauswertung messung = read("Zeit;LAeq~"
                + rows(10 * perSecond, i -> "@%02d;%d".formatted((i + 1) / perSecond, i == 7 ? 80 : 40 + i % 3)));
        double sum = IntStream.range(0, 10 * perSecond)
                .mapToDouble(i -> Math.pow(10, i == 7 ? 8 : 4 + i % 3 / 10.0))
                .sum();
        assertThat(messung.dauerS().doubleValue()).isEqualTo(10);
        assertThat(messung.laeq()).isCloseTo(10 * Math.log10(sum / 10 / perSecond), within(0.02));
    }

    @Test
    void sixteenthsOfASecondKeepTheirTakte() {
        Messauswertung messung = read("Zeit;LAeq;LAFmax~"
                + rows(
                        16 * 50,
                        i -> "@%02d.%02d;40;%d".formatted(i / 16, i % 16 * 100 / 16, i == 719 || i == 720 ? 60 : 40)));
        // Two of ten Takte have 60 dB.
        assertThat(messung.lafteq()).isCloseTo(53.18, within(0.02));
        assertThat(messung.dauerS().doubleValue()).isCloseTo(50, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "Exclude, 1, 0",
        "Ausschluss, ja, nein",
        "Exclude, x, n/a",
        "Exclude, 1.0E+00, 0.0E+00",
        "Marker 1 (Exclude), 1, 0",
        "Markers, Exclude, Battery"
    })
    void excludedRowsDoNotCountAndAreListed(String heading, String on, String off) {
        Messauswertung messung = read("Zeit;LAeq;LAFmax;" + heading + "~"
                + rows(5, i -> "@0" + i + (i == 1 || i == 2 ? ";70;75;" + on : ";40;42;" + off)));
        assertThat(List.of(messung.laeq(), messung.lafmax(), messung.lafteq())).containsExactly(40.0, 42.0, 42.0);
        assertThat(messung.pauseS()).isEqualByComparingTo("2");
        assertThat(messung.hinweise()).anyMatch(remark -> remark.contains("15.01.2026 22:00:01 bis 22:00:03 Uhr"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Zeit;LAeq;LAFmax~@00;50;49~@01;60;58~@02;50;52 => meist unter dem Mittelungspegel",
                "Zeit;LAeq;LAFmax~@00;50;52~@01;60;59~@02;50;52 => liegt unter dem LAeq",
                "Zeit;LAeq;LAFmin;LAFmax~@00;50;48;52~@01;60;62;61~@02;50;48;52 => oder dem Minimum: Zeile 3",
                "Zeit;LAeq;LAFmax Hof~@00;50;52~@01;60;63 => „LAFmax Hof“ gilt nicht als LAFmax",
                "Zeit;LAeq;LASmax~@00;50;52~@01;60;63 => „LASmax“ gilt nicht als LAFmax"
            })
    void aMaximumThatDoesNotCountIsNamed(String text, String remark) {
        Messauswertung messung = read(text);
        assertThat(messung.lafmax()).isNull();
        assertThat(String.join(" ", messung.hinweise())).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "@00, 70.0, dBC~@01, 71.0, dBC => B => C-bewertet",
                "@00, 70.0, dBA~@01, 71.0, dBC => B => Zeile 2: Der Pegel ist C-bewertet",
                "@00, 70,5, dBA~@01, 71,5, dBA => B => Dezimalkomma",
                "Zeit;LAeq(t)~@00;50~@01;57.4~@02;56.0 => B => laufendes Mittel",
                "Zeit;Mittel;Wert~@00;50;50~@01;57.4;60~@02;56.0;50 => B => laufendes Mittel",
                "Time;Value;Unit;Weighting~@00;50;dB;C~@01;60;dB;C => B => C-bewertet",
                "Time zone: UTC~Zeit;LAeq~@00;50~@01;60 => B => nennt die Zeitzone UTC",
                "Zeit;LAeq,10min~15.01.2026 22:00;50~15.01.2026 23:00;60 => B => Für Stichproben",
                "Zeit;LAeq~26-03-16 22:00:00;50~26-03-16 22:00:01;60 => B => wo Tag, Monat und Jahr stehen",
                "Weighting: C~Zeit;Wert~@00;50~@01;60 => B => C-bewertet",
                "Zeit;L90~@00;50~@01;60 => B => nicht den LAeq",
                "Zeit;LAeq 63 Hz~@00;50~@01;60 => B => nicht den LAeq",
                "Zeit;LAeq;LAFmin~@00;40;50~@01;41;50~@02;40;50 => B => unter dem Minimum",
                "Ort;Zeit;LAeq~Hof;@00;50~Weg;@00;60~Hof;@01;51~Weg;@01;61~Hof;@02;52~Weg;@02;60~Hof;@03;50~Weg;@03;60 => C => jeden Messpunkt einzeln",
                "Recorded: Mar 9, 2026, 18:12:40~Leq (dB-A),Dauer~64.2,0.2~64.5,0.2 => A => keine Uhrzeit",
                "Elapsed Time;LAeq~00:00:01;50~00:00:02;60 => B => keine Uhrzeit"
            })
    void namingTheColumnDoesNotMakeItRight(String text, String column, String message) {
        Lesehilfe hints = new Lesehilfe(null, null, null, column, null, null, null, null, null, null, null);
        assertThatThrownBy(() -> MeterFile.evaluate(MeterSamples.file(text.replace("@", MINUTE)), hints))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"Gültig, ja, nein", "Bemerkung, Hund, ungültig"})
    void aRowMayBeCalledInvalidInOtherWords(String heading, String valid, String invalid) {
        assertThat(read("Zeit;LAeq;" + heading + "~@00;50;" + valid + "~@01;70;" + invalid)
                        .laeq())
                .isEqualTo(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Messzeit", "Mittelungszeit", "Run Time"})
    void samplesKeepTheirOwnLength(String heading) {
        assertThat(read("Beginn;" + heading + ";LAeq~15.01.2026 21:00;00:10:00;50~15.01.2026 22:00;00:10:00;50")
                        .dauerS())
                .isEqualByComparingTo("1200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Zeit;LAeq~15/01/26 23:59;50~16/01/26 00:00;50 => 2026-01-15",
                "Zeit;LAeq~26-01-15 23:59;50~26-01-16 00:00;50 => 2026-01-15",
                "Zeit;LAeq~01/02/26 23:59;50~01/03/26 00:00;50 => 2026-01-02",
                "Zeit;LAeq~01/15/26 22:00;50~01/15/26 22:01;50 => 2026-01-15",
                "Zeit;LAeq~26/01/26 22:00;50~26/01/26 22:01;50 => 2026-01-26",
                "Datum (TT/MM/JJ);Zeit;LAeq~03/02/26;22:00;50~03/02/26;22:01;50 => 2026-02-03",
                "Start: 2026-03-16 21:59~Zeit;LAeq~26-03-16 22:00;50~26-03-16 22:01;50 => 2026-03-16"
            })
    void aYearOfTwoDigitsIsReadWhereTheFileShowsItsPlace(String text, LocalDate day) {
        assertThat(read(text).beginn().toLocalDate()).isEqualTo(day);
    }

    @Test
    void aYearOfTwoDigitsIsNeverGuessed() {
        InputFile file = MeterSamples.file("Zeit;LAeq~26-03-16 22:00;50,5~26-03-16 22:01;50,5");
        assertThatThrownBy(() -> MeterFile.evaluate(file, Lesehilfe.KEINE)).hasMessageContaining("--datum ");
        for (LocalDate day : List.of(LocalDate.of(2026, 3, 16), LocalDate.of(2016, 3, 26))) {
            Lesehilfe hints = new Lesehilfe(null, null, null, null, null, null, null, null, day, null, null);
            assertThat(MeterFile.evaluate(file, hints).beginn()).isEqualTo(day.atTime(22, 0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Datum;Zeit;LAeq~15.01.2026;23:40 - 23:50;50~15.01.2026;23:50 - 00:00;50 => 2026-01-15T23:40",
                "Datum;Zeitraum;LAeq~15.01.2026;23:50-24:00;50~16.01.2026;00:00-00:10;50 => 2026-01-15T23:50",
                "Zeitraum;LAeq~15.01.2026 22:00–22:10 Uhr;50~15.01.2026 23:00 bis 23:10 Uhr;50 => 2026-01-15T22:00",
                "Zeit;LAeq~2026-01-15 23:50:00 - 2026-01-16 00:10:00;50 => 2026-01-15T23:50",
                "Date;Time;LAeq~2026-01-15;11:50 AM - 12:10 PM;50 => 2026-01-15T11:50",
                "Datum;Zeit;Zeitraum;LAeq~15.01.2026;22:00;22:00 - 06:00;50~15.01.2026;22:10;22:00 - 06:00;50 => 2026-01-15T22:00"
            })
    void aSpanInOneCellGivesStartAndEnd(String text, LocalDateTime start) {
        Messauswertung messung = read(text);
        assertThat(messung.beginn()).isEqualTo(start);
        assertThat(messung.dauerS()).isEqualByComparingTo("1200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "10:00 - 10:10 PM;50 => keine gültige Zeit",
                "22:00 - 22:10 UTC;50 => keine gültige Zeit",
                "22:00 - 22:10;50~15.01.2026;22:10;50 => Zeile 3: Die Spalte der Zeit mischt",
                "22:00;50~15.01.2026;22:10 - 22:20;50 => Zeile 3: Die Spalte der Zeit mischt"
            })
    void anUnclearSpanIsRefused(String rows, String message) {
        assertThatThrownBy(() -> read("Datum;Zeit;LAeq~15.01.2026;" + rows)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Frequency Weighting,A~Time Weighting,F~Start Time,Leq,Lmax~@00,50,52~@01,60,63 => 63",
                "Frequency Weight (Main),A~Time Weight (Main),Fast~Time Weight (Sub),S~Start Time,Leq,Lmax~@00,50,52~@01,60,63 => 63",
                "CSV~Address,1~Start Time,@00~Measurement Time,00d 00:10:00.0~Frequency Weighting,C,A~Time Weighting,S,F~,Sub,Main~Leq,70,60~Lmax,80,63 => 63",
                "CSV~Address,1~Start Time,@00~Measurement Time,00d 00:10:00.0~Frequency Weighting,A,A~Time Weighting,F,S~,Sub,Main~Leq,70,60~Lmax,80,63 =>",
                "Frequency Weighting,A~Time Weighting,S~Start Time,Leq,Lmax~@00,50,52~@01,60,63 =>",
                "Frequency Weighting,A~Time Weighting,F,S~Start Time,Leq,Lmax~@00,50,52~@01,60,63 =>",
                "Time Weighting,F~Start Time,Leq,Lmax~@00,50,52~@01,60,63 => 63",
                "CSV~Start Time,Leq,Lmax~@00,50,52~@01,60,63 => 63"
            })
    void rionsLmaxCountsUnlessTheFileStatesOtherWeightings(String text, Double lafmax) {
        assertThat(read(text).lafmax()).isEqualTo(lafmax);
    }

    @Test
    void aLaterRowInSlowHasNoLafmax() {
        String rows =
                rows(300, i -> "15.01.2026 22:%02d:%02d,A,%s,50,53".formatted(i / 60, i % 60, i == 250 ? "S" : "F"));
        Messauswertung messung = read("Start Time,Frequency Weight,Time Weight,Leq,Lmax~" + rows);
        assertThat(messung.lafmax()).isNull();
        assertThat(String.join(" ", messung.hinweise())).contains("Zeile 252", "mindestens 53,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Time (UTC);Local Time;LAeq~2026-01-14 23:30;2026-01-15 00:30;50~2026-01-14 23:31;2026-01-15 00:31;50 => 2026-01-15T00:30",
                "Timestamp;Zeit;LAeq~2026-07-15T20:00:00Z;22:00:00;50~2026-07-15T20:01:00Z;22:01:00;50 => 2026-07-15T22:00",
                "Datum;Zeit (UTC);Ortszeit;LAeq~15.01.2026;22:59;23:59;50~16.01.2026;23:00;00:00;50 => 2026-01-15T23:59",
                "Date;Time;Date UTC;Time UTC;LAeq~15.01.2026;00:30;14.01.2026;23:30;50~15.01.2026;00:31;14.01.2026;23:31;50 => 2026-01-15T00:30",
                "TimeUTC;Time;LAeq~15.07.2026 20:00;15.07.2026 21:00;50~15.07.2026 20:01;15.07.2026 21:01;50 => 2026-07-15T22:00"
            })
    void utcBesideLocalTimeNeedsNoOption(String text, LocalDateTime start) {
        assertThat(read(text).beginn()).isEqualTo(start);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20:00;21:00;50~15.07.2026;20:01;21:01", "20:00;22:10;50~15.07.2026;20:01;22:11"})
    void clocksThatDoNotAgreeAreLeftToTheUser(String rows) {
        assertThatThrownBy(() -> read("Datum;Zeit (UTC);Zeit;LAeq~15.07.2026;" + rows + ";50"))
                .hasMessageContaining("--spalte-zeit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "45,3 => 45.3",
                "45.0 => 45",
                "05,0 => 5",
                "04,9 => NaN",
                "4a,3 => NaN",
                "45,a => NaN",
                "-5,3 => NaN",
                "+5,3 => 5.3"
            })
    void aCellOfFourCharactersIsReadLikeAnyOther(String cell, double level) {
        assertThat(Double.valueOf(LevelCell.level(cell, 'a'))).isEqualTo(Double.valueOf(level));
    }

    @Test
    void aRunningMeanShowsInItsValuesAlone() {
        double[] sum = {0};
        String text = rows(40, i -> {
            sum[0] += Math.pow(10, i % 10 == 1 ? 6 : 4);
            return String.format(Locale.ROOT, "@%02d;%.1f", i, 10 * Math.log10(sum[0] / (i + 1)));
        });
        assertThatThrownBy(() -> read("Zeit;LAeq~" + text)).hasMessageContaining("laufendes Mittel");
    }

    @Test
    void rionsBlocksAreRows() {
        Messauswertung messung = read("CSV~"
                + rows(
                        3,
                        i ->
                                "Address, %d~Start Time,2026/01/15 22:%d0:00~Measurement Time,00d 00:10:00.0~,Sub,Main,16 Hz,~Leq, 70.0, %s, 9.0,~Over,%s~"
                                        .formatted(i + 1, i, i == 1 ? "60.0" : "50.0", i == 1 ? "Over" : "----")));
        assertThat(messung.laeq()).isEqualTo(56.02);
        assertThat(List.of(messung.dauerS(), messung.uebersteuertS()))
                .containsExactly(BigDecimal.valueOf(1800), BigDecimal.valueOf(600));
    }

    /** Of 80 dB at 63 Hz and 50 dB at 1 kHz, the weightings leave 53.8 and 50 dB(A), 79.2 and 50 dB(C). */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anXl2SpectrumGivesBothMeans(boolean quantityInOwnRow) {
        List<String> thirds = List.of(
                "25.0 31.5 40.0 50.0 63.0 80.0 100.0 125.0 160.0 200.0 250.0 315.0 400.0 500.0 630.0 800.0 1000.0 1250.0 1600.0 2000.0 2500.0 3150.0 4000.0 5000.0 6300.0 8000.0"
                        .split(" "));
        String level = thirds.stream()
                .map(hertz -> hertz.equals("63.0") ? "80.0" : hertz.equals("1000.0") ? "50.0" : "-9.0")
                .collect(Collectors.joining("\t", "\t\t", "~"));
        Messauswertung messung = read("XL2 RTA Spectrum Logging:\t\tHof~# RTA LOG Results "
                + (quantityInOwnRow ? "~\t\t\t" + "\tLZeq_dt".repeat(thirds.size()) : "LZeq_dt")
                + "~\tDate\tTime\tBand [Hz]\t" + String.join("\t", thirds) + "~\t[YYYY-MM-DD]\t[hh:mm:ss]\t"
                + "\t[dB]".repeat(thirds.size())
                + "~\t2026-01-15\t22:00:01" + level + "\t2026-01-15\t22:00:02" + level
                + "# RTA LOG Results over the whole log period~\t2026-01-15\t22:00:02" + level);
        assertThat(List.of(messung.laeq(), messung.lceq())).containsExactly(55.31, 79.21);
        assertThat(List.of(messung.beginn(), messung.ende())).containsExactly(START, START.plusSeconds(2));
    }

    @Test
    void aSpectrumWithoutItsMiddleIsRefused() {
        assertThatThrownBy(() -> read("Zeit;LZeq 63 Hz;LZeq 125 Hz;LZeq 8 kHz~@00;50;50;50~@01;50;50;50"))
                .hasMessageContaining("keinen LAeq");
    }

    @Test
    void aWorkbooksLogIsPreferredToItsTotalAndMayStartAtMidnight() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Test", "1.0")) {
            for (String name : List.of("Global", "Profile")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "Date");
                sheet.value(0, 1, "LAeq");
                for (int i = 0; i < (name.equals("Global") ? 1 : 3); i++) {
                    sheet.value(i + 1, 0, START.withHour(0).plusSeconds(5L * i));
                    sheet.style(i + 1, 0).format("yyyy-mm-dd").set();
                    sheet.value(i + 1, 1, i == 1 ? 60 : 50);
                }
            }
        }
        Messauswertung messung = MeterFile.evaluate(InputFile.of("probe.xlsx", content.toByteArray()), Lesehilfe.KEINE);
        assertThat(messung.laeq()).isEqualTo(56.02);
        assertThat(messung.beginn()).isEqualTo(START.withHour(0));
        assertThat(messung.hinweise()).anyMatch(remark -> remark.contains("Blatt „Global“"));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~"));
    }

    private static Messauswertung read(String text) {
        return MeterSamples.evaluate(text.replace("@", MINUTE));
    }
}
