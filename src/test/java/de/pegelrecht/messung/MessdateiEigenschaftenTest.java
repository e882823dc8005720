package de.pegelrecht.messung;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Messauswertung;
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

class MessdateiEigenschaftenTest {
    @Property(seed = "1", tries = 100)
    void theFiguresAreThoseOfTheDefinitions(
            @ForAll @Size(min = 2, max = 60) List<@IntRange(min = 200, max = 1200) Integer> zehntel) {
        StringBuilder text = new StringBuilder("Zeit;LAeq;LAFmax\n");
        double energie = 0;
        double takte = 0;
        for (int i = 0; i < zehntel.size(); i++) {
            int wert = zehntel.get(i);
            text.append(String.format(
                    Locale.GERMANY, "15.01.2026 22:00:%02d;%.1f;%.1f%n", i, wert / 10.0, wert / 10.0 + 3));
            energie += Math.pow(10, wert / 100.0);
            takte += Math.pow(
                    10,
                    Collections.max(zehntel.subList(i / 5 * 5, Math.min(i / 5 * 5 + 5, zehntel.size()))) / 100.0 + 0.3);
        }
        Messauswertung messung = Proben.werteAus(text.toString());
        assertThat(messung.laeq()).isCloseTo(10 * Math.log10(energie / zehntel.size()), within(0.0051));
        assertThat(messung.lafteq()).isCloseTo(10 * Math.log10(takte / zehntel.size()), within(0.0051));
        assertThat(messung.lafmax()).isCloseTo(Collections.max(zehntel) / 10.0 + 3, within(1e-9));
    }

    @Property(seed = "2", tries = 300)
    void anyStampsGiveOrderedRowsOrAnError(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -1, max = 5) Integer> schritte,
            @ForAll Lesehilfe.Zeitstempel stempel) {
        StringBuilder text = new StringBuilder("Zeit;LAeq\n");
        LocalDateTime zeit = LocalDateTime.of(2025, 3, 30, 1, 59, 50);
        for (int i = 0; i < schritte.size(); i++) {
            zeit = zeit.plusSeconds(schritte.get(i) > 2 ? 1 : schritte.get(i));
            text.append(zeit).append(';').append(40 + i).append('\n');
        }
        List<Intervall> zeilen = lies(Proben.datei(text.toString()), Proben.mitStempel(stempel));
        assertThat(zeilen.size()).isIn(0, schritte.size());
    }

    @Test
    void aDamagedFileGivesOrderedRowsOrAnError() throws IOException {
        List<byte[]> vorlagen = new ArrayList<>(List.of(mappe()));
        Stream.of(
                        Proben.XL2_LOG,
                        Proben.XL2_BERICHT,
                        Proben.LARSON_DAVIS,
                        Proben.log(Instant.parse("2025-10-26T00:00:00Z"), 900, 12, Lesehilfe.ORTSZEIT))
                .forEach(text -> vorlagen.add(text.getBytes(UTF_8)));
        byte[] zeichen = "0123456789;,.:-+/\t\n\" #TZe".getBytes(UTF_8);
        Random zufall = new Random(3);
        int gelesen = 0;
        for (int i = 0; i < 1500; i++) {
            byte[] vorlage = vorlagen.get(i % vorlagen.size());
            byte[] inhalt = Arrays.copyOf(
                    vorlage, zufall.nextInt(8) == 0 ? 1 + zufall.nextInt(vorlage.length) : vorlage.length);
            for (int rest = zufall.nextInt(6); rest >= 0; rest--) {
                inhalt[zufall.nextInt(inhalt.length)] =
                        zufall.nextInt(5) == 0 ? (byte) zufall.nextInt() : zeichen[zufall.nextInt(zeichen.length)];
            }
            gelesen += lies(InputFile.of("probe.csv", inhalt), Lesehilfe.KEINE).isEmpty() ? 0 : 1;
        }
        assertThat(gelesen).isBetween(100, 1400);
    }

    /** None if the file is refused. */
    private static List<Intervall> lies(InputFile datei, Lesehilfe hilfe) {
        List<Intervall> zeilen = new ArrayList<>();
        try {
            Messdatei.lies(datei, hilfe, zeilen::add);
        } catch (FallUnlesbar e) {
            assertThat(e.getMessage()).startsWith("probe.csv").doesNotContain("Exception");
            return List.of();
        }
        long ende = Long.MIN_VALUE;
        for (Intervall zeile : zeilen) {
            assertThat(zeile.beginn()).isGreaterThanOrEqualTo(ende);
            assertThat(zeile.dauer()).isPositive();
            if (zeile.zustand() != Intervall.Zustand.UEBERSTEUERT) {
                assertThat(Double.isNaN(zeile.laeq())).isEqualTo(zeile.zustand() != Intervall.Zustand.GUELTIG);
            }
            ende = zeile.beginn() + zeile.dauer();
        }
        return zeilen;
    }

    private static byte[] mappe() throws IOException {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (Workbook mappe = new Workbook(inhalt, "Test", "1.0")) {
            Worksheet blatt = mappe.newWorksheet("Werte");
            List<String> zellen = List.of("Zeit", "LAeq", "15.01.2026 22:00", "40", "15.01.2026 22:01", "50");
            IntStream.range(0, zellen.size()).forEach(i -> blatt.value(i / 2, i % 2, zellen.get(i)));
        }
        return inhalt.toByteArray();
    }
}
