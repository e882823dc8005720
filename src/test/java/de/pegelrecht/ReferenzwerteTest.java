package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import de.pegelrecht.akustik.emission.Rls19Emission;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Schallweg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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
    private static final String FREI = "lage: [200, 50, 4]";
    private static final String SPUR = "[[[30, 50], [250, 50]]]";
    private static final String SCHIRM = "{id: S, linie: [[0, 58], [250, 58]], hoehe: 2.75%s}";
    private static final String WAND = "{id: W, linie: [[0, 40], [250, 40]], hoehe: 10, reflexionsverlust: 0.5}";

    static Stream<Arguments> iso() {
        return Stream.of(
                arguments("T01", "boden: 0", "", 44.29, List.of(39.9, 39.86, 39.7, 39.37, 38.95, 38.17, 35.47, 25.04)),
                arguments("T02", "boden: 0.5", "", 41.53, List.of(39.9, 36.17, 33.02, 33.2, 36.11, 36.33, 33.63, 23.2)),
                arguments(
                        "T04",
                        streifen(0.2, 0.5, 0.9),
                        "",
                        42.23,
                        List.of(39.9, 36.24, 35.23, 36.04, 36.95, 36.57, 33.87, 23.45)),
                arguments(
                        "T05",
                        "boden: alternativ",
                        "",
                        39.3,
                        List.of(34.9, 34.86, 34.71, 34.38, 33.95, 33.17, 30.48, 20.05)),
                arguments(
                        "T08",
                        streifen(0.9, 0.5, 0.2),
                        "{id: W, linie: [[100, 240], [265, -180]], hoehe: 6}",
                        32.48,
                        List.of(34.86, 30.85, 29.72, 29.01, 27.26, 26.01, 21.04, 8.02)),
                arguments(
                        "T11",
                        "boden: 0.5",
                        "{id: H, umriss: [[55, 5], [65, 5], [65, 15], [55, 15]], hoehe: 10}",
                        41.3,
                        List.of(50.09, 44.62, 39.2, 35.75, 34.77, 33.79, 32.78, 31.28)));
    }

    @ParameterizedTest
    @MethodSource
    void iso(String name, String boden, String hindernis, double gesamt, List<Double> baender) throws IOException {
        boolean nah = name.equals("T11");
        Ergebnis ergebnis = SampleCases.check(
                Pegelrecht.mitgeliefert().mitSchallwegen(),
                SampleCases.HEAD + """
immissionsorte: [{id: IO, gebiet: GE, %s}]
prognose: {verfahren: iso-9613-2, temperatur: 20, luftfeuchte: 70, %s}
hindernisse: [%s]
quellen:
  - id: Q
    lage: [%d, 10, 1]
    lw_oktav: {63: 93, 125: 93, 250: 93, 500: 93, 1000: 93, 2000: 93, 4000: 93, 8000: 93}
""".formatted(nah ? "lage: [70, 10, 4]" : FREI, boden, hindernis, nah ? 50 : 10));
        List<Double> bewertung = List.of(-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1);
        List<Schallweg.Band> ist = ergebnis.schallwege().get(0).baender();
        double groesste = IntStream.range(0, baender.size())
                .mapToDouble(i -> Math.abs(ist.get(i).pegel() - bewertung.get(i) - baender.get(i)))
                .max()
                .orElseThrow();
        assertThat(groesste).isLessThanOrEqualTo(0.05);
        vergleiche(
                "ISO/TR 17534-3 " + name,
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
                        SCHIRM.formatted(", reflexionsverlust: 0.5") + ", " + WAND,
                        "0, 100, 5.5",
                        61.56),
                arguments("K1", kreuzung, "", "180, 240, 5.5", 79.78));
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

    private static Ergebnis strasse(String angaben, String hindernisse, String ort) {
        return SampleCases.check("""
format: 1
regelwerk: 16-bimschv
stichtag: 2026-03-02
vorhaben: {verkehrsweg: strasse, art: neubau}
strassen: [{id: S, %s}]
hindernisse: [%s]
immissionsorte: [{id: IO, gebiet: MI, lage: [%s]}]
""".formatted(angaben, hindernisse, ort));
    }

    private static double pegel(Ergebnis ergebnis) {
        return ergebnis.pruefungen().get(0).pegel().doubleValue();
    }

    private static String streifen(double west, double mitte, double ost) {
        String flaeche = "{umriss: [[%1$d, 60], [%2$d, 60], [%2$d, -10], [%1$d, -10]], g: %3$s}";
        return "bodenflaechen: [" + flaeche.formatted(0, 50, west) + ", " + flaeche.formatted(50, 150, mitte) + ", "
                + flaeche.formatted(150, 210, ost) + "]";
    }
}
