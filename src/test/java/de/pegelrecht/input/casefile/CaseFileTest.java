package de.pegelrecht.input.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Urteil;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
    private static final String ORT = "immissionsorte: [{id: A, gebiet: MI}]\n";

    @ParameterizedTest
    @CsvSource({
        "1.200, 1190, 1",
        "-1.200 m, -900, 1",
        "1.200, 1190.5, 0",
        "1.200, 1190.125, 0",
        "1.250, 30.5, 0",
        "412345.120, 412300.5, 0",
        "412.345, 412300.5, 0",
        "1.200, 300, 0",
        "1.200, -1190, 0",
        "1.2000, 1190, 0"
    })
    void aCoordinateIsRefusedWhereItsPointMayMarkThousands(String ort, String quelle, int count) {
        String yaml = SampleCases.HEAD + "immissionsorte: [{id: A, gebiet: WA, lage: [" + ort + ", 5]}]\n"
                + "quellen: [{id: Q, lwa: 90, lage: [" + quelle + ", 5]}]\nunbekannt: 1\n";

        assertThat(errors(yaml))
                .filteredOn(one -> one.meldung().contains("zweierlei"))
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1.250, 3.500]   | lage: [20.5, 8.125]                                         | 0
            [1.250, 3.500]   | umriss: [[1.250, 5.500], [4.250, 5.500], [4.250, 7.500]]    | 0
            [1.250, 30.125]  | linie: [[-1000, 0.125], [40, 0.125], [1000, 0.125]]         | 0
            [0, 50]          | linie: [[0, 0], [1.200, 0]]                                 | 1
            [0, 500]         | umriss: [[0, 0], [1.200, 0], [1.200, 300], [0, 300]]        | 1
            [1.200, 22]      | lage: [1164, -6.5]                                          | 1
            [1.200, 5]       | lage: [1190.125, 5]                                         | 1
            """)
    void millimetresPassAndOtherDoubtsAreAskedAbout(String ort, String quelle, int count) {
        String yaml = SampleCases.HEAD + "immissionsorte: [{id: A, gebiet: WA, lage: " + ort + "}]\n"
                + "quellen: [{id: Q, lwa: 90, " + quelle + "}]\n";

        assertThat(SampleCases.check(yaml).fehlendeAngaben())
                .filteredOn(one -> one.frage().contains("für die große Zahl"))
                .hasSize(count)
                .allMatch(one -> one.pfad().matches(".*\\.(lage|linie|umriss)(\\[\\d])?\\[0]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quellen: [{id: Q, lwa: 90, abstand: 1.200}]",
                "quellen: [{id: Q, bauteil: {innenpegel: 85, flaeche: 1.200, schalldaemmmass: 20}}]",
                "quellen: [{id: Q, laeq: 40, betrieb: [{dauer: 1.200 s}]}]",
                "verkehr: {strassen: [{id: S, dtv: 12.000}]}",
                "verkehr: {strassen: [{id: S, m: {tag: 1.200}}]}"
            })
    void otherNumbersWithTwoReadingsAreRefused(String value) {
        assertThat(errors(SampleCases.HEAD + ORT + value))
                .anyMatch(one -> one.meldung().contains("zweierlei"));
    }

    @Test
    void allErrorsComeAtOnceWithLinePathAndSuggestion() {
        List<Fehler> errors = errors(SampleCases.HEAD + """
                immissionsorte:
                  - id: IO 1
                    gebiet: Mischgebit
                    vorbelastug: keine
                  - id: IO 1
                    beurteilungspegel:
                      nacht: -99
                      nacht: 30
                quellen:
                  - id: Lüfter
                    laeq: {IO 7: 43}
                    betrieb: [{von: 22:00, bis: 6:00, dauer: 9h}]
                """);
        assertThat(errors)
                .extracting(one -> one.zeile() + " " + one.pfad())
                .containsExactly(
                        "6 immissionsorte[0].gebiet",
                        "7 immissionsorte[0].vorbelastug",
                        "8 immissionsorte[1].id",
                        "8 immissionsorte[1].gebiet",
                        "10 immissionsorte[1].beurteilungspegel.nacht",
                        "11 immissionsorte[1].beurteilungspegel.nacht",
                        "14 quellen[0].laeq.IO 7",
                        "15 quellen[0].betrieb[0].dauer");
        assertThat(errors.get(0).meldung()).contains("Meinten Sie „Mischgebiet“?");
        assertThat(errors.get(1).meldung()).contains("Meinten Sie „vorbelastung“?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            laeq: {A: 54,4}                   | mit Punkt
            laeq: {A: .nan}                   | keine Zahl
            laeq: {A: 999}                    | nicht möglich
            laeq: {A: 40 m}                   | keine Zahl in dB
            lage: [55,4]                      | Dezimalkomma
            lage: [1]                         | zwei oder drei Zahlen
            lage: [55,4 m]                    | Dezimalkomma
            laeq: NaN                         | Platzhalter
            betrieb: [{dauer: 1:30}]          | mit Einheit
            abstand: {A: 1.234}               | zweierlei
            abstand: {A: 0}                   | nicht möglich
            ki: -3                            | nicht möglich
            lwa: 90, laeq: 40                 | Streichen Sie
            lwa: 90, lwa_max: 80              | vertauscht
            laeq: 9, lafteq: keine, lafmax: 5 | vertauscht
            selten: vielleicht                | weder ja noch nein
            betrieb: [{von: 25:00, bis: 6}]   | keine Uhrzeit
            betrieb: [{von: 6:00}]            | „bis“ fehlt
            betrieb: [{dauer: 30}]            | mit Einheit
            betrieb: [{tage: mo-xy}]          | keine Wochentage
            betrieb: [{tage: []}]             | keine Wochentage
            betrieb: 5                        | name: wert
            """)
    void anImpossibleOrAmbiguousValueNamesItsCause(String value, String cause) {
        assertThat(errors(SampleCases.HEAD + ORT + "quellen: [{id: Q, " + value + "}]"))
                .singleElement()
                .satisfies(errors -> assertThat(errors.zeile()).isEqualTo(5))
                .satisfies(errors -> assertThat(errors.meldung()).contains(cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | keinen Fall
            format: 2                           | nicht Format 2
            format: 1                           | „regelwerk“ fehlt
            regelwerk: ta-larm                  | Meinten Sie „ta-laerm“?
            regelwerk: ta-laerm                 | „format“ fehlt
            a: [1                               | Klammer
            a: b: c                             | Doppelpunkt
            a: *b                               | Anker
            a: &a [*a]                          | sich selbst
            """)
    void aFileThatIsNoCaseSaysWhy(String content, String cause) {
        assertThat(errors(content)).anyMatch(errors -> errors.meldung().contains(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aHandTypedWindowsFileReadsLikeACleanOne(String charset) {
        String typed = SampleCases.atNight("40,5 dB(A)")
                .replace("genehmigungsbeduerftig: true", "Genehmigungsbedürftig: Ja")
                .replace("ta-laerm", "TA Lärm")
                .replace("WA", "allgemeines Wohngebiet")
                .replace("2026-03-02", "2.3.2026")
                .replace("\n", "\r\n");
        assertThat(Pegelrecht.mitgeliefert().pruefe("fall.yaml", typed.getBytes(Charset.forName(charset))))
                .usingRecursiveComparison()
                .ignoringFields("eingabe")
                .isEqualTo(SampleCases.check(SampleCases.atNight("40.5")));
    }

    @Test
    void anEmptyLevelIsUnknown() {
        assertThat(SampleCases.check(SampleCases.atNight("")).ergebnis()).isEqualTo(Urteil.OFFEN);
    }

    @Test
    void anchorsAndMergeKeysAreResolved() {
        Ergebnis ergebnis = SampleCases.check(SampleCases.HEAD + """
                immissionsorte:
                  - &haus {id: A, gebiet: WA, beurteilungspegel: {tag: keine, nacht: 30}}
                  - {<<: *haus, id: B, gebiet: MI}
                """);
        assertThat(ergebnis.pruefungen())
                .extracting(line -> line.immissionsort() + " " + line.richtwert())
                .containsExactly("A 40", "B 45");
    }

    @Test
    void jsonMayBeIndentedWithTabs() {
        String json = "{\n\t\"format\": 1,\n\t\"regelwerk\": \"ta-laerm\",\n\t\"immissionsorte\": [{\"id\": \"A\"}]\n}";
        assertThat(errors(json))
                .extracting(Fehler::zeile, Fehler::pfad)
                .hasToString("[(4, \"immissionsorte[0].gebiet\")]");
    }

    @Property(seed = "3", tries = 1500)
    void aDamagedFileGivesAResultOrACleanError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> examples = SampleCases.examples();
        byte[] content = Files.readAllBytes(examples.get(random.nextInt(examples.size())));
        byte[] character = "{}[]:,-#&*!|>'\"\\\n\t 019.e\0".getBytes(UTF_8);
        for (int i = random.nextInt(3); i >= 0; i--) {
            content[random.nextInt(content.length)] = character[random.nextInt(character.length)];
        }
        try {
            assertThat(Pegelrecht.alsJson(Pegelrecht.mitgeliefert().pruefe("fall.yaml", content)))
                    .doesNotContain("NaN", "Infinity");
        } catch (FallUnlesbar e) {
            assertThat(e.fehler())
                    .isNotEmpty()
                    .noneMatch(errors -> errors.meldung().contains("Exception"));
        }
    }

    private static List<Fehler> errors(String yaml) {
        return catchThrowableOfType(FallUnlesbar.class, () -> SampleCases.check(yaml))
                .fehler();
    }
}
