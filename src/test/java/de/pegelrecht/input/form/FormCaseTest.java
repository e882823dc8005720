package de.pegelrecht.input.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.input.form.FormCase.Saved;
import de.pegelrecht.text.TextFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormCaseTest {
    private static final FormCase FORM = new FormCase(CaseTemplates.models());
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String HEAD = "format: 1\nregelwerk: ta-laerm\n";

    static Stream<Saved> cases() throws IOException {
        List<Saved> all = new ArrayList<>();
        TextFolder.read(Path.of("examples"), ".yaml").forEach((name, text) -> all.add(file(name, text)));
        CaseTemplates.regelwerke().forEach(name -> all.add(file(name + ".yaml", CaseTemplates.yaml(name))));
        return all.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anUnchangedCaseKeepsItsBytes(Saved original) throws IOException {
        assertThat(save(open(original), original).content()).isEqualTo(original.content());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aChangedCaseKeepsEveryCommentAndItsResult(Saved original) throws IOException {
        Saved changed = save(open(original).put("aktenzeichen", "neu"), original);
        text(original)
                .lines()
                .filter(line -> line.contains("# "))
                .forEach(line -> assertThat(text(changed)).contains(line.substring(line.indexOf("# "))));
        assertThat(text(changed)).contains("aktenzeichen: neu");
        assertThat(outcome(changed)).isEqualTo(outcome(original));
    }

    @Test
    void keysAndWordsGetTheirStandardSpelling() throws IOException {
        ObjectNode fall = open(file("a.yaml", """
                Format: 1
                Regelwerk: TA Lärm
                Anlage: {Genehmigungsbedürftig: true}
                Immissionsorte: {ID: Hof, Gebiet: Allgemeines Wohngebiet, Vorbelastung: {Tag: Keine}, farbe: rot}
                Quellen: quellen.csv
                """));
        assertThat(fall).isEqualTo(JSON.readTree("""
                {"format": "1", "regelwerk": "ta-laerm", "anlage": {"genehmigungsbeduerftig": "ja"},
                 "immissionsorte": [{"id": "Hof", "gebiet": "WA", "vorbelastung": {"tag": "keine"}, "farbe": "rot"}],
                 "quellen": "quellen.csv"}
                """));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "immissionsorte: [{id: A, vorbelastung: {tag: 54,4}}]",
                "immissionsorte: [{id: A, lage: [55,4, 3]}]",
                "titel: A\nTitel: B"
            })
    void whatTheFormWouldHaveToGuessIsRefused(String lines) {
        assertThatThrownBy(() -> open(file("a.yaml", HEAD + lines)))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageMatching("a.yaml, Zeile [34].*");
    }

    @Test
    void emptyFieldsGoButEntriesKeepTheirPositions() throws IOException {
        JsonNode fall = JSON.readTree("""
                {"regelwerk": "ta-laerm", "titel": "", "anlage": {"art": ""},
                 "immissionsorte": [{"id": "", "lage": ["", "", ""]}, {"id": "B", "lage": ["1", "2", ""]}]}
                """);
        assertThat(text(save(fall, null))).isEqualTo("""
                regelwerk: ta-laerm
                immissionsorte:
                  - {}
                  - id: B
                    lage: [1, 2]
                """);
    }

    @Test
    void aBlockThatTheFileNamesWithoutValuesStays() throws IOException {
        Saved original = file("a.yaml", HEAD + "immissionsorte: [{id: A, sonderfall: {umstaende: }}]");
        assertThat(text(save(open(original).put("titel", "T"), original))).contains("sonderfall: {}");
    }

    @Test
    void aCommentFollowsItsEntryAndOutlivesIt() throws IOException {
        Saved original = file("a.yaml", HEAD + """
                immissionsorte:
                  - {id: A, gebiet: WA}  # zu A
                  # vor B
                  - {id: B, gebiet: MI}  # zu B
                """);
        ObjectNode fall = open(original);
        fall.withArrayProperty("immissionsorte").remove(0);
        assertThat(text(save(fall, original))).endsWith("""
                immissionsorte:
                  # vor B
                  - {id: B, gebiet: MI}  # zu B
                # zu A
                """);
    }

    @Test
    void jsonStaysJson() throws IOException {
        Saved original = file("a.json", "{\"format\": 1, \"regelwerk\": \"ta-laerm\", \"aktenzeichen\": \"007\"}");
        Saved changed = save(open(original).put("titel", "T"), original);
        assertThat(changed.name()).isEqualTo("a.json");
        assertThat(JSON.readTree(changed.content()))
                .isEqualTo(JSON.readTree(
                        "{\"format\": 1, \"regelwerk\": \"ta-laerm\", \"aktenzeichen\": \"007\", \"titel\": \"T\"}"));
    }

    @Test
    void aChangedWorkbookBecomesYamlWithItsRows() throws IOException {
        Saved original = new Saved("a.xlsx", CaseTemplates.xlsx("ta-laerm"));
        Saved changed = save(open(original).put("aktenzeichen", "neu"), original);
        assertThat(changed.name()).isEqualTo("a.yaml");
        assertThat(text(changed)).contains("immissionsorte:");
        assertThat(outcome(changed)).isEqualTo(outcome(original));
    }

    @Property(seed = "8", tries = 300)
    void anyTextSurvivesSavingAndOpening(@ForAll("texts") String title) throws IOException {
        Saved original = file("a.yaml", HEAD + "titel: alt # Kommentar\nimmissionsorte: [{id: A}]");
        ObjectNode fall = open(original).put("titel", title);
        ((ObjectNode) fall.at("/immissionsorte/0")).put("id", title);
        assertThat(open(save(fall, original))).isEqualTo(fall);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        " ", "#", ": ", ",", "'", "\"", "\\", "\n", "\t", "{", "]", "&a", "*a", "- ", "~", "null", "ä",
                        "54", "%", "!", "|", "?", "\u0007", "<<", "😀")
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(parts -> String.join("", parts).strip())
                .filter(text -> !text.isEmpty());
    }

    /** The rows of the result, or else the errors. */
    private static List<?> outcome(Saved file) throws IOException {
        Map<String, byte[]> attachments = new HashMap<>();
        TextFolder.read(Path.of("examples"), ".csv")
                .forEach((name, text) -> attachments.put(name, text.getBytes(UTF_8)));
        try {
            return Pegelrecht.mitgeliefert()
                    .pruefe(file.name(), file.content(), attachments)
                    .pruefungen();
        } catch (FallUnlesbar e) {
            return e.fehler().stream().map(Fehler::pfad).sorted().toList();
        }
    }

    private static ObjectNode open(Saved file) throws IOException {
        return (ObjectNode) JSON.readTree(FORM.open(file, Map.of()));
    }

    private static Saved save(JsonNode fall, Saved original) {
        return FORM.save(original == null ? "neu" : original.name(), fall.toString(), original, Map.of());
    }

    private static Saved file(String name, String text) {
        return new Saved(name, text.getBytes(UTF_8));
    }

    private static String text(Saved file) {
        return new String(file.content(), UTF_8);
    }
}
