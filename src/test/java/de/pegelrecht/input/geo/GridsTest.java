package de.pegelrecht.input.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.grid.Grids;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class GridsTest {
    private static final Envelope BOX = new Envelope(398000, 398040, 5757000, 5757036);
    private static final String HEAD = "ncols 2\nnrows 2\nxllcorner 398000\nyllcorner 5757000\ncellsize 2\n";

    private static Hoehenraster read(Envelope box, InputFile... tiles) {
        Grids grids = new Grids(new Site(box));
        Stream.of(tiles).forEach(tile -> grids.add(tile, ending -> Optional.empty()));
        return grids.join();
    }

    private static InputFile text(String name, String content) {
        return InputFile.of(name, content.getBytes(UTF_8));
    }

    /** Each holds 20 by 18 cells of 2 m, with -20 + 3 · column + 7 · row from the south-west, and one gap. */
    @ParameterizedTest
    @ValueSource(strings = {"lzw", "tiles-predictor-3", "big-endian-predictor-2", "bigtiff-point", "prefix-overview"})
    void readsEachKindOfGeoTiff(String name) {
        Hoehenraster grid = read(BOX, InputFile.of("a.tif", GeoSamples.resource(name + ".tif")));
        for (int row = 0; row < 18; row++) {
            for (int column = 0; column < 20; column++) {
                assertThat(Double.valueOf(grid.hoehe(398001 + 2 * column, 5757001 + 2 * row)))
                        .isEqualTo(Double.valueOf(column == 3 && row == 2 ? Double.NaN : -20 + 3 * column + 7 * row));
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void anyTextGridGivesItsHeightsBack(@ForAll long seed) {
        Random random = new Random(seed);
        double cell = List.of(0.5, 1.0, 5.0).get(random.nextInt(3));
        double west = 398000.5 + (random.nextBoolean() ? 32e6 : 0);
        double inCase = random.nextBoolean() ? 32e6 : 0;
        String separator = List.of(" ", "\t", ";", ",", ", ", "   ").get(random.nextInt(6));
        Locale locale = separator.contains(",") || random.nextBoolean() ? Locale.ROOT : Locale.GERMANY;
        String end = random.nextBoolean() ? "\n" : "\r\n";
        String order = random.nextBoolean() ? "%1$.2f%4$s%2$.2f%4$s%3$.2f" : "%2$.2f%4$s%1$.2f%4$s%3$.2f";
        double[] heights =
                random.ints(12, -300, 90000).mapToDouble(cm -> cm / 100.0).toArray();
        List<String> points = new ArrayList<>();
        StringBuilder ascii = new StringBuilder(String.format(
                locale,
                "NCOLS 4%4$sNROWS 3%4$sXLLCENTER %.2f%4$sYLLCORNER %.2f%4$sCELLSIZE %.1f%4$s",
                west,
                5757000 - cell / 2,
                cell,
                end));
        for (int i = 0; i < 12; i++) {
            int row = 2 - i / 4;
            points.add(String.format(locale, order, west + i % 4 * cell, 5757000 + row * cell, heights[i], separator));
            ascii.append(String.format(locale, "%.2f", heights[i])).append(i % 4 == 3 ? end : separator);
        }
        Collections.shuffle(points, random);
        Envelope box = new Envelope(BOX);
        box.translate(inCase, 0);
        for (String content :
                List.of(ascii.toString(), "x y z" + end + String.join(end, points) + "<html>\n<p>2024</p>")) {
            Hoehenraster grid = read(box, text("a", content));
            for (int i = 0; i < 12; i++) {
                int row = 2 - i / 4;
                assertThat(grid.hoehe(inCase + 398000.5 + i % 4 * cell, 5757000 + row * cell))
                        .isCloseTo(heights[i], within(1e-3));
            }
        }
    }

    @Test
    void joinsTheTilesOfAnArchiveAndLeavesGapsUnknown() {
        Hoehenraster grid = read(
                BOX,
                InputFile.of(
                        "a.zip",
                        GeoSamples.zip(Map.of(
                                "west.grd", (HEAD + "NODATA_value 0\n0 4\n1 2").getBytes(UTF_8),
                                "ost.txt", "398005 5757001 6\n398007 5757001 7\n398005 5757003 -9999\n".getBytes(UTF_8),
                                "fern.xyz", "500001 5757001 6\n".getBytes(UTF_8),
                                "lizenz.txt", "dl-de/by-2-0".getBytes(UTF_8)))));
        assertThat(grid.hoehe(398004, 5757001)).isEqualTo(4);
        assertThat(grid.hoehe(398001, 5757003)).isNaN();
        assertThat(grid.hoehe(398005, 5757003)).isNaN();
        assertThat(grid.hoehe(398007, 5757003)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HEAD1 2~3 | 2 mal 2 Höhen, die Datei enthält aber 3
            HEAD1 2~3 x | Zeile 7: „x“ ist keine Höhe
            HEADdy 3~1 2~3 4 | nicht quadratisch
            ncols 2~nrows 2~1 2 | fehlt „cellsize“
            398001 5757001 6~398003 5757001 | Zeile 2
            398001 5757001 6~398003 5757001 6 7 | genau drei Zahlen
            398001 5757001 6~398003.17 5757002.4 6~398009 5757007 6 | kein Raster mit gleichen Abständen
            3398001 5757001 6 | Gauß-Krüger-Koordinaten. Laden Sie die Daten in UTM
            498001 5757001 6 | von (498001; 5757001)
            Guten Tag | kein Höhenraster
            """)
    void refusesWhatIsNoGridOfThisPlace(String content, String message) {
        assertThatThrownBy(() ->
                        read(BOX, text("a", content.replace("HEAD", HEAD).replace('~', '\n'))))
                .hasMessageContaining(message);
    }

    @Test
    void refusesTilesThatDoNotFitTogether() {
        InputFile first = text("a.asc", HEAD + "1 2 3 4");
        assertThatThrownBy(() -> read(BOX, first, text("b.asc", HEAD.replace("size 2", "size 1") + "1 2 3 4")))
                .hasMessageContainingAll("„b.asc“", "„a.asc“", "Rasterweite");
        assertThatThrownBy(() -> read(BOX, first, text("b.asc", HEAD.replace("398000", "398011") + "1 2 3 4")))
                .hasMessageContainingAll("„b.asc“", "„a.asc“", "versetzt");
        assertThatThrownBy(() -> read(BOX, first, text("b.asc", HEAD + "1 2 3 5")))
                .hasMessageContaining("zwei Höhen, 4 m und 5 m");
        assertThatThrownBy(() -> read(
                        BOX,
                        InputFile.of("a.tif", GeoSamples.resource("lzw.tif")),
                        text("b.xyz", "33398001 5757001 6")))
                .hasMessageContainingAll("„b.xyz“ liegt in UTM-Zone 33", "„a.tif“ aber in UTM-Zone 32");
    }

    @Test
    void refusesAPictureAndTooManyCells() {
        assertThatThrownBy(() -> read(BOX, InputFile.of("a.tif", GeoSamples.resource("picture.tif"))))
                .hasMessageContaining("ein Bild");
        assertThatThrownBy(() -> read(new Envelope(398000, 411000, 5757000, 5770000), text("a", HEAD + "1 2 3 4")))
                .hasMessageContaining("40 Millionen");
    }

    @Property(tries = 600, seed = "2")
    void aDamagedFileIsReadOrRefusedWithAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] lzw = GeoSamples.resource("lzw.tif");
        byte[] content = List.of(
                        lzw,
                        GeoSamples.resource("tiles-predictor-3.tif"),
                        GeoSamples.resource("bigtiff-point.tif"),
                        GeoSamples.zip(Map.of("a.tif", lzw)),
                        (HEAD + "1 2 3 4").getBytes(UTF_8))
                .get(random.nextInt(5));
        random.ints(3, 0, Math.min(500, content.length)).forEach(at -> content[at] = (byte) random.nextInt());
        assertThat(catchThrowable(() -> read(BOX, InputFile.of("a", content))))
                .matches(thrown -> thrown == null || thrown instanceof FallUnlesbar || thrown instanceof BadValue);
    }
}
