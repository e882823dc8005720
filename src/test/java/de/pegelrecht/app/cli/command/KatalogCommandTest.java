package de.pegelrecht.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.KatalogRun;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.app.cli.output.Terminal;
import de.pegelrecht.app.workshop.catalog.SourceSearch;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.text.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KatalogCommandTest {
    private static final Pegelrecht PEGELRECHT = Pegelrecht.mitgeliefert().mitVorschlaegen(false);

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();

    @Test
    void withoutWordsItIsAShortList() {
        assertThat(run()).isZero();
        assertThat(output.toString(UTF_8))
                .containsPattern("gaeste +Gäste im Freien")
                .contains("Wärmepumpe")
                .doesNotContain("dB");
    }

    @ParameterizedTest
    @CsvSource({
        "Biergarten, art: gaeste, art: parkplatz",
        "Supermarkt, nutzung: verbrauchermarkt, nutzung: hotel",
        "Wärmepumpe, aufstellung: AUSWAHL, katalog:",
        "WAERMEPUMPEN, aufstellung: AUSWAHL, katalog:",
        "Fussball, art: fussball, art: tennis",
        "kuhlaggregat, 97 dB(A), art: lkw-fahrt",
        "Lkws, art: lkw-fahrt, art: gaeste",
        "Parkplätze für Hotels mit Kies, belag: kies, belag: asphalt",
        "tennis, 'VDI 3770, Tennis', art: fussball"
    })
    void everydayWordsFindTheirEntries(String words, String found, String notFound) {
        assertThat(run(words.split(" "))).isZero();
        assertThat(output.toString(UTF_8)).contains(found).doesNotContain(notFound);
    }

    @ParameterizedTest
    @CsvSource({
        "Biergraten, kommen: biergarten",
        "Tennis Kies, 'Tennis, Kies'",
        "Golfplatz, bolzplatz",
        "?, nichts im Katalog"
    })
    void noMatchGivesTheNearestNames(String words, String message) {
        assertThat(run(words.split(" "))).isEqualTo(2);
        assertThat(output.size()).isZero();
        assertThat(error.toString(UTF_8)).contains(message);
    }

    @Test
    void theLinesOfEveryEntryMakeACaseOnceTheyAreFilledIn() throws IOException {
        assertThat(run("--format", "json")).isZero();
        JsonNode entries = new ObjectMapper().readTree(output.toByteArray()).get("eintraege");

        assertThat(entries)
                .hasSize(KatalogRun.katalog(PEGELRECHT).eintraege().size() + 1)
                .allSatisfy(entry -> {
                    String lines = SampleCases.HEAD + "immissionsorte: [{id: IO, gebiet: MI}]\nquellen:\n"
                            + entry.get("vorlage")
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .collect(Collectors.joining("\n"));
                    assertThatThrownBy(() -> SampleCases.check(PEGELRECHT, lines))
                            .isInstanceOf(FallUnlesbar.class);
                    assertThat(SampleCases.check(PEGELRECHT, filledIn(lines, entry))
                                    .pruefungen()
                                    .get(0)
                                    .pegel())
                            .isNotNull();
                });
    }

    @Test
    void everyEverydayWordLeadsToSomethingThatExists() {
        List<String> targets = new ArrayList<>(List.of("aufstellung"));
        for (Katalogeintrag entry : KatalogRun.katalog(PEGELRECHT).eintraege()) {
            targets.add(entry.art());
            entry.wahlen().values().forEach(rows -> rows.forEach(row -> targets.add(entry.art() + "/" + row.name())));
        }

        assertThat(Resources.text(SourceSearch.class, "search-words.txt")
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.substring(0, line.indexOf(':'))))
                .isSubsetOf(targets);
    }

    @Test
    void anAuthoritysOwnEntryIsFoundAndWrittenToAFile(@TempDir Path folder) throws IOException {
        Path rules = folder.resolve("rules");
        Path file = folder.resolve("treffer.json");
        SampleCases.copyRules(rules);
        Files.writeString(rules.resolve("katalog/eigene.drl"), """
                package regeln.katalog;
                rule "Waschplatz" @Fundstelle("Messung des Amts") when Katalogauftrag() then
                    insertLogical(laufend("waschplatz", "Hochdruckreiniger").schallleistung(93.5).geprueft());
                end
                """);

        assertThat(run("Reiniger", "--regeln", rules.toString(), "-o", file.toString()))
                .isZero();
        assertThat(Files.readString(file)).contains("\"wert\": 93.5", "\"stand\": \"geprueft\"", "Messung des Amts");
    }

    private static String filledIn(String lines, JsonNode entry) {
        String text = lines.replace("aufstellung: AUSWAHL", "aufstellung: wand");
        for (JsonNode choice : entry.get("wahlen")) {
            String key = choice.get("schluessel").asText() + ": ";
            text = text.replace(key + "AUSWAHL", key + choice.get("name").asText());
        }
        return text.replace("ZAHL", "20")
                .replace("TAGE", "werktags")
                .replace("von: UHRZEIT", "von: '08:00'")
                .replace("UHRZEIT", "'18:00'");
    }

    private int run(String... args) {
        return RootCommand.execute(
                new Terminal(output, error, UTF_8, false, Terminal.Watched.NONE),
                Stream.concat(Stream.of("katalog"), Stream.of(args)).toArray(String[]::new));
    }
}
