package de.pegelrecht.fall.katalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.NoiseMapRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.report.document.Pruefvermerk;
import de.pegelrecht.report.document.PruefvermerkData;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** Where the catalogue meets other features, a source behaves like one with the same values written out. */
class KatalogMeetingsTest {
    private static final String HOUSE = SampleCases.HEAD + """
            prognose: {verfahren: iso-9613-2}
            hindernisse:
            - {id: Haus, umriss: [[60, 0], [70, 0], [70, 10], [60, 10]], hoehe: 7}
            - {id: Wand, linie: [[30, -20], [30, 30]], hoehe: 3}
            immissionsorte: [{id: IO, gebiet: MI, gebaeude: Haus, vorbelastung: keine}]
            """;
    private static final String LOT = "umriss: [[0, 0], [20, 0], [20, 12], [0, 12]]";
    private static final String PARKING =
            "katalog: {art: parkplatz, nutzung: besucher, stellplaetze: 10, bewegungen: 1, belag: asphalt}";
    private static final String NEAR =
            SampleCases.HEAD + "immissionsorte: [{id: IO, gebiet: MI, vorbelastung: keine}]\n";

    /** Ten movements have 73 dB(A); the octaves are the study's, with the A-weighting taken off. */
    @Test
    void aCarParkBehindAWallHasItsHeightSpectrumAndPeakAtABuilding() {
        Ergebnis written = SampleCases.check(
                HOUSE + "quellen: [{id: P, " + LOT + ", hoehe: 0.5, ki: 4, kt: 0, lwa_max: 97.5, lw_oktav: "
                        + "{63: 81.54, 125: 72.04, 250: 68.84, 500: 67.54, 1000: 67.74, 2000: 67.24, 4000: 62.64, 8000: 54.54}}]");
        Ergebnis taken = SampleCases.check(HOUSE + "quellen: [{id: P, " + LOT + ", " + PARKING + "}]");

        assertThat(taken.pruefungen()).hasSize(4).noneMatch(row -> row.groesse() == Groesse.TIEFFREQUENT);
        assertSameLevels(taken, written);
    }

    @Test
    void aLorrysLineGivesItsLength() {
        String route = "quellen: [{id: L, linie: [[0, 0], [0, 40]], hoehe: 1, betrieb: [{anzahl: 6}], ";

        assertSameLevels(
                SampleCases.check(HOUSE + route + "katalog: {art: lkw-fahrt}}]"),
                SampleCases.check(HOUSE + route + "lwa_je_m: 63, lwa_max: 108}]"));
    }

    @Test
    void anUnknownHeightIsAskedFor() {
        Ergebnis ergebnis =
                SampleCases.check(HOUSE + "quellen: [{id: K, lage: [0, 0], katalog: {art: lkw-kuehlaggregat}}]");

        assertThat(ergebnis.ergebnis()).isEqualTo(Urteil.OFFEN);
        assertThat(ergebnis.fehlendeAngaben()).anyMatch(one -> one.pfad().equals("quellen[0].hoehe"));
    }

    /** 63 + 4 + 10 lg 10 − 48. */
    @Test
    void aRareEventKeepsItsMovements() {
        Ergebnis ergebnis = SampleCases.check(NEAR + "quellen: [{id: P, abstand: 100, termine: [2026-06-06], " + PARKING
                + ", betrieb: [{von: '20:00', bis: '02:00'}]}]");

        assertThat(ergebnis.pruefungen())
                .filteredOn(row -> row.zeit() == Zeit.NACHT && row.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.selten()).isTrue();
                    assertThat(row.pegel()).isEqualByComparingTo("29");
                });
    }

    @Test
    void aMapHasTheLevelOfTheCheckAndNamesWhatIsUnchecked() {
        String fall = SampleCases.HEAD + "immissionsorte: [{id: IO, gebiet: MI, lage: [55, 5, 4]}]\nquellen: [{id: P, "
                + LOT + ", " + PARKING + "}]";
        Laermkarte karte = NoiseMapRun.run(
                Pegelrecht.mitgeliefert(),
                CaseFile.read("fall.yaml", fall.getBytes(UTF_8)),
                new Kartenauftrag(Zeit.TAG, null, null, 10.0, new Envelope(50, 60, 0, 10), false),
                gaps -> {});

        assertThat((double) karte.pegel(0, 0))
                .isCloseTo(SampleCases.check(fall).pruefungen().get(0).pegel().doubleValue(), within(0.011));
        assertThat(karte.hinweise()).anyMatch(text -> text.contains("nicht mit dem Original verglichen"));
    }

    /** 88 + 10 lg(48 / 16) − 48. */
    @Test
    void aProjectUnderAQuotaTakesIt() {
        Ergebnis ergebnis = SampleCases.check("""
                format: 1
                regelwerk: din-45691
                teilflaechen: [{id: TF, umriss: [[0, 0], [50, 0], [50, 50], [0, 50]], lek: {tag: 65, nacht: 50}}]
                vorhaben: {flaechen: [{teilflaeche: TF}]}
                immissionsorte: [{id: IO, gebiet: MI, lage: [125, 25], vorbelastung: keine}]
                quellen:
                - {id: V, lage: [25, 25], katalog: {art: palettenhubwagen-ladebordwand}, betrieb: [{von: '07:00', bis: '20:00', anzahl: 48}]}
                """);

        assertThat(ergebnis.pruefungen())
                .anyMatch(row -> row.pegel() != null && row.pegel().doubleValue() == 44.77);
        assertThat(ergebnis.vorbehalte()).anyMatch(one -> one.pfad().equals("quellen[0].katalog"));
    }

    @Test
    void aTableNamesEntriesInColumns() {
        byte[] table = "Id;Abstand;Katalog Art;Katalog Plätze;Katalog Personen\nT;100;Tennis;1;\nG;100;Gäste;;20\n"
                .getBytes(UTF_8);
        Ergebnis ergebnis = Pegelrecht.mitgeliefert()
                .mitVorschlaegen(false)
                .pruefe("fall.yaml", (NEAR + "quellen: q.csv").getBytes(UTF_8), Map.of("q.csv", table));

        assertThat(ergebnis.katalog())
                .extracting(one -> one.lwa().doubleValue())
                .containsExactly(93.0, 85.0);
        assertThat(Pegelrecht.ausJson(Pegelrecht.alsJson(ergebnis)).katalog()).isEqualTo(ergebnis.katalog());
    }

    @Test
    void theReportListsOnlyWhatWasEnteredAsInput() {
        PruefvermerkData data = PruefvermerkRun.run(
                Pegelrecht.mitgeliefert(),
                "fall.yaml",
                (NEAR + "quellen: [{id: P, abstand: 100, " + PARKING + "}]").getBytes(UTF_8),
                Map.of());

        assertThat(data.eingaben().hat("quellen.katalog.stellplaetze")).isTrue();
        assertThat(data.eingaben().hat("quellen.lwa_1h", "quellen.ki", "quellen.lwa_max"))
                .isFalse();
        assertThat(Pruefvermerk.fragment(data, fundstelle -> Optional.empty(), text -> text))
                .contains("Werte aus dem Katalog", "Eine Bewegung je Stunde hat 63");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ta-laerm | laeq: 40 | quellen[0].laeq",
                "ta-laerm | lafteq: 40 | quellen[0].lafteq",
                "ta-laerm | gemessen: ja | quellen[0].gemessen",
                "18-bimschv | stimme: ja | quellen[0].stimme",
                "18-bimschv | impulse_je_minute: 9 | quellen[0].impulse_je_minute",
                "avv-baulaerm | lwa: 90 | quellen[0].katalog"
            })
    void whatWouldBypassItsValuesIsRefused(String regelwerk, String key, String path) {
        String fall = "format: 1\nregelwerk: " + regelwerk
                + "\nimmissionsorte: [{id: IO, gebiet: MI}]\nquellen: [{id: B, abstand: 50, katalog: {art: bolzplatz, personen: 9}, "
                + key + "}]";

        assertThatThrownBy(() -> SampleCases.check(fall))
                .isInstanceOfSatisfying(
                        FallUnlesbar.class,
                        e -> assertThat(e.fehler()).singleElement().satisfies(one -> {
                            assertThat(one.pfad()).isEqualTo(path);
                            assertThat(one.meldung())
                                    .containsIgnoringCase("Katalog")
                                    .contains("Streichen Sie");
                        }));
    }

    private static void assertSameLevels(Ergebnis actual, Ergebnis expected) {
        assertThat(actual.pruefungen())
                .isNotEmpty()
                .zipSatisfy(
                        expected.pruefungen(),
                        (one, other) -> assertThat(one.pegel().doubleValue())
                                .isCloseTo(other.pegel().doubleValue(), within(0.05)));
    }

    /** The nearest point is 100 m away, where 115 dB(A) give 67 dB(A); the mean of the route carries 8 dB less. */
    @Test
    void anUnknownPeakOfALineIsTriedAtItsNearestPoint() {
        Ergebnis ergebnis = SampleCases.check(SampleCases.HEAD + """
        immissionsorte: [{id: IO, gebiet: MI, lage: [0, 0, 1], vorbelastung: keine}]
        quellen:
        - {id: R, linie: [[100, 0], [600, 0]], hoehe: 1, katalog: {art: rollcontainer-innenrampe}, betrieb: [{anzahl: 1}]}
        """);

        assertThat(ergebnis.vorbehalte())
                .anyMatch(one -> one.text().contains("115 dB(A)") && one.text().contains("67 dB(A)"));
    }
}
