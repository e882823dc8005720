package de.pegelrecht.input.casetable;

import static de.pegelrecht.input.geo.GeoSamples.NRW;
import static de.pegelrecht.input.geo.GeoSamples.building;
import static de.pegelrecht.input.geo.GeoSamples.cityModel;
import static de.pegelrecht.input.geo.GeoSamples.dbf;
import static de.pegelrecht.input.geo.GeoSamples.lod1;
import static de.pegelrecht.input.geo.GeoSamples.shp;
import static de.pegelrecht.input.geo.GeoSamples.square;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.input.geo.GeoSamples;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class GeoExpansionTest {
    private static final double X = 398000;
    private static final double Y = 5757000;
    private static final String ANLAGE = SampleCases.HEAD + """
            anlage: {genehmigungsbeduerftig: ja}
            prognose: {verfahren: iso-9613-2, boden: 0}
            immissionsorte: orte.csv
            quellen: [{id: Q, lwa: 90, lage: [398000, 5757000, 2]}]
            """;
    private static final String STRASSE = """
            format: 1
            regelwerk: 16-bimschv
            stichtag: 2026-03-02
            vorhaben: {art: neubau, verkehrsweg: strasse}
            immissionsorte: [{id: IO, gebiet: WA, lage: [398060, 5757010, 4]}]
            strassen: [{id: S, lw_strich: {tag: 80, nacht: 70}, fahrstreifen: [[[398000, 5757000], [398100, 5757000]]]}]
            """;
    private static final String HOUSE =
            "hindernisse: [{id: A, umriss: [[398010, 5757020], [398070, 5757020], [398070, 5757080], [398010, 5757080]], ";

    private final Map<String, byte[]> files = new HashMap<>(Map.of(
            "orte.csv", bytes("id;gebiet;x;y;Höhe;vorbelastung\nIO;GE;398080;5757000;4;keine"),
            "lod.gml",
                    bytes(cityModel(
                            NRW,
                            building("A", "", lod1(X + 10, Y + 20, 60, 70, 78.125)),
                            building("B", "", lod1(X + 900, Y, 9, 70, 75)))),
            "dgm.asc", bytes("ncols 2\nnrows 2\nxllcorner 397000\nyllcorner 5756000\ncellsize 1000\n72 72\n72 72"),
            "hu.shp",
                    shp(
                            5,
                            List.of(
                                    List.of(square(X, Y + 20, 9)),
                                    List.of(square(X + 20, Y + 20, 9), square(X + 40, Y + 20, 9)),
                                    List.of(square(X + 60, Y + 20, 9)))),
            "hu.dbf", dbf(UTF_8, "OI|H_M|anzahlgs", "A|7.125|1", "B|0|2", "||")));

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static List<Hindernisangabe> obstacles(CaseFile file) {
        return file.bind(TaLaerm.REGELWERK.modell(), TaLaerm.REGELWERK.zeiten())
                .oertlichkeit()
                .hindernisse();
    }

    private List<Hindernisangabe> obstacles(String yaml) {
        return obstacles(CaseFile.read("fall.yaml", bytes(yaml), files));
    }

    private double level(String yaml) {
        return requireNonNull(Pegelrecht.mitgeliefert()
                        .mitVorschlaegen(false)
                        .pruefe("fall.yaml", bytes(yaml), files)
                        .pruefungen()
                        .get(0)
                        .pegel())
                .doubleValue();
    }

    @Test
    void aBuildingFromAFileReflectsLikeASmoothTypedOne() {
        assertThat(level(ANLAGE + "hindernisse: lod.gml"))
                .isEqualTo(level(ANLAGE + HOUSE + "hoehe: 8.1250, reflexionsverlust: 1}]"))
                .isGreaterThan(level(ANLAGE) + 1);
        assertThat(level(STRASSE + "hindernisse: lod.gml"))
                .isEqualTo(level(STRASSE + HOUSE + "hoehe: 8.1250, reflexionsverlust: 0.5}]"))
                .isGreaterThan(level(STRASSE) + 0.3);
    }

    @Test
    void theRoofStaysAbsoluteOnlyOnTerrain() {
        assertThat(obstacles(ANLAGE + "hindernisse: lod.gml"))
                .extracting(Hindernisangabe::hoehe, Hindernisangabe::oberkante)
                .containsExactly(tuple(8.125, List.of()));
        assertThat(obstacles(ANLAGE + "hindernisse: lod.gml\ngelaende: {datei: [dgm.asc]}"))
                .extracting(Hindernisangabe::hoehe, Hindernisangabe::oberkante)
                .containsExactly(tuple(null, List.of(78.125)));
    }

    @Test
    void aHeightComesFromAnAttributeTheStoreysOrTheCase() {
        assertThat(obstacles(ANLAGE + "hindernisse: [{id: W, hoehe: 2, linie: [[398000, 5756990], [398009, 5756990]]},"
                        + " {datei: hu.shp, spalten: {h_m: hoehe}, geschosshoehe: 2.5, hoehe: 3}]"))
                .extracting(Hindernisangabe::id, Hindernisangabe::hoehe)
                .containsExactly(
                        tuple("W", 2.0),
                        tuple("A", 7.125),
                        tuple("B", 5.0),
                        tuple("B (2)", 5.0),
                        tuple("hu.shp Nr. 3", 3.0));
    }

    @Test
    void theBoxCanBeWidenedAndTwoTilesGiveABuildingOnce() {
        files.put("nachbar.gml", files.get("lod.gml"));
        CaseFile file = CaseFile.read("fall.yaml", bytes(ANLAGE + "hindernisse: [lod.gml, nachbar.gml]"), files);
        file.widen(new Envelope(X, X + 700, Y, Y));
        assertThat(obstacles(file)).extracting(Hindernisangabe::id).containsExactly("A", "B");
    }

    @Test
    void aBuildingThatIsAPlaceIsFoundBeyondTheMarginAndBringsItsNeighbours() {
        files.put(
                "lod.gml",
                bytes(cityModel(
                        NRW,
                        building("B", "", lod1(X + 900, Y, 9, 70, 75)),
                        building("C", "", lod1(X + 1100, Y, 9, 70, 75)),
                        building("D", "", lod1(X + 1110, Y, 9, 70, 75)))));
        assertThat(obstacles(
                        ANLAGE.replace("orte.csv", "[{id: IO, gebiet: GE, gebaeude: B}]") + "hindernisse: lod.gml"))
                .extracting(Hindernisangabe::id)
                .containsExactly("B", "C");
    }

    @Test
    void buildingsTakeThePrefixOfTheCase() {
        files.put("orte.csv", bytes("id;gebiet;x;y;Höhe\nIO;GE;32398080;5757000;4"));
        String yaml = ANLAGE.replace("398000", "32398000") + "hindernisse: lod.gml";
        assertThat(obstacles(yaml).get(0).grundriss().getEnvelopeInternal().getMinX())
                .isEqualTo(32398010);
        files.put("orte.csv", bytes("id;gebiet;x;y;Höhe\nIO;GE;33398080;5757000;4"));
        assertThatThrownBy(() -> obstacles(yaml.replace("32398", "33398")))
                .hasMessageContainingAll("„lod.gml“ liegt in UTM-Zone 32", "der Fall aber in UTM-Zone 33");
    }

    @Test
    void sideFilesAreAttachmentsAndNoOutputMayReplaceThem(@TempDir Path folder) throws IOException {
        files.put("hu.PRJ", bytes(GeoSamples.UTM_33));
        files.put("fall.yaml", bytes(ANLAGE + "hindernisse: {datei: hu.shp, hoehe: 3}"));
        for (Map.Entry<String, byte[]> one : files.entrySet()) {
            Files.write(folder.resolve(one.getKey()), one.getValue());
        }
        CaseFile file = CaseFile.read(folder.resolve("fall.yaml"));
        obstacles(file);
        assertThat(file.attachments())
                .extracting(one -> InputFile.withoutFolder(one.datei()).toLowerCase(Locale.ROOT))
                .containsExactly("orte.csv", "hu.shp", "hu.dbf", "hu.prj");
        assertThat(CaseFile.names(folder.resolve("fall.yaml"), folder.resolve("hu.PRJ")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hindernisse: hu.shp | Für 3 von 3 in der Nähe des Falls fehlt die Höhe
            hindernisse: {datei: hu.shp, spalten: {H_N: hoehe}} | Meinten Sie „H_M“?
            hindernisse: {datei: hu.shp, spalten: {OI: hoehe}} | hu.shp Nr. 3
            hindernisse: {datei: hu.shp, hoehe: 3, ohne: [Z]} | „Z“ steht unter „ohne“
            hindernisse: [lod.gml, {datei: hu.shp, hoehe: 3}] | „hu.shp“ liegt in UTM-Zone 33 (EPSG:25833), „lod.gml“ aber in UTM-Zone 32
            hindernisse: [w.geojson, lod.gml] | „w.geojson“ aber in UTM-Zone 33
            hindernisse: fern.gml | nichts, was näher als 200 m am Fall liegt
            gelaende: {datei: lod.gml} | kein Höhenraster
            gelaende: {datei: fehlt.tif} | liegt dem Fall nicht bei
            gelaende: {datei: dgm.asc, punkte: [[398000, 5757000, 70]]} | nur innerhalb einer geschlossenen Linie
            """)
    void refusesWithCauseAndRemedy(String line, String message) {
        files.put("hu.prj", bytes(GeoSamples.UTM_33));
        files.put("fern.gml", bytes(cityModel(NRW, building("B", "", lod1(X + 900, Y, 9, 70, 75)))));
        files.put("w.geojson", bytes("""
                {"type": "Feature", "crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::25833"}}, "properties": {"id": "W", "hoehe": 2},
                 "geometry": {"type": "LineString", "coordinates": [[398000, 5756990], [398009, 5756990]]}}"""));
        assertThatThrownBy(() -> obstacles(ANLAGE + line))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageContaining(message);
    }
}
