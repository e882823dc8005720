package de.pegelrecht.input.geo;

import static de.pegelrecht.input.geo.GeoSamples.NRW;
import static de.pegelrecht.input.geo.GeoSamples.building;
import static de.pegelrecht.input.geo.GeoSamples.cityModel;
import static de.pegelrecht.input.geo.GeoSamples.dbf;
import static de.pegelrecht.input.geo.GeoSamples.face;
import static de.pegelrecht.input.geo.GeoSamples.level;
import static de.pegelrecht.input.geo.GeoSamples.lod1;
import static de.pegelrecht.input.geo.GeoSamples.shp;
import static de.pegelrecht.input.geo.GeoSamples.square;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.geo.building.Buildings;
import de.pegelrecht.input.geo.building.MapObject;
import de.pegelrecht.text.InputFile;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class BuildingsTest {
    private static final double X = 398000;
    private static final double Y = 5757000;
    private static final byte[] SHAPES = shp(
            5,
            List.of(
                    List.of(square(X + 2, Y + 2, 3), square(X, Y, 10), square(X + 20, Y, 2)),
                    List.of(square(X + 900, Y, 10)),
                    List.of(square(X + 30, Y, 10)),
                    List.of(square(X + 95, Y, 10))));
    private static final byte[] TABLE =
            dbf(Charset.forName("cp850"), "OI|GFK", "Mühle|31001_1010", "fern|", "*alt|", "Rand|31001_2465");

    private static List<MapObject> read(byte[] content, @Nullable String layer) {
        List<MapObject> found = new ArrayList<>();
        Site site = new Site(new Envelope(X, X + 100, Y, Y + 100));
        Buildings.read(InputFile.of("a.x", content), ending -> Optional.empty(), layer, site, found::add);
        return found;
    }

    private static List<MapObject> read(String gml) {
        return read(gml.getBytes(UTF_8), null);
    }

    private static String surface(String kind, String face) {
        return "<boundedBy><" + kind + "><lod2MultiSurface><gml:MultiSurface>" + face
                + "</gml:MultiSurface></lod2MultiSurface></" + kind + "></boundedBy>";
    }

    @Test
    void readsPartsUnderTheNameAndFunctionOfTheirBuilding() {
        String parts =
                "<consistsOfBuildingPart><BuildingPart>" + lod1(X, Y, 10, 70, 78) + "</BuildingPart><BuildingPart>"
                        + lod1(X + 10, Y, 4, 71, 74) + "</BuildingPart></consistsOfBuildingPart>";
        assertThat(read(cityModel(
                        NRW,
                        building("A", "31001_1010", parts),
                        building("B", "51009_1610", parts),
                        building("C", "", lod1(X + 101, Y, 5, 0, 9)))))
                .extracting(
                        MapObject::id, one -> one.plan().getArea(), MapObject::base, MapObject::top, MapObject::kind)
                .containsExactly(
                        tuple("A", 100.0, 70.0, 78.0, MapObject.Kind.SOLID),
                        tuple("A", 16.0, 71.0, 74.0, MapObject.Kind.SOLID),
                        tuple("B", 100.0, 70.0, 78.0, MapObject.Kind.CANOPY),
                        tuple("B", 16.0, 71.0, 74.0, MapObject.Kind.CANOPY));
    }

    @Test
    void aPitchedRoofCountsUpToItsLowestEaves() {
        String house = lod1(X, Y, 10, 70, 78)
                + surface("GroundSurface", level(X, Y, 10, 70))
                + surface("RoofSurface", face(X - 1, Y, 76, X + 5, Y, 80, X + 5, Y + 10, 80, X - 1, Y + 10, 76))
                + surface("RoofSurface", face(X + 10, Y, 75, X + 5, Y, 80, X + 5, Y + 10, 80, X + 10, Y + 10, 75))
                + "<BuildingInstallation>" + surface("RoofSurface", level(X, Y, 1, 72)) + "</BuildingInstallation>";
        assertThat(read(cityModel("urn:ogc:def:crs,crs:EPSG:6.12:25832,crs:EPSG:6.12:5783", building("A", "", house))))
                .extracting(one -> one.plan().getArea(), MapObject::top)
                .containsExactly(tuple(100.0, 75.0));
    }

    @Test
    void takesNorthBeforeEastWithThePrefix() {
        assertThat(read(cityModel(
                        "urn:ogc:def:crs:EPSG::102329", building("A", "", lod1(Y + 1, 32e6 + X + 2, 10, 70, 78)))))
                .extracting(one -> one.plan().getEnvelopeInternal())
                .containsExactly(new Envelope(X + 2, X + 12, Y + 1, Y + 11));
    }

    @ParameterizedTest
    @CsvSource({
        "urn:adv:crs:DE_DHDN_3GK3*DE_DHHN92_NH, Gauß-Krüger",
        "EPSG:31467, Gauß-Krüger",
        "http://www.opengis.net/def/crs/EPSG/0/4326, Breitengrade",
        "EPSG:3857, ist nicht UTM"
    })
    void refusesOtherSystems(String system, String message) {
        assertThatThrownBy(() -> read(cityModel(system, building("A", "", lod1(X, Y, 10, 70, 78)))))
                .hasMessageContaining(message);
    }

    @Test
    void resolvesNoEntityAndNamesTheLineOfABreak() {
        String model = cityModel(NRW, building("A", "&e;", lod1(X, Y, 10, 70, 78)));
        assertThatThrownBy(() -> read(model.replace("?>", "?><!DOCTYPE CityModel [<!ENTITY e 'x'>]>")))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> read(model)).hasMessageContaining("Zeile 3: Die Datei ist kein gültiges XML");
        assertThatThrownBy(() -> read(model.replace("&e;", "").replace("</CityModel>", "")))
                .hasMessageContaining("bricht hier ab");
    }

    @Test
    void readsAZippedShapefileWithHolesPartsAndItsCodePage() {
        Map<String, byte[]> files =
                new HashMap<>(Map.of("d/hu.shp", SHAPES, "d/HU.DBF", TABLE, "d/hu.cpg", "850".getBytes(UTF_8)));
        assertThat(read(GeoSamples.zip(files), null))
                .extracting(
                        one -> one.attributes().get("OI"),
                        one -> one.plan().getArea(),
                        one -> one.pieces().size(),
                        MapObject::kind)
                .containsExactly(
                        tuple("Mühle", 95.0, 2, MapObject.Kind.SOLID),
                        tuple("Rand", 100.0, 1, MapObject.Kind.NOT_ON_THE_GROUND));
        files.put("d/flurstuecke.shp", SHAPES);
        assertThatThrownBy(() -> read(GeoSamples.zip(files), null))
                .hasMessageContainingAll("„ebene“", "d/flurstuecke, d/hu");
        assertThat(read(GeoSamples.zip(files), "hu")).hasSize(2);
        assertThatThrownBy(() -> read(SHAPES, null)).hasMessageContaining("fehlt „a.dbf“");
        assertThatThrownBy(() -> read(GeoSamples.zip(Map.of("a.shp", SHAPES, "a.dbf", dbf(UTF_8, "OI", "A"))), null))
                .hasMessageContaining("nicht so viele Zeilen");
    }

    /** House i is 10 by 8 m, 20 i metres east and 1 + i/2 high. The pages are so small that rows overflow them. */
    @Test
    void readsALayerOfAGeoPackage() {
        byte[] file = GeoSamples.resource("houses.gpkg");
        List<MapObject> houses = read(file, "häuser");
        assertThat(houses)
                .extracting(one -> one.attributes().get("h"))
                .containsExactly("1", "1.5", "2", "2.5", "3", "3.5");
        for (int i = 0; i < houses.size(); i++) {
            assertThat(houses.get(i).plan().getEnvelopeInternal())
                    .isEqualTo(new Envelope(X + 20 * i, X + 20 * i + 10, Y, Y + 8));
        }
        assertThat(houses.get(1).kind()).isEqualTo(MapObject.Kind.CANOPY);
        assertThat(houses.get(2).attributes())
                .containsEntry("notiz, lang", "ä".repeat(700))
                .containsEntry("neu", "");
        assertThatThrownBy(() -> read(file, null)).hasMessageContaining("Häuser, wege");
        assertThatThrownBy(() -> read(file, "wege")).hasMessageContaining("Breitengrade");
    }

    @Property(tries = 600, seed = "3")
    void aDamagedFileIsReadOrRefusedWithAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        int kind = random.nextInt(4);
        byte[] content = List.of(
                        SHAPES,
                        TABLE,
                        GeoSamples.resource("houses.gpkg"),
                        cityModel(NRW, building("A", "", lod1(X, Y, 10, 70, 78)))
                                .getBytes(UTF_8))
                .get(kind)
                .clone();
        random.ints(1 + content.length / 1000, 0, content.length).forEach(at -> content[at] = (byte) random.nextInt());
        byte[] file = kind > 1
                ? content
                : GeoSamples.zip(
                        Map.of("häuser.shp", kind == 0 ? content : SHAPES, "häuser.dbf", kind == 1 ? content : TABLE));
        assertThat(catchThrowable(() -> read(file, "häuser").forEach(MapObject::pieces)))
                .matches(thrown -> thrown == null || thrown instanceof FallUnlesbar);
    }
}
