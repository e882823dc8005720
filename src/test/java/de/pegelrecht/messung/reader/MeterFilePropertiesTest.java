package de.pegelrecht.messung.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class MeterFilePropertiesTest {
    @Property(seed = "1", tries = 100)
    void theFiguresAreThoseOfTheDefinitions(
            @ForAll @Size(min = 2, max = 60) List<@IntRange(min = 200, max = 1200) Integer> tenths) {
        StringBuilder text = new StringBuilder("Zeit;LAeq;LAFmax\n");
        double energy = 0;
        double takte = 0;
        for (int i = 0; i < tenths.size(); i++) {
            int value = tenths.get(i);
            text.append(String.format(
                    Locale.GERMANY, "15.01.2026 22:00:%02d;%.1f;%.1f%n", i, value / 10.0, value / 10.0 + 3));
            energy += Math.pow(10, value / 100.0);
            takte += Math.pow(
                    10,
                    Collections.max(tenths.subList(i / 5 * 5, Math.min(i / 5 * 5 + 5, tenths.size()))) / 100.0 + 0.3);
        }
        Messauswertung messung = MeterSamples.evaluate(text.toString());
        assertThat(messung.laeq()).isCloseTo(10 * Math.log10(energy / tenths.size()), within(0.0051));
        assertThat(messung.lafteq()).isCloseTo(10 * Math.log10(takte / tenths.size()), within(0.0051));
        assertThat(messung.lafmax()).isCloseTo(Collections.max(tenths) / 10.0 + 3, within(1e-9));
    }

    @Property(seed = "2", tries = 300)
    void anyStampsGiveOrderedRowsOrAnError(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -1, max = 5) Integer> steps,
            @ForAll Lesehilfe.Zeitstempel stamp) {
        StringBuilder text = new StringBuilder("Zeit;LAeq\n");
        LocalDateTime time = LocalDateTime.of(2025, 3, 30, 1, 59, 50);
        for (int i = 0; i < steps.size(); i++) {
            time = time.plusSeconds(steps.get(i) > 2 ? 1 : steps.get(i));
            text.append(time).append(';').append(40 + i).append('\n');
        }
        List<Intervall> rows = read(MeterSamples.file(text.toString()), MeterSamples.withStamp(stamp));
        assertThat(rows.size()).isIn(0, steps.size());
    }

    @Test
    void aDamagedFileGivesOrderedRowsOrAnError() throws IOException {
        List<byte[]> originals = new ArrayList<>(List.of(workbook()));
        Stream.of(
                        MeterSamples.XL2_LOG,
                        MeterSamples.XL2_REPORT,
                        MeterSamples.LARSON_DAVIS,
                        MeterSamples.log(Instant.parse("2025-10-26T00:00:00Z"), 900, 12, Lesehilfe.ORTSZEIT))
                .forEach(text -> originals.add(text.getBytes(UTF_8)));
        byte[] character = "0123456789;,.:-+/\t\n\" #TZe".getBytes(UTF_8);
        Random random = new Random(3);
        int read = 0;
        for (int i = 0; i < 1500; i++) {
            byte[] original = originals.get(i % originals.size());
            byte[] content = Arrays.copyOf(
                    original, random.nextInt(8) == 0 ? 1 + random.nextInt(original.length) : original.length);
            for (int rest = random.nextInt(6); rest >= 0; rest--) {
                content[random.nextInt(content.length)] =
                        random.nextInt(5) == 0 ? (byte) random.nextInt() : character[random.nextInt(character.length)];
            }
            read += read(InputFile.of("probe.csv", content), Lesehilfe.KEINE).isEmpty() ? 0 : 1;
        }
        assertThat(read).isBetween(100, 1400);
    }

    /** None if the file is refused. */
    private static List<Intervall> read(InputFile file, Lesehilfe hints) {
        List<Intervall> rows = new ArrayList<>();
        try {
            MeterFile.read(file, hints, rows::add);
        } catch (FallUnlesbar e) {
            assertThat(e.getMessage()).startsWith("probe.csv").doesNotContain("Exception");
            return List.of();
        }
        long end = Long.MIN_VALUE;
        for (Intervall row : rows) {
            assertThat(row.beginn()).isGreaterThanOrEqualTo(end);
            assertThat(row.dauer()).isPositive();
            if (row.zustand() != Intervall.Zustand.UEBERSTEUERT) {
                assertThat(Double.isNaN(row.laeq())).isEqualTo(row.zustand() != Intervall.Zustand.GUELTIG);
            }
            end = row.beginn() + row.dauer();
        }
        return rows;
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Werte");
            List<String> cells = List.of("Zeit", "LAeq", "15.01.2026 22:00", "40", "15.01.2026 22:01", "50");
            IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 2, i % 2, cells.get(i)));
        }
        return content.toByteArray();
    }
}
