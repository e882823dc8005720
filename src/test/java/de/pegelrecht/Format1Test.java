package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.TestRun;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.ergebnis.Ergebnis;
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

/**
 * What release 1.0.0 read and wrote, which every later release must still handle. The files in format-1/ are never
 * renewed; only a result that was wrong is corrected there.
 */
class Format1Test {

    private static final Path ORDNER = Path.of("src/test/resources/format-1");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern KORREKTUR = Pattern.compile("- `([^`]+\\.feature:\\d+)`: \\S.*");

    /** Their values are wording, or change with it. */
    private static final Set<String> WORTLAUT = Set.of(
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

    private static RuleRepository damals;

    @BeforeAll
    static void entpacke() throws IOException {
        SampleCases.unpack(ORDNER.resolve("export.zip"), export);
        SampleCases.unpack(ORDNER.resolve("features.zip"), export);
        damals = RuleRepository.fromFolder(export);
    }

    static Stream<String> regelwerke() {
        return Stream.of("ta-laerm", "18-bimschv", "16-bimschv", "avv-baulaerm", "baumaschine", "din-45691");
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void aStoredResultOpensWhole(String name) throws IOException {
        String gespeichert = Files.readString(ORDNER.resolve(name + ".json"));

        assertThat(werte(Pegelrecht.ausJson(gespeichert), Set.of()))
                .containsAll(werte(JSON.readTree(gespeichert), "", Set.of()));
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void aStoredCaseGivesTheSameVerdictsAndFigures(String name) throws IOException {
        vergleiche(Pegelrecht.mitgeliefert(), name);
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void anExportedRuleFolderGivesThemToo(String name) throws IOException {
        vergleiche(new Pegelrecht(() -> damals), name);
    }

    @Test
    void theExportedScenariosFailOnlyWhereTheirResultWasWrong() throws IOException {
        List<String> eintraege = Files.readAllLines(ORDNER.resolve("korrekturen.md")).stream()
                .filter(zeile -> zeile.startsWith("- "))
                .toList();
        assertThat(eintraege).as("each with its reason").allMatch(KORREKTUR.asMatchPredicate());
        List<String> korrigiert = eintraege.stream()
                .map(zeile -> KORREKTUR.matcher(zeile).replaceFirst("$1"))
                .toList();
        Map<String, String> gescheitert = new TreeMap<>();
        for (ScenarioResult eines : TestRun.of(Workspace.fromFolder(export), List.of(), anteil -> {})
                .failed()) {
            gescheitert.put(
                    eines.scenario().file() + ":" + eines.scenario().line(),
                    eines.scenario().name() + ": " + eines.failure().message());
        }

        assertSoftly(alle -> {
            alle.assertThat(gescheitert.entrySet())
                    .as("failing, but not in korrekturen.md")
                    .filteredOn(eines -> !korrigiert.contains(eines.getKey()))
                    .isEmpty();
            alle.assertThat(korrigiert)
                    .as("in korrekturen.md, so expected to fail")
                    .isSubsetOf(gescheitert.keySet());
        });
    }

    @Test
    void theExportedRulesThatOnlySomeCasesLoadStillFindTheirFacts() {
        List<String> uebrige = new ArrayList<>(damals.texts().rules().stream()
                .map(RuleSource::folder)
                .distinct()
                .toList());
        regelwerke().forEach(name -> uebrige.removeAll(Regelwerke.namens(name).regelordner()));

        assertThat(damals.ruleSet(uebrige).rules()).isNotEmpty();
    }

    @Test
    void everyKeyAndValueOfACaseIsStillKnownAndNoMoreIsRequired() throws IOException {
        JsonNode alt = JSON.readTree(export.resolve("schema.json").toFile());
        JsonNode neu = JSON.readTree(Vorlagen.schema());
        List<String> bekannt = begriffe(alt, alt, "", "enum");

        assertThat(bekannt).contains("ta-laerm.immissionsorte.gebiet=WA", "din-45691.sektoren.liste.von");
        assertThat(Set.copyOf(begriffe(neu, neu, "", "enum"))).containsAll(bekannt);
        assertThat(begriffe(neu, neu, "", "required").stream()
                        .filter(begriff -> begriff.contains("=") && bekannt.contains(begriff.split("=", 2)[0])))
                .isSubsetOf(begriffe(alt, alt, "", "required"));
    }

    private static void vergleiche(Pegelrecht pegelrecht, String name) throws IOException {
        JsonNode gespeichert = JSON.readTree(ORDNER.resolve(name + ".json").toFile());
        Ergebnis ergebnis = pegelrecht.pruefe(ORDNER.resolve(name + ".yaml"));

        assertThat(ergebnis.pruefungen()).hasSameSizeAs(gespeichert.get("pruefungen"));
        assertThat(werte(ergebnis, WORTLAUT)).containsAll(werte(gespeichert, "", WORTLAUT));
    }

    private static List<String> werte(Ergebnis ergebnis, Set<String> ohneWert) throws IOException {
        return werte(JSON.readTree(Pegelrecht.alsJson(ergebnis)), "", ohneWert);
    }

    /** A line for each value, or for its type if its key is among {@code ohneWert}. */
    private static List<String> werte(JsonNode knoten, String pfad, Set<String> ohneWert) {
        List<String> zeilen =
                new ArrayList<>(List.of(pfad + " " + (knoten.isValueNode() ? knoten : knoten.getNodeType())));
        knoten.forEachEntry((name, wert) -> zeilen.addAll(
                ohneWert.contains(name)
                        ? List.of(pfad + "." + name + " " + wert.getNodeType())
                        : werte(wert, pfad + "." + name, ohneWert)));
        for (int i = 0; knoten.isArray() && i < knoten.size(); i++) {
            zeilen.addAll(werte(knoten.get(i), pfad + "[" + i + "]", ohneWert));
        }
        return zeilen;
    }

    /** The path of each key in a schema, and that path with each entry of its {@code liste}. */
    private static List<String> begriffe(JsonNode schema, JsonNode knoten, String pfad, String liste) {
        List<String> begriffe = new ArrayList<>();
        if (knoten.has("$ref")) {
            String ziel = knoten.get("$ref").asText();
            begriffe.addAll(begriffe(
                    schema, schema.at(ziel.substring(1)), pfad.isEmpty() ? ziel.replaceFirst(".*/", "") : pfad, liste));
        }
        knoten.path(liste).forEach(wert -> begriffe.add(pfad + "=" + wert.asText()));
        knoten.path("properties").forEachEntry((name, teil) -> {
            begriffe.add(pfad + "." + name);
            begriffe.addAll(begriffe(schema, teil, pfad + "." + name, liste));
        });
        Stream.of("then", "items", "additionalProperties", "allOf", "anyOf", "oneOf")
                .map(knoten::path)
                .flatMap(teil -> teil.isArray() ? teil.valueStream() : Stream.of(teil))
                .filter(JsonNode::isObject)
                .forEach(teil -> begriffe.addAll(begriffe(schema, teil, pfad, liste)));
        return begriffe;
    }
}
