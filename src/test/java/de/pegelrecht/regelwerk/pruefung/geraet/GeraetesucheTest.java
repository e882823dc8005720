package de.pegelrecht.regelwerk.pruefung.geraet;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeraetesucheTest {
    private static final Pegelrecht OHNE_SUCHE = Pegelrecht.mitgeliefert().mitVorschlaegen(false);
    private static final String GEKLAERT = "lwa_max: keine, kt: 0, ki: 0, aufstellung: wand";
    private static final List<String> ORTE = List.of(
            "gebiet: WA, vorbelastung: keine",
            "gebiet: WR",
            "gebiet: MI, vorbelastung: {tag: 58, nacht: 43}",
            "gebiet: WA, vorbelastung: {tag: 60, nacht: 45}",
            "gebiet: WA, vorbelastung: keine, bescheid: {tag: 47, nacht: 33}",
            "gebiet: WA, vorbelastung: keine, nutzung: tag");

    /** A case as its user would change it. */
    private record Eingabe(String ort, boolean pflicht, boolean iso, double tag, double nacht, double meter) {
        String yaml() {
            return SampleCases.HEAD + "anlage: {genehmigungsbeduerftig: " + pflicht + "}\n"
                    + (iso ? "prognose: {verfahren: iso-9613-2, boden: 0.5, c0: 2}\n" : "")
                    + "immissionsorte: [{id: IO, " + ort + (iso ? ", lage: [0, " + meter + ", 4]" : "") + "}]\n"
                    + "quellen: [{id: G, lwa: {tag: " + tag + ", nacht: " + nacht + "}, " + GEKLAERT
                    + (iso ? ", lage: [0, 0, 1]" : ", abstand: " + meter) + "}]\n";
        }

        Eingabe bei(double abstand) {
            return new Eingabe(ort, pflicht, iso, tag, nacht, abstand);
        }

        Eingabe mit(Zeit zeit, double pegel) {
            return new Eingabe(
                    ort, pflicht, iso, zeit == Zeit.TAG ? pegel : tag, zeit == Zeit.TAG ? nacht : pegel, meter);
        }

        boolean besteht(Zeit... zeiten) {
            return SampleCases.check(OHNE_SUCHE, yaml()).pruefungen().stream()
                    .filter(zeile -> List.of(zeiten).contains(zeile.zeit()))
                    .allMatch(zeile -> zeile.ergebnis() == Urteil.ERFUELLT);
        }
    }

    @Property(tries = 40, seed = "19", edgeCases = EdgeCasesMode.NONE)
    void aCaseEnteredWithALimitPassesAndOneStepBeyondItDoesNot(
            @ForAll @IntRange(max = 5) int ort,
            @ForAll boolean pflicht,
            @ForAll boolean iso,
            @ForAll @IntRange(min = 550, max = 900) int zehntel,
            @ForAll @IntRange(max = 20) int absenkung,
            @ForAll @IntRange(min = 2, max = 80) int meter) {
        Eingabe fall =
                new Eingabe(ORTE.get(ort), pflicht, iso, zehntel / 10.0, (zehntel - 10 * absenkung) / 10.0, meter);
        Geraetegrenzen.AmOrt grenzen =
                SampleCases.check(fall.yaml()).geraet().orte().get(0);

        BigDecimal abstand = grenzen.mindestabstand();
        assertThat(fall.bei(abstand.doubleValue()).besteht(Zeit.TAG, Zeit.NACHT))
                .isTrue();
        if (abstand.doubleValue() > 1) {
            assertThat(fall.bei(abstand.subtract(new BigDecimal("0.1")).doubleValue())
                            .besteht(Zeit.TAG, Zeit.NACHT))
                    .isFalse();
        }
        assertThat(grenzen.schallleistung()).hasSize(2).allSatisfy(eine -> {
            double pegel = eine.hoechstens().doubleValue();
            assertThat(fall.mit(eine.zeit(), pegel).besteht(eine.zeit())).isTrue();
            assertThat(fall.mit(eine.zeit(), pegel + 1).besteht(eine.zeit())).isFalse();
        });
    }

    @Test
    void theUnfavourableLimitsNeedNoVorbehalt() {
        String fall = fall("{id: IO, gebiet: WA}", "lwa: %s, abstand: %s");
        Geraetegrenzen.AmOrt grenzen =
                SampleCases.check(fall.formatted(60, 8)).geraet().orte().get(0);

        assertThat(SampleCases.check(fall.formatted(60, grenzen.mindestabstand()))
                        .vorbehalte())
                .isNotEmpty();
        assertThat(List.of(
                        fall.formatted(60, grenzen.mindestabstandUnguenstig()),
                        fall.formatted(grenzen.schallleistung().get(1).hoechstensUnguenstig(), 8)))
                .map(SampleCases::check)
                .allMatch(ergebnis -> ergebnis.ergebnis() == Urteil.ERFUELLT
                        && ergebnis.vorbehalte().isEmpty());
    }

    @Test
    void withoutADistanceThereIsStillALeastOne() {
        Geraetegrenzen.AmOrt grenzen = SampleCases.check(fall("{id: IO, " + ORTE.get(0) + "}", "lwa: 60, " + GEKLAERT))
                .geraet()
                .orte()
                .get(0);

        // 60 + 6 - 11 - 20 lg s < 40.5 from 5.31 m on.
        assertThat(grenzen.mindestabstand()).isEqualByComparingTo("5.4");
        assertThat(grenzen.schallleistung()).isEmpty();
    }

    @Test
    void aBuildingGetsASoundPowerAndNoDistance() {
        String fall = fall("{id: IO, gebaeude: Haus, " + ORTE.get(0) + "}", "lwa: %s, lage: [0, 0, 1], " + GEKLAERT)
                + "hindernisse: [{id: Haus, umriss: [[10, -5], [20, -5], [20, 5], [10, 5]], hoehe: 6}]\n";
        Geraetegrenzen.AmOrt grenzen =
                SampleCases.check(fall.formatted(70)).geraet().orte().get(0);
        int nachts = grenzen.schallleistung().get(1).hoechstens().intValue();

        assertThat(grenzen.mindestabstand()).isNull();
        assertThat(SampleCases.check(OHNE_SUCHE, fall.formatted(nachts)).ergebnis())
                .isEqualTo(Urteil.ERFUELLT);
        assertThat(SampleCases.check(OHNE_SUCHE, fall.formatted(nachts + 1)).ergebnis())
                .isEqualTo(Urteil.NICHT_ERFUELLT);
    }

    @Test
    void placesWithoutAnAnswerAreOwnedUpTo() {
        Geraetegrenzen geraet = SampleCases.check(fall(
                        "{id: A, gebiet: WA}, {id: B, gebiet: WA, innen: ja}, {id: C, gebiet: WA, beurteilungspegel: {nacht: 44}}",
                        "lwa: 60, abstand: {A: 8, C: 8}"))
                .geraet();

        assertThat(geraet.orte()).map(Geraetegrenzen.AmOrt::immissionsort).containsExactly("A");
        assertThat(geraet.text()).contains("nur für 1 der 3 Orte");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "laeq: 40",
                "katalog: {art: gaeste, personen: 40}, abstand: 30",
                "lwa: 60, abstand: 8, lafmax: 70",
                "lwa: 60, abstand: 8}, {id: H, lwa: 50, abstand: 8",
                "lwa_1h: 70, abstand: 8, betrieb: [{anzahl: 3}]"
            })
    void otherSourcesAreNoSingleDevice(String quelle) {
        assertThat(SampleCases.check(fall("{id: IO, gebiet: WA}", quelle)).geraet())
                .isNull();
    }

    @Test
    void theSearchFollowsTheSwitchForProposalsAndSurvivesJson() {
        String fall = fall("{id: IO, gebiet: WA}", "lwa: 60, abstand: 8");
        Ergebnis ergebnis = SampleCases.check(fall);

        assertThat(SampleCases.check(OHNE_SUCHE, fall).geraet()).isNull();
        assertThat(Pegelrecht.ausJson(Pegelrecht.alsJson(ergebnis)).geraet())
                .isNotNull()
                .isEqualTo(ergebnis.geraet());
    }

    private static String fall(String orte, String quelle) {
        return SampleCases.HEAD + "anlage: {genehmigungsbeduerftig: nein}\nimmissionsorte: [" + orte
                + "]\nquellen: [{id: G, " + quelle + "}]\n";
    }
}
