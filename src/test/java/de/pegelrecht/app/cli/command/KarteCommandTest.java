package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.text.Spelling;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.TiffReader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KarteCommandTest {
    private static final String POINT = KartenCases.ALL.get("point");
    private static final String SMALL = " --ausschnitt -10,-10,70,50 --raster 20";

    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "rough, tag, WA, false",
        "rough, nacht, MI, false",
        "iso, tag, WA, false",
        "iso, tag, GE, false",
        "iso, nacht, WA, false",
        "iso, tag, WA, true",
        "iso, nacht, WA, true",
        "hill, tag, WR, false",
        "rough-hill, tag, WA, false",
        "sport, tag, WA, false",
        "sport, abend, WA, false",
        "sport, nacht, MI, false",
        "road, tag, WA, false",
        "road, nacht, MI, false",
        "road-1990, nacht, WA, false",
        "road-hill, tag, WA, false",
        "rail, nacht, WA, false",
        "rail-hill, tag, MI, false"
    })
    void aCellHoldsWhatACheckGivesThere(String name, String zeit, String gebiet, boolean selten) throws IOException {
        String text = KartenCases.named(name);
        assertThat(karte(
                        text,
                        "k.asc --ausschnitt 0,-20,80,60 --raster 20 --hoehe 5 --zeit " + zeit + " --gebiet " + gebiet
                                + (selten ? " --selten" : "")))
                .as(errors())
                .isZero();
        double[][] cells = grid("k.asc");
        Map<String, Double> expected = new HashMap<>();
        StringBuilder orte = new StringBuilder();
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                if (row == 1 && column == 1) {
                    assertThat(cells[row][column]).as("inside the building").isEqualTo(-9999);
                } else {
                    expected.put("Z" + row + column, cells[row][column]);
                    orte.append("  - {id: Z%d%d, gebiet: %s, lage: [%d, %d, 5]}\n"
                            .formatted(row, column, gebiet, 10 + 20 * column, 50 - 20 * row));
                }
            }
        }
        List<Pruefung> rows = Pegelrecht.mitgeliefert()
                .mitVorschlaegen(false)
                .pruefe("fall.yaml", text.replace("ORTE\n", orte).getBytes(UTF_8))
                .pruefungen()
                .stream()
                .filter(row -> row.groesse() == Groesse.BEURTEILUNGSPEGEL
                        && row.selten() == selten
                        && Spelling.ofConstant(row.zeit()).equals(zeit)
                        && expected.containsKey(row.immissionsort()))
                .toList();
        assertThat(rows)
                .hasSize(15)
                .allSatisfy(row -> assertThat(expected.get(row.immissionsort()))
                        .isCloseTo(row.pegel().doubleValue(), within(0.011)));
    }

    /** 100 dB over the ground give 100 + 3 − 11 − 20 lg s, and s is never below 0.1 m. */
    @Test
    void theGridStartsInTheNorthWestAndHasAValueOnASource() throws IOException {
        assertThat(karte(POINT, "k.asc --ausschnitt -5,-5,14,6 --raster 10")).isZero();
        assertThat(Files.readString(folder.resolve("k.asc"))).isEqualTo("""
                ncols 2
                nrows 2
                xllcorner -5
                yllcorner -5
                cellsize 10
                NODATA_value -9999
                72.00 68.99
                112.00 72.00
                """);
    }

    @Test
    void theGeoTiffHoldsTheSameCellsAndItsPlace() throws IOException {
        assertThat(karte(POINT, "k.tif --ausschnitt -5,-5,25,15 --raster 10 --epsg 25832"))
                .isZero();
        FileDirectory image =
                TiffReader.readTiff(folder.resolve("k.tif").toFile()).getFileDirectory();
        assertThat(image.getModelTiepoint()).containsExactly(0.0, 0.0, 0.0, -5.0, 15.0, 0.0);
        assertThat(image.getModelPixelScale()).startsWith(10.0, 10.0);
        assertThat(image.getIntegerListEntryValue(FieldTagType.GeoKeyDirectory)).endsWith(25832);
        assertThat(image.readRasters().getFirstPixelSample(2, 1).doubleValue()).isCloseTo(65.98, within(0.01));
    }

    /** 92 − 20 lg s is 60 dB at 39.8 m. */
    @Test
    void theContourOfAPointIsACircle() throws IOException {
        assertThat(karte(POINT, "k.geojson --ausschnitt -50,-50,50,50 --raster 2"))
                .isZero();
        List<JsonNode> limits = features()
                .filter(feature -> feature.at("/properties/richtwert").asBoolean())
                .toList();
        assertThat(limits).hasSize(1);
        assertThat(limits.get(0).at("/properties/pegel").asDouble()).isEqualTo(60);
        assertThat(limits.get(0).at("/geometry/coordinates")).hasSize(1);
        assertThat(limits.get(0).at("/geometry/coordinates/0"))
                .hasSizeGreaterThan(100)
                .allSatisfy(point -> assertThat(
                                Math.hypot(point.get(0).asDouble(), point.get(1).asDouble()))
                        .isCloseTo(39.81, within(0.05)));
    }

    @ParameterizedTest
    @CsvSource({
        "iso, --gebiet WA --zeit nacht, Richtwert 40 dB(A)",
        "iso, --gebiet WA --zeit nacht --selten, Richtwert 55 dB(A)",
        "sport, --gebiet WR --zeit abend, Richtwert 50 dB(A)",
        "road, --gebiet WA, Grenzwert 59 dB(A)",
        "road, --zeit nacht, Grenzwert 54 dB(A)"
    })
    void theSheetMarksTheLimitThatTheRulesState(String name, String options, String limit) throws IOException {
        assertThat(karte(KartenCases.ALL.get(name), "k.pdf " + options + SMALL))
                .as(errors())
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("k.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsIgnoringCase("Lärmkarte")
                    .contains(limit, "Gebäude", "Wand");
        }
    }

    /** The corners are 71 m away, at 55.01 dB, so nothing lies in the step below. */
    @Test
    void thePictureHasTheColoursOfItsLevels() throws IOException {
        assertThat(karte(POINT, "k.png --ausschnitt -48,-48,48,48")).isZero();
        BufferedImage image = ImageIO.read(folder.resolve("k.png").toFile());
        Map<Integer, Long> pixels = IntStream.of(
                        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .boxed()
                .collect(Collectors.groupingBy(colour -> colour & 0xffffff, Collectors.counting()));
        // The ring from 60 to 65 dB has 3,404 m² of the map's 9,216, whose side is 1,713 pixels.
        assertThat(pixels.get(0x9e4376) / (1713.0 * 1713)).isCloseTo(0.369, within(0.02));
        assertThat(pixels.get(0xe07660)).as("only the legend has 50 to 55 dB").isLessThan(8000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "laeq: {IO <b>: 40}",
                "laeq: 40",
                "lwa: 90, abstand: 20",
                "lwa: 90, abstand: 20, lage: [10, 0, 4]",
                "lwa: {nacht: 90}, lage: [9, 9, 4]"
            })
    void aSourceThatCannotBeMappedIsNeverLeftOutUnsaid(String keys) throws IOException {
        String text = POINT + "  - {id: Presse, " + keys + "}\n";
        assertThat(karte(text, "k.asc" + SMALL)).isEqualTo(2);
        assertThat(errors()).contains("Es fehlt die Quelle „Presse“", "--unvollstaendig");
        assertThat(folder).isDirectoryNotContaining("glob:**k.asc*");

        assertThat(karte(text, "k.asc --unvollstaendig" + SMALL)).isEqualTo(3);
        assertThat(errors()).contains("Unvollständig", "„Presse“");
        assertThat(grid("k.asc")[2][1]).isEqualTo(65.98);

        assertThat(karte(text, "k.pdf" + SMALL)).isEqualTo(3);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("k.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Unvollständig", "Es fehlt die Quelle „Presse“");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "daempfung: 50",
                "daempfung: {IO: 50}",
                "lage: [3, 3, 2], impulse_je_minute: 4, impulspegel: 70",
                "lage: [3, 3, 2], impulse_je_minute: 4"
            })
    void norIsASportsSourceWhoseLevelHoldsOnlyAtItsPlaces(String keys) throws IOException {
        String text =
                KartenCases.ALL.get("sport").replace("quellen:\n", "quellen:\n  - {id: Tor, lwa: 90, " + keys + "}\n");
        assertThat(karte(text, "k.asc" + SMALL)).isEqualTo(2);
        assertThat(errors()).contains("Es fehlt die Quelle „Tor“");
    }

    @Test
    void aLogIsNamedAsMissing() throws IOException {
        Files.writeString(folder.resolve("log.csv"), "Zeit;LAeq\n02.03.2026 09:00;40\n02.03.2026 09:30;40\n");
        String text = POINT.substring(0, POINT.indexOf("quellen:"))
                .replace("gebiet: WA,", "gebiet: WA, messung: {datei: log.csv},");
        assertThat(karte(text, "k.png" + SMALL)).isEqualTo(2);
        assertThat(errors()).contains("Es fehlt die Messung");
    }

    @Test
    void whatDoesNotCountIsNamed() throws IOException {
        assertThat(karte(KartenCases.ALL.get("iso"), "k.asc" + SMALL)).isZero();
        assertThat(errors())
                .containsPattern("seltener Ereignisse: „Fest“")
                .containsPattern("nicht: „Fremde“")
                .containsPattern("„di“.*„Lüfter“")
                .containsPattern("anderen.*„IO“");
    }

    @Test
    void cellsOutsideTheTerrainHaveNoValue() throws IOException {
        assertThat(karte(KartenCases.ALL.get("hill"), "k.asc --ausschnitt 120,0,160,20 --raster 20"))
                .as(errors())
                .isZero();
        assertThat(grid("k.asc")[0][0]).isPositive();
        assertThat(grid("k.asc")[0][1]).isEqualTo(-9999);
    }

    @Test
    void aBuildingThatTheProjectRemovesLeavesItsCellsFree() throws IOException {
        String text = KartenCases.ALL
                        .get("road")
                        .replace("hoehe: 8,", "hoehe: 8, besteht: nur-vorher,")
                        .replace("neubau", "eingriff")
                + "strassen_vorher: [{id: S, fahrstreifen: [[[-50, 0], [130, -15]]], lw_strich: {tag: 70, nacht: 60}}]\n";
        assertThat(karte(text, "k.asc --ausschnitt 20,20,40,40 --raster 20"))
                .as(errors())
                .isZero();
        assertThat(grid("k.asc")[0][0]).isPositive();
        assertThat(errors()).contains("den neuen Zustand").doesNotContain("keine Linie");
    }

    @Test
    void buildingsFromAFileAreReadForTheWholeMap() throws IOException {
        Files.writeString(
                folder.resolve("haus.gml"), """
                <CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:bldg="http://www.opengis.net/citygml/building/2.0" xmlns:gml="http://www.opengis.net/gml">
                """ + building("Nah", 10) + building("Fern", 600) + "</CityModel>");
        assertThat(karte(POINT + "hindernisse: haus.gml\n", "k.asc --ausschnitt 600,20,640,40 --raster 20"))
                .as(errors())
                .isZero();
        assertThat(grid("k.asc")[0][0]).isEqualTo(-9999);
        assertThat(grid("k.asc")[0][1]).isPositive();
    }

    @Test
    void theDefaultSectionHoldsSourcesAndPlacesWithAMargin() throws IOException {
        assertThat(karte(POINT, "k.asc")).isZero();
        assertThat(Files.readString(folder.resolve("k.asc")))
                .startsWith("ncols 90\nnrows 60\nxllcorner -30\nyllcorner -30\ncellsize 1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "point | k.jpg | nicht die Endung einer Karte",
                "point | k.asc --zeit mittag | Möglich sind: tag, nacht",
                "point | k.asc --zeit nacht | nachts nichts läuft",
                "point | k.asc --selten | kein seltenes Ereignis",
                "point | k.asc --gebiet Wald | kein Gebiet",
                "point | k.asc --raster 0 | keine Rasterweite",
                "point | k.asc --hoehe NaN | keine Höhe",
                "point | k.asc --ausschnitt 5,0,0,5 | kein Ausschnitt",
                "point | k.asc --ausschnitt 398.000,0,399.000,5 | Tausenderpunkte",
                "point | k.asc --ausschnitt 0,0,2000,2000 --raster 1 | gröberes --raster",
                "point | k.asc --ausschnitt 398000,5757000,398100,5757100 | Koordinatensystem des Falls",
                "point | k.png --epsg 25832 | für .tif und .geojson",
                "iso | k.asc --ausschnitt 25,25,35,35 | in einem Gebäude",
                "road | k.asc --selten | keine seltenen Ereignisse",
                "rail-1990 | k.asc | Hindernisse und Gelände",
                "track | k.png | keine Koordinaten („linie“)"
            })
    void whatCannotBeMappedIsRefused(String name, String call, String message) throws IOException {
        assertThat(karte(KartenCases.named(name), call)).isEqualTo(2);
        assertThat(errors()).contains(message);
        assertThat(folder).isDirectoryNotContaining("glob:**k.*");
    }

    @Test
    void aMapNeverReplacesAFileOfItsCase() throws IOException {
        String ground = "ncols 2\nnrows 2\nxllcorner -500\nyllcorner -500\ncellsize 500\n1 1\n1 1\n";
        Files.writeString(folder.resolve("dgm.asc"), ground);
        assertThat(karte(POINT + "gelaende: {datei: dgm.asc}\n", "dgm.asc")).isEqualTo(2);
        assertThat(folder.resolve("dgm.asc")).hasContent(ground);
    }

    @Test
    void theReportMapsItsWorstRowAndKeepsItsVerdict() throws IOException {
        assertThat(run("pruefen", POINT, "v.html --karte" + SMALL)).isEqualTo(run("pruefen", POINT, "ohne.html"));
        assertThat(Files.readString(folder.resolve("v.html")))
                .contains("Lärmkarte", "Richtwert 55 dB(A), Allgemeines Wohngebiet")
                .doesNotContain("<b>");
        assertThat(Files.readString(folder.resolve("ohne.html"))).doesNotContain("Lärmkarte");
    }

    @Test
    void theReportSaysWhyItHasNoMap() throws IOException {
        assertThat(run("pruefen", KartenCases.ALL.get("track"), "v.html --karte"))
                .isEqualTo(3);
        assertThat(errors()).contains("Die Karte fehlt");
        assertThat(Files.readString(folder.resolve("v.html")))
                .contains("Die Karte fehlt", "keine Koordinaten („linie“)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v.json --karte", "v.pdf --zeit nacht"})
    void optionsOfAMapAreNotIgnored(String call) throws IOException {
        assertThat(run("pruefen", POINT, call)).isEqualTo(2);
    }

    private static String building(String id, int west) {
        String ring = "W 20 Z E 20 Z E 40 Z W 40 Z W 20 Z"
                .replace("W", Integer.toString(west))
                .replace("E", Integer.toString(west + 20));
        return Stream.of("0", "9")
                .map(z ->
                        "<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension=\"3\">"
                                + ring.replace("Z", z)
                                + "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>")
                .collect(Collectors.joining(
                        "",
                        "<cityObjectMember><bldg:Building gml:id=\"" + id
                                + "\"><bldg:lod1MultiSurface><gml:MultiSurface>",
                        "</gml:MultiSurface></bldg:lod1MultiSurface></bldg:Building></cityObjectMember>"));
    }

    private Stream<JsonNode> features() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("k.geojson").toFile())
                .get("features")
                .valueStream();
    }

    private double[][] grid(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .skip(6)
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private String errors() {
        return error.toString(UTF_8);
    }

    private int karte(String text, String call) throws IOException {
        return run("karte", text, call);
    }

    /** {@code call} is the name of the output, and then the options. */
    private int run(String command, String text, String call) throws IOException {
        error.reset();
        Path file = Files.writeString(folder.resolve("fall.yaml"), text.replace("ORTE\n", ""));
        List<String> args = new ArrayList<>(List.of(call.split(" ")));
        args.set(0, folder.resolve(args.get(0)).toString());
        args.addAll(0, List.of(command, file.toString(), "-o"));
        return RootCommand.execute(
                new Terminal(new ByteArrayOutputStream(), error, UTF_8, false, Terminal.Watched.NONE),
                args.toArray(String[]::new));
    }
}
