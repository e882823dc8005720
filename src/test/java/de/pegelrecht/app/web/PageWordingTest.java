package de.pegelrecht.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.input.form.FormCase;
import de.pegelrecht.report.document.Pruefvermerk;
import de.pegelrecht.report.document.PruefvermerkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageWordingTest {
    private static final JsonNode SCHEMA = FormFields.parse(CaseTemplates.schema());
    private static final FormFields FIELDS = new FormFields(CaseTemplates.schema());
    private static final FormCase FORMS = new FormCase(CaseTemplates.models());
    private static final Pattern QUOTE = Pattern.compile("(?<=„)[a-z][a-z0-9_-]*(?=[“:.])");
    private static final Pattern FILE_NOTATION =
            Pattern.compile("\\[\\[|\\[[A-Za-z]+,|\\{\\w+:|name: wert|YAML|[a-z]_[a-z]+\\b(?!\\.)");
    private static final String PLACE = "immissionsorte: [{id: A, gebiet: WA, lage: [50, 0, 4]}]\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ta-laerm     | quellen: [{id: Q, lwa: 80, lwa_1h: 70, abstand: 9}] | „Schallleistung je Quadratmeter“
            ta-laerm     | quellen: [{id: Q, lwa: 80, lwa_max: 70, abstand: 9}] | „Höchste Schallleistung (LWA,max)“ kann nicht unter „Schallleistungspegel (LWA)“
            ta-laerm     | quellen: [{id: Q, lwa: 80, laeq: 40}] | („Mittelungspegel am Immissionsort (LAeq)“)
            ta-laerm     | quellen: [{id: Q, lwa: 80, k0: 3, aufstellung: wand}] | folgt schon aus „Aufstellung“
            ta-laerm     | quellen: [{id: Q, lwa_1h: 80, abstand: 9}] | unter „Betriebszeiten“ Zeiten und „Zahl der Vorgänge oder Fahrten darin“
            ta-laerm     | quellen: [{id: Q, lwa_je_m: 60}] | braucht eine „Linie“
            ta-laerm     | quellen: [{id: Q, laeq: 60, betrieb: [{von: '08:00'}]}] | Geben Sie „Von“ und „Bis“ an
            ta-laerm     | quellen: [{id: Q, laeq: 60, betrieb: [{tage: nie}]}] | „Mo-Fr“
            ta-laerm     | quellen: [{id: Q, lwa: 60, umriss: [[0, 0], [1, 1]]}] | je Zeile einen als „Ost; Nord“
            ta-laerm     | quellen: [{id: Q, lwa: 60, lage: [1]}] | Ost und Nord in Metern
            ta-laerm     | quellen: [{id: Q, lwa: 60, aufstellung: dach}] | „an einer Wand“, „in einer Ecke“
            ta-laerm     | quellen: [{id: Q, lwa: 60, absdand: 5}] | Meinten Sie „Abstand zum Immissionsort“?
            ta-laerm     | prognose: {verfahren: vdi-2714} | Möglich sind: „Überschlägig“, „DIN ISO 9613-2“.
            ta-laerm     | anlage: {kaliber_mm: 9} | „Besondere Art der Anlage: Schießplatz“
            ta-laerm     | hindernisse: [{id: W, hoehe: 3}] | „Verlauf der Wand“ für eine Wand oder „Umriss des Gebäudes“
            ta-laerm     | hindernisse: [{id: W, linie: [[0, 0], [0, 9]]}] | Die Angabe „Höhe“ fehlt
            ta-laerm     | gelaende: {punkte: [[0, 0], [99, 0], [0, 99]]} | „Ost; Nord; Höhe über dem Meer“
            18-bimschv   | prognose: {c0: 2} | „Verfahren: VDI 2714“
            18-bimschv   | anlage: {verkehr_zugelassen: ja} | „Ereignis von herausragender Bedeutung: ja“
            18-bimschv   | quellen: [{id: Q, lwa: 80, daempfung: 40, k0: 3}] | „Richtwirkungsmaß (DI)“, „Raumwinkelmaß (K0)“
            avv-baulaerm | quellen: [{id: Q, lwa: 80, wirkpegel: 60}] | „Messwerte“, „Kurze Messungen“, „Wirkpegel“
            avv-baulaerm | prognose: {c0: 2} | Streichen Sie „Standortfaktor (C0)“
            16-bimschv   | vorhaben: {verkehrsweg: schiene, art: eingriff, schallschutz: [belag]} | „Maßnahmen am Gleis“
            din-45691    | teilflaechen: [] | „Teilflächen“
            """)
    void aMessageNamesTheLabels(String regelwerk, String keys, String expected) {
        String page = page(head(regelwerk) + PLACE + keys, Map.of());
        assertThat(page).contains(expected);
        assertThat(leftovers(regelwerk, page)).isEmpty();
    }

    @Test
    void aQuotedValueGetsItsLabelToo() {
        String fall = SampleCases.HEAD + PLACE + """
                quellen: [{id: Q, lwa: 80, lage: [0, 0, 1]}]
                hindernisse: [{id: W, hoehe: 3, linie: [[9, -9], [9, 9]]}]""";
        assertThat(Pegelrecht.alsJson(SampleCases.check(fall))).contains("„iso-9613-2“");
        assertThat(page(fall, Map.of())).contains("„DIN ISO 9613-2“").doesNotContain("iso-9613-2");
    }

    /** Each key of each regulation in turn, with a value that most cannot take. */
    @ParameterizedTest
    @ValueSource(strings = {"\"Unfug\"", "\"-777\"", "{\"Was\": \"1\"}", "[[\"1\"]]"})
    void noErrorOfAnyFieldNamesAKey(String value) {
        Set<String> leftovers = new TreeSet<>();
        int errors = 0;
        for (String regelwerk : CaseTemplates.regelwerke()) {
            Map<String, List<String>> blocks = FIELDS.of(regelwerk).keySet().stream()
                    .filter(path -> !path.matches("format|regelwerk|tabelle\\..*|.*_vorher\\..*|.*\\.(tag|nacht|\\d+)"))
                    .collect(Collectors.groupingBy(path -> path.substring(0, path.lastIndexOf('.') + 1)));
            for (List<String> paths : blocks.values()) {
                String form = withAll(regelwerk, paths, value);
                String page = page(form, Map.of());
                errors += (int) page.lines().count();
                leftovers.addAll(leftovers(regelwerk, page));
            }
        }
        assertThat(errors).isGreaterThan(500);
        assertThat(leftovers).isEmpty();
    }

    @Test
    void noExampleNamesAKey() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (Path file : SampleCases.files(Path.of("examples"))) {
            files.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        for (Path file : SampleCases.examples()) {
            String fall = Files.readString(file);
            Map<String, byte[]> named = new HashMap<>(files);
            named.keySet().removeIf(name -> name.endsWith(".yaml") || !fall.contains(name));
            String page = page(fall, named);
            String regelwerk =
                    FormFields.parse(form(fall, named)).get("regelwerk").asText();
            assertThat(page).as("%s", file).contains("Prüfvermerk");
            assertThat(leftovers(regelwerk, page)).as("%s", file).isEmpty();
        }
    }

    @Test
    void theUsersOwnWordsStay() {
        String source = "quellen: [{id: abstand, lwa: 80, lage: [0, 0, 1], gleichzeitig: 'siehe „lwa_max“'}]\n";
        assertThat(page(SampleCases.HEAD + PLACE + "titel: 'Zu „kt“, etwa {63: 1}.'\n" + source, Map.of()))
                .contains(
                        "„abstand“", "siehe „lwa_max“", "Zu „kt“, etwa {63: 1}.", "unter „Angaben für den Prüfvermerk“")
                .doesNotContain("„Abstand zum Immissionsort“");
        assertThat(page(SampleCases.HEAD + PLACE + "quellen: [{id: Q, lwa: lage}]", Map.of()))
                .startsWith("„lage“ ist");
    }

    @Test
    void soDoNamesFromATable() {
        Map<String, byte[]> table = Map.of("q.csv", "id;LWA;Abstand\nhoehe;80;20\n".getBytes(UTF_8));
        assertThat(page(SampleCases.HEAD + PLACE + "quellen: q.csv", table))
                .contains("„hoehe“")
                .doesNotContain("„Höhe über Grund“");
    }

    private static String withAll(String regelwerk, List<String> paths, String value) {
        ObjectNode root =
                JsonNodeFactory.instance.objectNode().put("format", "1").put("regelwerk", regelwerk);
        JsonNode schema = SCHEMA.at("/definitions/" + regelwerk);
        ObjectNode block = root;
        String[] steps = paths.get(0).split("\\.", -1);
        for (int i = 0; i < steps.length - 1; i++) {
            schema = schema.path("properties").path(steps[i]);
            boolean list = schema.at("/anyOf/0").has("items");
            schema = list ? schema.at("/anyOf/0/items/anyOf/0") : schema;
            block = list ? block.putArray(steps[i]).addObject() : block.putObject(steps[i]);
        }
        for (String path : paths) {
            String key = path.substring(path.lastIndexOf('.') + 1);
            // A bad table would end the reading before any other error is found.
            if (schema.path("properties").has(key)
                    && !schema.at("/properties/" + key).toString().contains("$ref")) {
                block.set(key, FormFields.parse(value));
            }
        }
        return root.toString();
    }

    private static Set<String> leftovers(String regelwerk, String page) {
        Set<String> keys = FIELDS.of(regelwerk).values().stream()
                .flatMap(field -> Stream.concat(
                        Stream.of(field.path().substring(field.path().lastIndexOf('.') + 1)),
                        field.values().keySet().stream()
                                .filter(value -> !field.values().containsValue(value))))
                .collect(Collectors.toSet());
        return page.lines()
                .filter(line -> FILE_NOTATION.matcher(line).find()
                        || QUOTE.matcher(line).results().map(MatchResult::group).anyMatch(keys::contains))
                .collect(Collectors.toSet());
    }

    private static String head(String regelwerk) {
        return SampleCases.HEAD.replace("ta-laerm", regelwerk);
    }

    private static String form(String fall, Map<String, byte[]> files) {
        return fall.startsWith("{") ? fall : FORMS.open(new FormCase.Saved("fall.yaml", fall.getBytes(UTF_8)), files);
    }

    /** The errors, or the text of the report. */
    private static String page(String fall, Map<String, byte[]> files) {
        PageWording wording = new PageWording(FIELDS, form(fall, files), files);
        try {
            PruefvermerkData data =
                    PruefvermerkRun.run(Pegelrecht.mitgeliefert(), "fall.yaml", fall.getBytes(UTF_8), files);
            return Pruefvermerk.fragment(
                            data.withErgebnis(wording.keeping(data.eingaben()).of(data.ergebnis())),
                            clause -> Optional.empty(),
                            text -> wording.of(text, ""))
                    .replaceAll("(?:\\s*<[^>]*>)+", "\n");
        } catch (FallUnlesbar e) {
            return wording.of(e).fehler().stream().map(Fehler::meldung).collect(Collectors.joining("\n"));
        }
    }
}
