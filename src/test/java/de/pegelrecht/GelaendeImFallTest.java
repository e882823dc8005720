package de.pegelrecht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where terrain meets the other features. Each level is held against that of a case which must give the same. */
class GelaendeImFallTest {
    private static final String ORT = "immissionsorte: [{id: IO, gebiet: MI, lage: [100, 60, 4]}]\n";
    private static final String VERKEHR =
            "gattung: bundesstrasse, dtv: 20000, geschwindigkeit: 80, belag: gussasphalt, fahrstreifen: [[[10, 10], [190, 10]]]";
    private static final String HANG =
            "gelaende: {punkte: [[0, 0, 1200], [0, 80, 1200], [200, 0, 1218], [200, 80, 1218]]}\n";

    /** A ridge of 6 m between the sources and the place. */
    private static final String WALL =
            "gelaende: {linien: [[[0, 0, 50], [200, 0, 50]], [[0, 25, 50], [200, 25, 50]], [[0, 30, 56], [200, 30, 56]], [[0, 35, 50], [200, 35, 50]], [[0, 80, 50], [200, 80, 50]]]}\n";

    private static final String WAND = "hindernisse: [{id: W, linie: [[-20000, 30], [20000, 30]], hoehe: 6}]\n";

    @ParameterizedTest
    @ValueSource(strings = {"2015-01-01", "2026-03-02"})
    void anEvenSlopeCountsLikeAStatedGradient(String stichtag) {
        double angegeben = pegel(strasse(stichtag, ", steigung: 9") + HANG);

        assertThat(pegel(strasse(stichtag, "") + HANG)).isCloseTo(angegeben, within(0.011));
        assertThat(pegel(strasse(stichtag, ", steigung: 0") + HANG)).isLessThan(angegeben - 2);
    }

    /** From cell to cell the road would rise and fall by 5 %. */
    @Test
    void theNoiseOfAGridIsNoGradient() {
        byte[] raster = raster((x, y) -> 100 + 0.1 * (x / 2 % 2));
        String datei = "gelaende: {datei: dgm.asc}\n";

        assertThat(pegel(strasse("2026-03-02", "") + datei, raster))
                .isCloseTo(pegel(strasse("2026-03-02", ", steigung: 0") + datei, raster), within(0.011));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "regelwerk: 18-bimschv\nquellen: [{id: Q, lage: [100, 10, 1.5], lwa: 100}]",
                "regelwerk: 18-bimschv\nquellen: [{id: P, lage: [100, 10], parkplatz: {art: pkw, stellplaetze: 100, bewegungen: 1}}]",
                "regelwerk: ta-laerm\nprognose: {verfahren: iso-9613-2}\nquellen: [{id: F, umriss: [[90, 5], [110, 5], [110, 15], [90, 15]], hoehe: 1, lwa: 100}]",
                "regelwerk: ta-laerm\nverkehr: {strassen: [{id: S, " + VERKEHR + "}]}"
            })
    void aRidgeScreensLikeAWallOfItsHeight(String quelle) {
        String fall = "format: 1\nstichtag: 2026-03-02\n" + ORT + quelle + "\n";

        assertThat(pegel(fall + WALL))
                .isCloseTo(pegel(fall + WAND), within(0.05))
                .isLessThan(pegel(fall) - 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {56, 44})
    void anEarthworkOnAGridCountsLikeTheSameGroundTyped(int krone) {
        String fall =
                "format: 1\nstichtag: 2026-03-02\nregelwerk: ta-laerm\nprognose: {verfahren: iso-9613-2, boden: alternativ}\n"
                        + ORT + "quellen: [{id: Q, lage: [90, 10, 1], lwa: 100}]\n";
        String linien =
                "linien: [[[20, 25, 50], [180, 25, 50], [180, 35, 50], [20, 35, 50], [20, 25, 50]], [[25, 30, %d], [175, 30, %d]]]}\n"
                        .formatted(krone, krone);
        byte[] raster = raster((x, y) -> 50);

        assertThat(pegel(fall + "gelaende: {datei: dgm.asc, " + linien, raster))
                .isCloseTo(
                        pegel(fall + "gelaende: {punkte: [[0, 0, 50], [200, 0, 50], [0, 80, 50], [200, 80, 50]], "
                                + linien),
                        within(0.05))
                .isNotCloseTo(pegel(fall + "gelaende: {datei: dgm.asc}", raster), within(0.2));
    }

    /** The ridge of the grid lies between two levelled plots, and then within one. */
    @Test
    void anEarthworkReplacesOnlyWhatItEncloses() {
        String fall = strasse("2026-03-02", ", steigung: 0") + "gelaende: {datei: dgm.asc%s}";
        String platz = "[[5, %1$d, 50], [195, %1$d, 50], [195, %2$d, 50], [5, %2$d, 50], [5, %1$d, 50]]";
        byte[] raster = raster((x, y) -> y > 26 && y < 34 ? 56 : 50);

        assertThat(pegel(
                        fall.formatted(", linien: [" + platz.formatted(15, 20) + ", " + platz.formatted(40, 50) + "]"),
                        raster))
                .isCloseTo(pegel(fall.formatted(""), raster), within(0.011));
        assertThat(pegel(fall.formatted(", linien: [" + platz.formatted(20, 40) + "]"), raster))
                .isCloseTo(pegel(fall.formatted(""), raster((x, y) -> 50)), within(0.011));
    }

    @Test
    void anEarthworkMustJoinTheGrid() {
        String fall = strasse("2026-03-02", "")
                + "gelaende: {datei: dgm.asc, linien: [[[20, 25, 0], [180, 25, 0], [180, 35, 0], [20, 25, 0]]]}";

        assertThatThrownBy(() -> pegel(fall, raster((x, y) -> 50)))
                .hasMessageContaining("auf 0 m, das Geländemodell auf 50 m");
    }

    @Test
    void aProjectThatReshapesTheGroundNeedsTheLevelBeforeStated() {
        String fall =
                "format: 1\nregelwerk: 16-bimschv\nstichtag: 2026-03-02\nvorhaben: {verkehrsweg: strasse, art: eingriff, aendert_gelaende: ja}\n"
                        + HANG + "strassen: [{id: S, " + VERKEHR + "}]\n";

        assertThatThrownBy(() -> pegel(fall + ORT + "strassen_vorher: [{id: S, " + VERKEHR + "}]"))
                .hasMessageContaining("nur ein Gelände");
        assertThat(SampleCases.check(fall + ORT.replace("}]", ", beurteilungspegel_vorher: {tag: 50, nacht: 40}}]"))
                        .ergebnis())
                .isEqualTo(Urteil.NICHT_ERFUELLT);
    }

    @Test
    void aGapInsideAnAreaNamesTheSource() {
        byte[] raster = raster((x, y) -> x > 86 && x < 114 && y > 8 && y < 32 ? -9999 : 100);
        String fall = SampleCases.HEAD + ORT + """
                gelaende: {datei: dgm.asc}
                quellen: [{id: Hof, umriss: [[80, 4], [120, 4], [120, 36], [80, 36]], hoehe: 1, lwa: 100}]
                """;

        assertThatThrownBy(() -> pegel(fall, raster))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageContainingAll("fall.yaml", "Die Quelle „Hof“ liegt bei", "Lücke");
    }

    @Test
    void aTableGivesTopsAndAbsorptionByOctave() {
        String fall = SampleCases.HEAD + ORT
                + "prognose: {verfahren: iso-9613-2}\nquellen: [{id: Q, lage: [100, 10, 2], lwa: 100}]\n";
        byte[] tabelle = """
                Id;Linie;Oberkante [m];Reflexionsseite;Absorption 63 Hz;Absorption 125 Hz;Absorption 250 Hz;Absorption 500 Hz;Absorption 1000 Hz;Absorption 2000 Hz;Absorption 4000 Hz;Absorption 8000 Hz
                W;[[0, 5], [200, 5]];"10; 12";links;1;1;1;0,2;1;1;1;1
                """.getBytes(UTF_8);

        assertThat(pegel(fall + "hindernisse: waende.csv", Map.of("waende.csv", tabelle)))
                .isEqualTo(
                        pegel(fall + "hindernisse: [{id: W, linie: [[0, 5], [200, 5]], hoehe: 11, absorption: 0.2}]"))
                .isGreaterThan(pegel(fall) + 1);
    }

    private static String strasse(String stichtag, String mehr) {
        return "format: 1\nregelwerk: 16-bimschv\nstichtag: " + stichtag
                + "\nvorhaben: {verkehrsweg: strasse, art: neubau}\n" + ORT + "strassen: [{id: S, " + VERKEHR + mehr
                + "}]\n";
    }

    private static byte[] raster(DoubleBinaryOperator hoehe) {
        StringBuilder text =
                new StringBuilder("ncols 101\nnrows 41\nxllcenter 0\nyllcenter 0\ncellsize 2\nNODATA_value -9999\n");
        for (int y = 80; y >= 0; y -= 2) {
            for (int x = 0; x <= 200; x += 2) {
                text.append(hoehe.applyAsDouble(x, y)).append(x < 200 ? " " : "\n");
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    private static double pegel(String fall) {
        return pegel(fall, Map.of());
    }

    private static double pegel(String fall, byte[] raster) {
        return pegel(fall, Map.of("dgm.asc", raster));
    }

    private static double pegel(String fall, Map<String, byte[]> beilagen) {
        return Pegelrecht.mitgeliefert().pruefe("fall.yaml", fall.getBytes(UTF_8), beilagen).pruefungen().stream()
                .map(Pruefung::pegel)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .doubleValue();
    }
}
