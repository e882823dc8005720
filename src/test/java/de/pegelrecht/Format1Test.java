package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.app.workshop.lint.LintReport;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What release 1.0.0 read and wrote, which every later release must still handle. The files in format-1/ are never
 * renewed; only a result that was wrong is corrected there.
 */
class Format1Test {

    private static final Path FOLDER = Path.of("src/test/resources/format-1");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern CORRECTION = Pattern.compile("- `([^`]+\\.feature:\\d+)`: \\S.*");

    /** Their values are wording, or change with it. */
    private static final Set<String> WORDING = Set.of(
            "datei",
            "regelstand",
            "rechtsstand",
            "eigene_regeln",
            "begruendung",
            "text",
            "frage",
            "zeitraum",
            "herleitung",
            "annahmen",
            "hinweise",
            "betrifft",
            "titel",
            "einleitung",
            "punkte");

    @TempDir
    private static Path export;

    private static RuleRepository released;

    @BeforeAll
    static void unpack() throws IOException {
        SampleCases.unpack(FOLDER.resolve("export.zip"), export);
        SampleCases.unpack(FOLDER.resolve("features.zip"), export);
        released = RuleRepository.fromFolder(export);
    }

    static Stream<String> regelwerke() {
        return Stream.of("ta-laerm", "18-bimschv", "16-bimschv", "avv-baulaerm", "baumaschine", "din-45691");
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void aStoredResultOpensWhole(String name) throws IOException {
        String stored = Files.readString(FOLDER.resolve(name + ".json"));

        assertThat(values(Pegelrecht.ausJson(stored), Set.of()))
                .containsAll(values(JSON.readTree(stored), "", Set.of()));
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void aStoredCaseGivesTheSameVerdictsAndFigures(String name) throws IOException {
        compare(Pegelrecht.mitgeliefert(), name);
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void anExportedRuleFolderGivesThemToo(String name) throws IOException {
        compare(new Pegelrecht(() -> released), name);
    }

    @Test
    void theExportedScenariosFailOnlyWhereTheirResultWasWrong() throws IOException {
        List<String> entries = Files.readAllLines(FOLDER.resolve("korrekturen.md")).stream()
                .filter(line -> line.startsWith("- "))
                .toList();
        assertThat(entries).as("each with its reason").allMatch(CORRECTION.asMatchPredicate());
        List<String> corrected = entries.stream()
                .map(line -> CORRECTION.matcher(line).replaceFirst("$1"))
                .toList();
        Map<String, String> failed = new TreeMap<>();
        for (ScenarioResult each :
                TestRun.of(Workspace.fromFolder(export), List.of(), share -> {}).failed()) {
            failed.put(
                    each.scenario().file() + ":" + each.scenario().line(),
                    each.scenario().name() + ": " + each.failure().message());
        }

        assertSoftly(softly -> {
            softly.assertThat(failed.entrySet())
                    .as("failing, but not in korrekturen.md")
                    .filteredOn(each -> !corrected.contains(each.getKey()))
                    .isEmpty();
            softly.assertThat(corrected)
                    .as("in korrekturen.md, so expected to fail")
                    .isSubsetOf(failed.keySet());
        });
    }

    @Test
    void theExportedRulesHaveNoCatalogue() {
        Pegelrecht old = new Pegelrecht(() -> released);
        String fall = SampleCases.HEAD
                + "immissionsorte: [{id: IO, gebiet: WA}]\nquellen: [{id: Q, abstand: 40, katalog: {art: lkw-leerlauf}}]\n";

        assertThatThrownBy(() -> SampleCases.check(old, fall)).hasMessageContaining("noch keinen Katalog der Quellen");
        assertThat(CaseTemplates.schemaFor(old)).contains("\"katalog\"").doesNotContain("x-katalog");
    }

    @Test
    void theExportedRulesRefuseTerrainWhichTheyWouldCallFlat() {
        String fall = SampleCases.HEAD + "gelaende: {punkte: [[0, 0, 5], [90, 0, 5], [0, 90, 9]]}\n"
                + "immissionsorte: [{id: IO, gebiet: WA, lage: [10, 10, 4]}]\nquellen: [{id: Q, lwa: 80, lage: [40, 10, 1]}]\n";

        assertThatThrownBy(() -> SampleCases.check(new Pegelrecht(() -> released), fall))
                .hasMessageContaining("Gelände, das diese Regeln noch nicht kennen");
        assertThat(SampleCases.check(Pegelrecht.mitgeliefert(), fall).pruefungen())
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "immissionsorte: [{id: IO, gebiet: GE, lage: [80, 20], beurteilungspegel: {tag: 1, nacht: 1}}]",
                "kontingentiert: nacht\nimmissionsorte: [{id: IO, gebiet: WA, lage: [200, 0], beurteilungspegel: {nacht: 1}}]",
                "quellen: [{id: Q, laeq: 1}]\nimmissionsorte: [{id: IO, gebiet: WA, lage: [200, 0]}]"
            })
    void theExportedRulesRefuseWhatIsNewInAPlan(String news) {
        String fall = """
        format: 1
        regelwerk: din-45691
        teilflaechen: [{id: A, umriss: [[0, 0], [100, 0], [100, 100], [0, 100]], lek: {nacht: 60}}]
        vorhaben: {flaechen: [{umriss: [[0, 0], [50, 0], [50, 50], [0, 50]]}]}
        """ + news;

        assertThatThrownBy(() -> SampleCases.check(new Pegelrecht(() -> released), fall))
                .hasMessageContaining("das kennen diese Regeln noch nicht");
        assertThat(SampleCases.check(Pegelrecht.mitgeliefert(), fall).ergebnis())
                .isEqualTo(Urteil.ERFUELLT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anzahl: 2", "lwa_max: 110", "abschirmung: 5"})
    void theExportedRulesRefuseAForecastWhoseAssumptionsTheyWouldNotName(String key) {
        String fall =
                "format: 1\nregelwerk: avv-baulaerm\nimmissionsorte: [{id: IO, gebiet: GI}]\nquellen: [{id: M, lwa: 90, abstand: 50, betriebsdauer: {tag: 8h, nacht: 0h}, "
                        + key + "}]\n";

        assertThatThrownBy(() -> SampleCases.check(new Pegelrecht(() -> released), fall))
                .hasMessageContaining("Baulärmprognose, die diese Regeln noch nicht kennen");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ", prognosejahr: 2040}",
                ", schallschutz: belag}",
                "}\nparkplaetze: [{id: P, umriss: [[0, 20], [50, 20], [50, 50]]}]"
            })
    void theExportedRulesRefuseCarParksAndWhatAComparisonNowNames(String keys) {
        String fall = "format: 1\nregelwerk: 16-bimschv\n"
                + "immissionsorte: [{id: IO, gebiet: WA}]\nvorhaben: {verkehrsweg: strasse, art: eingriff" + keys;
        assertThatThrownBy(() -> SampleCases.check(new Pegelrecht(() -> released), fall))
                .hasMessageContaining("verkehr");
        assertThat(SampleCases.check(Pegelrecht.mitgeliefert(), fall).pruefungen())
                .isNotEmpty();
    }

    @Test
    void theExportedRulesNeverPassATrackThatOnlyTodaysSchall03CanCompute() {
        String fall = """
                format: 1
                regelwerk: 16-bimschv
                vorhaben: {verkehrsweg: schiene, art: neubau}
                immissionsorte: [{id: IO, gebiet: WA, lage: [0, 900, 4]}]
                gleise: [{id: G, %s, fahrbahn: holzschwellen, zuege: [{art: s-bahn, anzahl: {tag: 4, nacht: 1}}]}]
                """;
        Pegelrecht old = new Pegelrecht(() -> released);

        assertThat(SampleCases.check(old, fall.formatted("abstand: 900"))
                        .ergebnis()
                        .text())
                .isEqualTo("offen");
        assertThat(SampleCases.check(fall.formatted("abstand: 900")).ergebnis().text())
                .isEqualTo("erfüllt");
        assertThatThrownBy(() -> SampleCases.check(old, fall.formatted("linie: [[0, 0], [90, 0]]")))
                .hasMessageContaining("exportieren Sie die Regeln neu");
    }

    @Test
    void theExportedRulesRefuseKeysWhichTheyWouldPassOver() {
        String fall = SampleCases.HEAD + """
                anlage: {mehr_seltene_tage_grund: Stadtfest, erfahrungswerte: {vergleichbare_anlagen: zwei Kühler}}
                seltene_ereignisse: {termine: 10, andere_anlagen: 5}
                immissionsorte: [{id: IO, gebiet: WA}]
                quellen: [{id: Q, lwa_messung: {pegel: [50], radius: 4}, abstand: 50}]
                ersatzmessungen: [{id: E, laeq: 40, in_betrieb: [{quelle: Q, abstand: 10}]}]
                """;

        assertThatThrownBy(() -> SampleCases.check(new Pegelrecht(() -> released), fall))
                .hasMessageContainingAll(
                        "mehr_seltene_tage_grund",
                        "erfahrungswerte",
                        "lwa_messung",
                        "ersatzmessungen",
                        "noch nicht kennen");
    }

    @Test
    void theExportedRulesThatOnlySomeCasesLoadStillFindTheirFacts() {
        List<String> remaining = new ArrayList<>(released.texts().rules().stream()
                .map(RuleSource::folder)
                .distinct()
                .toList());
        regelwerke().forEach(name -> remaining.removeAll(Regelwerke.namens(name).regelordner()));

        assertThat(released.ruleSet(remaining).rules()).isNotEmpty();
    }

    @Test
    void everyKeyAndValueOfACaseIsStillKnownAndNoMoreIsRequired() throws IOException {
        JsonNode old = JSON.readTree(export.resolve("schema.json").toFile());
        JsonNode current = JSON.readTree(CaseTemplates.schema());
        List<String> known = terms(old, old, "", "enum");

        assertThat(known).contains("ta-laerm.immissionsorte.gebiet=WA", "din-45691.sektoren.liste.von");
        assertThat(Set.copyOf(terms(current, current, "", "enum"))).containsAll(known);
        assertThat(terms(current, current, "", "required").stream()
                        .filter(term -> term.contains("=") && known.contains(term.split("=", 2)[0])))
                .isSubsetOf(terms(old, old, "", "required"));
    }

    private static void compare(Pegelrecht pegelrecht, String name) throws IOException {
        JsonNode stored = JSON.readTree(FOLDER.resolve(name + ".json").toFile());
        Ergebnis ergebnis = pegelrecht.pruefe(FOLDER.resolve(name + ".yaml"));

        assertThat(ergebnis.pruefungen()).hasSameSizeAs(stored.get("pruefungen"));
        assertThat(values(ergebnis, WORDING)).containsAll(values(stored, "", WORDING));
    }

    private static List<String> values(Ergebnis ergebnis, Set<String> typeOnly) throws IOException {
        return values(JSON.readTree(Pegelrecht.alsJson(ergebnis)), "", typeOnly);
    }

    /** A line for each value, or for its type if its key is among {@code typeOnly}. */
    private static List<String> values(JsonNode node, String path, Set<String> typeOnly) {
        List<String> lines = new ArrayList<>(List.of(path + " " + (node.isValueNode() ? node : node.getNodeType())));
        node.forEachEntry((name, value) -> lines.addAll(
                typeOnly.contains(name)
                        ? List.of(path + "." + name + " " + value.getNodeType())
                        : values(value, path + "." + name, typeOnly)));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            lines.addAll(values(node.get(i), path + "[" + i + "]", typeOnly));
        }
        return lines;
    }

    /** The path of each key in a schema, and that path with each entry of its {@code list}. */
    private static List<String> terms(JsonNode schema, JsonNode node, String path, String list) {
        List<String> terms = new ArrayList<>();
        if (node.has("$ref")) {
            String target = node.get("$ref").asText();
            terms.addAll(terms(
                    schema,
                    schema.at(target.substring(1)),
                    path.isEmpty() ? target.replaceFirst(".*/", "") : path,
                    list));
        }
        node.path(list).forEach(value -> terms.add(path + "=" + value.asText()));
        node.path("properties").forEachEntry((name, part) -> {
            terms.add(path + "." + name);
            terms.addAll(terms(schema, part, path + "." + name, list));
        });
        Stream.of("then", "items", "additionalProperties", "allOf", "anyOf", "oneOf")
                .map(node::path)
                .flatMap(part -> part.isArray() ? part.valueStream() : Stream.of(part))
                .filter(JsonNode::isObject)
                .forEach(part -> terms.addAll(terms(schema, part, path, list)));
        return terms;
    }

    @Test
    void anExportWithoutTheLaterFoldersPassesTheLint() {
        assertThat(LintReport.of(new Workspace(released, new TreeMap<>(), ""), share -> {})
                        .errors())
                .isEmpty();
    }
}
