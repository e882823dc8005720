package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Fallteil;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PegelrechtTest {
    private static final Path BEISPIELE = Path.of("examples");

    @ParameterizedTest
    @CsvSource({
        "abbiegespur.yaml, NICHT_ERFUELLT",
        "baeckerei.yaml, NICHT_ERFUELLT",
        "waermepumpe.yaml, ERFUELLT",
        "baustelle.yaml, NICHT_ERFUELLT",
        "baustelle-prognose.yaml, NICHT_ERFUELLT",
        "bebauungsplan.yaml, ERFUELLT",
        "schreinerei.yaml, ERFUELLT",
        "spedition.yaml, ERFUELLT",
        "radlader.yaml, ERFUELLT",
        "nachtmessung.yaml, NICHT_ERFUELLT",
        "gutachten.yaml, NICHT_ERFUELLT",
        "logistikhalle.yaml, ERFUELLT",
        "neue-strasse.yaml, NICHT_ERFUELLT",
        "ortsumgehung-2015.yaml, NICHT_ERFUELLT",
        "zweites-gleis.yaml, NICHT_ERFUELLT",
        "sportplatz.yaml, BEDINGT_ERFUELLT",
        "beschwerde-supermarkt.yaml, ERMESSEN",
        "betonwerk.yaml, BEDINGT_ERFUELLT"
    })
    void examplesGiveTheVerdictThatTheirCommentExplains(String datei, Urteil urteil) {
        assertThat(Pegelrecht.mitgeliefert().pruefe(BEISPIELE.resolve(datei)).ergebnis())
                .isEqualTo(urteil);
    }

    @Test
    void everyResultSurvivesStoringAsJson() throws IOException {
        for (Path datei : SampleCases.examples()) {
            Ergebnis ergebnis = Pegelrecht.mitgeliefert().pruefe(datei);
            assertThat(Pegelrecht.ausJson(Pegelrecht.alsJson(ergebnis))).isEqualTo(ergebnis);
        }
        assertThatThrownBy(() -> Pegelrecht.ausJson("{}")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void jsonHasTheKeysAndSpellingsOfFormat1() throws IOException {
        JsonNode json = new ObjectMapper().readTree(Pegelrecht.alsJson(SampleCases.check(SampleCases.atNight("41"))));
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "format",
                        "datei",
                        "regelwerk",
                        "regelstand",
                        "eingabe",
                        "auflagen",
                        "fehlende_angaben",
                        "annahmen",
                        "hinweise");
        assertThat(json.get("stichtag").asText()).isEqualTo("2026-03-02");
        assertThat(json.get("ergebnis").asText()).isEqualTo("nicht-erfuellt");
        assertThat(json.at("/pruefungen/0").toString())
                .startsWith(
                        "{\"immissionsort\":\"IO 1\",\"zeit\":\"nacht\",\"groesse\":\"beurteilungspegel\",\"selten\":false,\"pegel\":41.0,")
                .contains("\"richtwert\":40,");
    }

    @Test
    void manyThreadsGetTheBytesThatOneGets() throws IOException {
        List<Path> dateien = SampleCases.examples();
        Function<Integer, String> json =
                nummer -> Pegelrecht.alsJson(Pegelrecht.mitgeliefert().pruefe(dateien.get(nummer % dateien.size())));
        List<String> allein =
                IntStream.range(0, dateien.size()).boxed().map(json).toList();
        ExecutorService faeden = Executors.newFixedThreadPool(8);
        try {
            List<CompletableFuture<String>> laeufe = IntStream.range(0, 200)
                    .mapToObj(nummer -> CompletableFuture.supplyAsync(() -> json.apply(nummer), faeden))
                    .toList();
            for (int nummer = 0; nummer < laeufe.size(); nummer++) {
                assertThat(laeufe.get(nummer).join()).isEqualTo(allein.get(nummer % dateien.size()));
            }
        } finally {
            faeden.shutdown();
        }
    }

    @Test
    void theDerivationCrossesJavasStepAndOmitsGroundsThatLost() {
        Pruefung tag = SampleCases.check(SampleCases.HEAD + """
                        immissionsorte: [{id: A, gebiet: WA, vorbelastung: keine}]
                        quellen: [{id: Lüfter, laeq: {A: 30}}]
                        """).pruefungen().get(0);
        assertThat(tag.herleitung())
                .extracting(Herleitung::regel)
                .containsSubsequence("Tabelle der Immissionsrichtwerte", "Gesamtbelastung hält den Richtwert ein")
                .containsSubsequence("Ruhezeitenzuschlag", "Zusatzbelastung")
                .endsWith("Gesamtbelastung hält den Richtwert ein")
                .doesNotContain("Irrelevanz der Zusatzbelastung");
        assertThat(tag.zeitraum()).startsWith("Sonntag");
    }

    @Test
    void aCaseLargerThanOneSessionKeepsEveryPlaceInOrder() {
        int anzahl = 2 * Fallteil.ORTE_JE_SITZUNG + 1;
        String orte = IntStream.range(0, anzahl)
                .mapToObj(i -> "  - {id: IO %d, gebiet: WA, beurteilungspegel: {tag: keine, nacht: %d}}\n"
                        .formatted(i, i == anzahl - 1 ? 41 : 37))
                .collect(Collectors.joining());
        Ergebnis ergebnis =
                SampleCases.check(SampleCases.HEAD + "anlage: {genehmigungsbeduerftig: ja}\nimmissionsorte:\n" + orte);
        assertThat(ergebnis.ergebnis()).isEqualTo(Urteil.NICHT_ERFUELLT);
        assertThat(ergebnis.pruefungen())
                .extracting(Pruefung::immissionsort)
                .containsExactlyElementsOf(
                        IntStream.range(0, anzahl).mapToObj(i -> "IO " + i).toList());
        assertThat(ergebnis.fehlendeAngaben().get(10).pfad()).isEqualTo("immissionsorte[10].vorbelastung.nacht");
        assertThat(ergebnis.hinweise()).extracting(Vermerk::text).doesNotHaveDuplicates();
    }

    @Test
    void theWaysAddUpToTheirSourceAndTheSourcesToTheLevel() {
        List<Double> fortschritt = new ArrayList<>();
        Ergebnis ergebnis = Pegelrecht.mitgeliefert()
                .mitSchallwegen()
                .mitFortschritt(fortschritt::add)
                .pruefe(BEISPIELE.resolve("logistikhalle.yaml"));
        assertThat(fortschritt).containsExactly(0.5, 1.0);
        assertThat(Pegelrecht.ausJson(Pegelrecht.alsJson(ergebnis))).isEqualTo(ergebnis);
        List<Pruefung> naechte = ergebnis.pruefungen().stream()
                .filter(zeile -> zeile.zeit() == Zeit.NACHT && zeile.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .toList();
        assertThat(naechte).hasSize(2).allSatisfy(zeile -> {
            assertThat(Dezibel.summe(zeile.teilpegel().stream()
                            .mapToDouble(teil -> teil.pegel().doubleValue())
                            .toArray()))
                    .isCloseTo(zeile.pegel().doubleValue(), within(0.011));
            for (Teilpegel teil : zeile.teilpegel()) {
                double[] baender = ergebnis.schallwege().stream()
                        .filter(weg -> weg.immissionsort().equals(zeile.immissionsort())
                                && weg.quelle().equals(teil.quelle())
                                && weg.groesse() == zeile.groesse())
                        .flatMapToDouble(weg -> weg.baender().stream()
                                .mapToDouble(band -> band.lwa()
                                        + weg.zuschlag()
                                        + band.raumwinkel()
                                        - band.abstand()
                                        - band.luft()
                                        - band.boden()
                                        - band.abschirmung()
                                        - band.reflexion()
                                        - weg.sonstiges()
                                        - weg.cmet()))
                        .toArray();
                assertThat(Dezibel.summe(baender)).isCloseTo(teil.pegel().doubleValue(), within(0.03));
            }
        });
    }

    @Test
    void aStichtagGivenFromOutsideGoesBeforeTheCases() {
        Pegelrecht damals = Pegelrecht.mitgeliefert().amStichtag(LocalDate.of(1990, 1, 1));
        assertThat(SampleCases.check(damals, SampleCases.atNight("30")).ergebnis())
                .isEqualTo(Urteil.NICHT_ANWENDBAR);
    }
}
