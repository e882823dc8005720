package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.emission.Rls19Emission;
import de.pegelrecht.ergebnis.Ergebnis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Published test values, through the whole program. The rows of docs/propagation.md are compared too, so that the page
 * cannot fall behind.
 */
class ReferenzwerteTest {
    private static final String SPUR = "[[[30, 50], [250, 50]]]";
    private static final String SCHIRM = "{id: S, linie: [[0, 58], [250, 58]], hoehe: 2.75%s}";
    private static final String WAND =
            "{id: W, linie: [[0, 40], [250, 40]], hoehe: 10, reflexionsverlust: 0.5, reflexionsseite: links}";

    private static final String RAMPE =
            "gelaende: {linien: [[[0, -20, 0], [0, 70, 0]], [[120, -20, 0], [120, 70, 0]], [[185, -20, 10], [185, 70, 10]], [[205, -20, 10], [205, 70, 10]]]}";

    /** The bands that docs/propagation.md explains, with the most by which each may miss. All others keep to 0.05 dB. */
    private static final Map<String, Double> BEKANNT =
            Map.of("T10 63", 0.1, "T10 125", 0.06, "T18 63", 0.06, "T19 250", 2.3);

    record Aufgabe(String name, String quelle, String ort, String boden, String hindernisse, String gelaende) {}

    static Stream<Arguments> iso() {
        return Stream.of(
                arguments(
                        new Aufgabe("T01", "[10, 10, 1]", "[200, 50, 4]", "boden: 0", "", ""),
                        44.29,
                        List.of(39.9, 39.86, 39.7, 39.37, 38.95, 38.17, 35.47, 25.04)),
                arguments(
                        new Aufgabe("T02", "[10, 10, 1]", "[200, 50, 4]", "boden: 0.5", "", ""),
                        41.53,
                        List.of(39.9, 36.17, 33.02, 33.2, 36.11, 36.33, 33.63, 23.2)),
                arguments(
                        new Aufgabe("T04", "[10, 10, 1]", "[200, 50, 4]", streifen(0.2, 0.5, 0.9), "", ""),
                        42.23,
                        List.of(39.9, 36.24, 35.23, 36.04, 36.95, 36.57, 33.87, 23.45)),
                arguments(
                        new Aufgabe("T05", "[10, 10, 1]", "[200, 50, 4]", "boden: alternativ", "", ""),
                        39.3,
                        List.of(34.9, 34.86, 34.71, 34.38, 33.95, 33.17, 30.48, 20.05)),
                arguments(
                        new Aufgabe("T06", "[10, 10, 1]", "[200, 50, 4]", streifen(0.9, 0.5, 0.2), "", RAMPE),
                        40.59,
                        List.of(39.88, 35.65, 29.7, 29.24, 34.82, 35.83, 33.13, 22.68)),
                arguments(
                        new Aufgabe(
                                "T08",
                                "[10, 10, 1]",
                                "[200, 50, 4]",
                                streifen(0.9, 0.5, 0.2),
                                "{id: W, linie: [[100, 240], [265, -180]], oberkante: [6, 6]}",
                                ""),
                        32.48,
                        List.of(34.86, 30.85, 29.72, 29.01, 27.26, 26.01, 21.04, 8.02)),
                arguments(
                        new Aufgabe(
                                "T10",
                                "[10, 10, 1]",
                                "[200, 50, 4]",
                                streifen(0.9, 0.5, 0.2),
                                "{id: W, linie: [[175, 50], [190, 10]], oberkante: [17, 14]}",
                                RAMPE),
                        29.3,
                        List.of(36.34, 31.22, 28.18, 25.84, 24.12, 22.14, 16.59, 3.96)));
    }

    static Stream<Arguments> isoMitBauten() {
        return Stream.of(
                arguments(
                        new Aufgabe(
                                "T11",
                                "[50, 10, 1]",
                                "[70, 10, 4]",
                                "boden: 0.5",
                                "{id: H1, umriss: [[55, 5], [65, 5], [65, 15], [55, 15]], hoehe: 10}",
                                ""),
                        41.3,
                        List.of(50.09, 44.62, 39.2, 35.75, 34.77, 33.79, 32.78, 31.28)),
                arguments(
                        new Aufgabe(
                                "T12",
                                "[50, 10, 1]",
                                "[70, 10, 15]",
                                "boden: 0.5",
                                "{id: H1, umriss: [[55, 5], [65, 5], [65, 15], [55, 15]], hoehe: 10}",
                                ""),
                        43.81,
                        List.of(51.04, 46.71, 42.19, 38.7, 36.7, 36.26, 35.57, 34.07)),
                arguments(
                        new Aufgabe(
                                "T17",
                                "[50, 19, 1]",
                                "[98, 3.5, 5]",
                                "boden: 0.5",
                                "{id: H1, umriss: [[55, 5], [65, 5], [65, 15], [55, 15]], hoehe: 8}, {id: H2, umriss: [[70, 14.5], [80, 10.17], [80, 20.17]], hoehe: 12}, {id: H3, umriss: [[90.11, 19.48], [93.27, 17.78], [87.27, 6.61], [84.11, 8.31]], hoehe: 10}",
                                ""),
                        32.72,
                        List.of(41.54, 35.28, 30.55, 27.18, 26.39, 25.63, 24.17, 21.02)),
                arguments(
                        new Aufgabe(
                                "T18",
                                "[15, 35, 2]",
                                "[44.64, 63.66, 4]",
                                "boden: 0",
                                "{id: H1, umriss: [[36.83, 7.19], [54.15, 17.19], [29.15, 60.49], [-5.49, 40.49], [9.51, 14.51], [18.17, 19.51], [8.17, 36.83], [25.49, 46.83], [40.49, 20.85], [31.83, 15.85]], hoehe: 10}",
                                ""),
                        34.89,
                        List.of(41.21, 37.89, 33.67, 29.49, 27.74, 27.45, 26.81, 24.56)),
                arguments(
                        new Aufgabe(
                                "T19",
                                "[10, 10, 1]",
                                "[200, 50, 4]",
                                streifen(0.9, 0.5, 0.2),
                                "{id: W, linie: [[114, 52], [170, 60]], oberkante: 15, absorption: {63: 0.1, 125: 0.2, 250: 0.3, 500: 0.4, 1000: 0.5, 2000: 0.6, 4000: 0.7, 8000: 0.5}}",
                                RAMPE),
                        42.0,
                        List.of(39.88, 35.65, 29.7, 31.21, 36.51, 37.23, 34.2, 24.28)));
    }

    @ParameterizedTest
    @MethodSource({"iso", "isoMitBauten"})
    void iso(Aufgabe aufgabe, double gesamt, List<Double> baender) throws IOException {
        Ergebnis ergebnis = SampleCases.check(
                Pegelrecht.mitgeliefert().mitSchallwegen(),
                SampleCases.HEAD
                        + """
immissionsorte: [{id: IO, gebiet: GE, lage: %s}]
prognose: {verfahren: iso-9613-2, temperatur: 20, luftfeuchte: 70, %s}
hindernisse: [%s]
%s
quellen:
  - id: Q
    lage: %s
    lw_oktav: {63: 93, 125: 93, 250: 93, 500: 93, 1000: 93, 2000: 93, 4000: 93, 8000: 93}
""".formatted(
                                        aufgabe.ort(),
                                        aufgabe.boden(),
                                        aufgabe.hindernisse(),
                                        aufgabe.gelaende(),
                                        aufgabe.quelle()));
        List<Double> bewertung = List.of(-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1);
        double groesste = 0;
        for (Oktave oktave : Oktave.values()) {
            double energie = ergebnis.schallwege().stream()
                    .flatMap(weg -> weg.baender().stream())
                    .filter(band -> band.frequenz() == oktave.frequenz())
                    .mapToDouble(band -> Math.pow(10, band.pegel() / 10))
                    .sum();
            double fehler =
                    Math.abs(10 * Math.log10(energie) - bewertung.get(oktave.spalte()) - baender.get(oktave.spalte()));
            String band = aufgabe.name() + " " + oktave.frequenz();
            assertThat(fehler).as(band).isLessThanOrEqualTo(BEKANNT.getOrDefault(band, 0.05) + 1e-9);
            groesste = Math.max(groesste, fehler);
        }
        vergleiche(
                "ISO/TR 17534-3 " + aufgabe.name(),
                gesamt,
                pegel(ergebnis),
                0.05,
                String.format(Locale.ROOT, " %.2f |", groesste));
    }

    static Stream<Arguments> immission() {
        String kreuzung =
                "[[[50, 200], [356, 200]], [[50, 220], [356, 220]], [[200, 50], [200, 370]], [[206, 50], [206, 370]]], ampeln: [[200, 200], [206, 200], [200, 220], [206, 220]]";
        return Stream.of(
                arguments("I1, high", SPUR, "", "0, 70, 30.5", 64.45),
                arguments("I1, low", SPUR, "", "0, 100, 5.5", 60.35),
                arguments("I2", SPUR, SCHIRM.formatted(""), "0, 100, 5.5", 55.39),
                arguments("I3", SPUR, WAND, "0, 100, 5.5", 62.45),
                arguments(
                        "I4",
                        SPUR + ", mehrfachreflexion: {hoehe: 2.75, abstand: 18}",
                        SCHIRM.formatted(", reflexionsverlust: 0.5, reflexionsseite: rechts") + ", " + WAND,
                        "0, 100, 5.5",
                        61.56),
                arguments("K1", kreuzung, "", "180, 240, 5.5", 79.78),
                arguments(
                        "K2",
                        "[[[80, 80], [120, 80]]], mehrfachreflexion: {hoehe: 12, abstand: 30}}, {id: T, lw_strich: {tag: 90}, fahrstreifen: [[[120, 80], [220, 80]]]",
                        haus(20, 100, 120, 140, 12) + ", " + haus(50, 30, 150, 70, 12),
                        "60, 99.95, 2.8",
                        66.54),
                arguments(
                        "K5",
                        "[[[119, 140], [121, 140]]]",
                        haus(40, 420, 160, 480, 4.5) + ", " + haus(200, 160, 260, 280, 3.5) + ", "
                                + haus(80, 40, 200, 100, 4.5),
                        "60, 360, 2.8",
                        36.39));
    }

    @ParameterizedTest
    @MethodSource
    void immission(String name, String spuren, String hindernisse, String ort, double soll) throws IOException {
        vergleiche(
                "TEST-20 " + name,
                soll,
                pegel(strasse("lw_strich: {tag: 90}, fahrstreifen: " + spuren, hindernisse, ort)),
                0.1,
                "");
    }

    static Stream<Arguments> imGelaende() {
        String einschnitt =
                "[[[-10, 30, 100], [260, 30, 100]], [[-10, 55.3, 100], [260, 55.3, 100]], [[-10, 62.8, 105.5], [260, 62.8, 105.5]], [[-10, 120, 105.5], [260, 120, 105.5]]]";
        String damm =
                "[[[-10, 40, 126], [250, 40, 100]], [[-10, 58, 126], [250, 58, 100]], [[-10, 97, 100], [250, 58, 100]], [[-10, 150, 100], [260, 150, 100], [260, 40, 100]]]";
        return Stream.of(
                arguments("I6, low", einschnitt, "0, 100, 2.8", 52.12),
                arguments("I6, high", einschnitt, "0, 100, 15", 61.47),
                arguments("I8, low", damm, "0, 110, 5.5", 52.09),
                arguments("I8, high", damm, "0, 110, 22", 62.51));
    }

    @ParameterizedTest
    @MethodSource
    void imGelaende(String name, String linien, String ort, double soll) throws IOException {
        Ergebnis ergebnis =
                strasse("lw_strich: {tag: 90}, fahrstreifen: " + SPUR, "", ort, "gelaende: {linien: " + linien + "}");
        vergleiche("TEST-20 " + name, soll, pegel(ergebnis), 0.1, "");
    }

    /** The sound power per metre is told from the level beside that of a lane with 90 dB. */
    @ParameterizedTest
    @CsvSource({
        "innerorts 1, asphaltbeton, -2, , 1, 55, 30, 30, 200, 0, 0, 0, 70.07",
        "innerorts 2, sonstiges-pflaster, 10, 50, 10, 6, 50, 50, 200, 3, 4, 0, 90.19",
        "außerorts 1, pa-8, -2, , 0, 200, 100, 80, 1000, 3, 11, 10, 91.52",
        "außerorts 2, gussasphalt, 10, , 10, 55, 130, 90, 10000, 10, 25, 0, 112.09"
    })
    void emission(ArgumentsAccessor werte) throws IOException {
        String ampel = werte.get(3) == null ? "" : ", ampeln: [[0, " + werte.get(3) + "]]";
        String angaben =
                "belag: %2$s, steigung: %3$s, mehrfachreflexion: {hoehe: %5$s, abstand: %6$s}, geschwindigkeit: %7$s, geschwindigkeit_lkw: %8$s, m: {tag: %9$s}, p1: {tag: %10$s}, p2: {tag: %11$s}, p_krad: {tag: %12$s}"
                        .formatted(werte.toArray());
        double mit = pegel(
                strasse("fahrstreifen: [[[-0.5, 0], [0.5, 0]]], einbahn: ja, " + angaben + ampel, "", "0, 100, 4"));
        double bezug = pegel(strasse("fahrstreifen: [[[-0.5, 0], [0.5, 0]]], lw_strich: {tag: 90}", "", "0, 100, 4"));
        vergleiche("TEST-20 " + werte.get(0), werte.getDouble(12), 90 + mit - bezug, 0.0101, "");
    }

    @ParameterizedTest
    @CsvSource({
        "PKW, 30, 94.49, 49.72",
        "PKW, 50, 100.43, 53.44",
        "PKW, 100, 109.42, 59.42",
        "PKW, 130, 112.89, 61.75",
        "LKW1, 30, 101.4, 56.63",
        "LKW1, 50, 105.9, 58.91",
        "LKW1, 80, 113.55, 64.51",
        "LKW1, 90, 115.68, 66.13",
        "LKW2, 30, 105.74, 60.97",
        "LKW2, 50, 108.41, 61.42",
        "LKW2, 80, 115.78, 66.75",
        "LKW2, 90, 118.1, 68.55",
        "KRAD, 100, 120.24, 70.24",
        "KRAD, 130, 125.69, 74.55"
    })
    void taskE1(Rls19Emission gruppe, double tempo, double grundwert, double jeMeter) {
        assertThat(gruppe.grundwert(tempo)).isCloseTo(grundwert, within(0.01));
        assertThat(gruppe.jeMeter(1, tempo, 0)).isCloseTo(jeMeter, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "-15, PKW, 50, 2",
        "-15, PKW, 130, 1",
        "-11, PKW, 50, 1.67",
        "-11, PKW, 130, 0.83",
        "-11, LKW1, 50, 2.62",
        "-11, LKW1, 90, 6.12",
        "-11, LKW2, 50, 4.38",
        "-11, LKW2, 90, 7.88",
        "10, PKW, 50, 0.96",
        "10, PKW, 130, 1.6",
        "10, LKW1, 50, 4",
        "10, LKW1, 90, 7.2",
        "10, LKW2, 50, 4.8",
        "10, LKW2, 90, 8",
        "10, KRAD, 100, 8.8",
        "15, KRAD, 130, 14"
    })
    void taskE3(double steigung, Rls19Emission gruppe, double tempo, double soll) {
        assertThat(gruppe.laengsneigung(steigung, tempo)).isCloseTo(soll, within(0.01));
    }

    private static void vergleiche(String name, double soll, double ist, double toleranz, String weitere)
            throws IOException {
        assertThat(ist).isCloseTo(soll, within(toleranz));
        String zeile = String.format(Locale.ROOT, "| %s | %.2f | %.2f | %.2f |", name, soll, ist, Math.abs(ist - soll))
                + weitere;
        assertThat(Files.readString(Path.of("docs/propagation.md")).contains(zeile))
                .as(zeile)
                .isTrue();
    }

    private static Ergebnis strasse(String angaben, String hindernisse, String ort, String... weitere) {
        return SampleCases.check("""
format: 1
regelwerk: 16-bimschv
stichtag: 2026-03-02
vorhaben: {verkehrsweg: strasse, art: neubau}
strassen: [{id: S, %s}]
hindernisse: [%s]
immissionsorte: [{id: IO, gebiet: MI, lage: [%s]}]
""".formatted(angaben, hindernisse, ort) + String.join("\n", weitere));
    }

    private static double pegel(Ergebnis ergebnis) {
        return ergebnis.pruefungen().get(0).pegel().doubleValue();
    }

    private static String haus(int west, int sued, int ost, int nord, double hoehe) {
        return "{id: H%1$d, umriss: [[%1$d, %2$d], [%3$d, %2$d], [%3$d, %4$d], [%1$d, %4$d]], hoehe: %5$s, reflexionsverlust: 0.5}"
                .formatted(west, sued, ost, nord, hoehe);
    }

    private static String streifen(double west, double mitte, double ost) {
        String flaeche = "{umriss: [[%1$d, 60], [%2$d, 60], [%2$d, -10], [%1$d, -10]], g: %3$s}";
        return "bodenflaechen: [" + flaeche.formatted(0, 50, west) + ", " + flaeche.formatted(50, 150, mitte) + ", "
                + flaeche.formatted(150, 210, ost) + "]";
    }
}
