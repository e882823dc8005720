package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Vorlagen;
import de.pegelrecht.eingabe.Formularfall.Datei;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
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

class FormularfallTest {
    private static final Formularfall FORMULAR = new Formularfall(Vorlagen.modelle());
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String KOPF = "format: 1\nregelwerk: ta-laerm\n";

    static Stream<Datei> faelle() throws IOException {
        List<Datei> alle = new ArrayList<>();
        TextFolder.read(Path.of("examples"), ".yaml").forEach((name, text) -> alle.add(datei(name, text)));
        Vorlagen.regelwerke().forEach(name -> alle.add(datei(name + ".yaml", Vorlagen.yaml(name))));
        return alle.stream();
    }

    @ParameterizedTest
    @MethodSource("faelle")
    void anUnchangedCaseKeepsItsBytes(Datei original) throws IOException {
        assertThat(speichere(oeffne(original), original).inhalt()).isEqualTo(original.inhalt());
    }

    @ParameterizedTest
    @MethodSource("faelle")
    void aChangedCaseKeepsEveryCommentAndItsResult(Datei original) throws IOException {
        Datei neu = speichere(oeffne(original).put("aktenzeichen", "neu"), original);
        text(original)
                .lines()
                .filter(zeile -> zeile.contains("# "))
                .forEach(zeile -> assertThat(text(neu)).contains(zeile.substring(zeile.indexOf("# "))));
        assertThat(text(neu)).contains("aktenzeichen: neu");
        assertThat(ausgang(neu)).isEqualTo(ausgang(original));
    }

    @Test
    void keysAndWordsGetTheirStandardSpelling() throws IOException {
        ObjectNode fall = oeffne(datei("a.yaml", """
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
    void whatTheFormWouldHaveToGuessIsRefused(String zeilen) {
        assertThatThrownBy(() -> oeffne(datei("a.yaml", KOPF + zeilen)))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageMatching("a.yaml, Zeile [34].*");
    }

    @Test
    void emptyFieldsGoButEntriesKeepTheirPositions() throws IOException {
        JsonNode fall = JSON.readTree("""
                {"regelwerk": "ta-laerm", "titel": "", "anlage": {"art": ""},
                 "immissionsorte": [{"id": "", "lage": ["", "", ""]}, {"id": "B", "lage": ["1", "2", ""]}]}
                """);
        assertThat(text(speichere(fall, null))).isEqualTo("""
                regelwerk: ta-laerm
                immissionsorte:
                  - {}
                  - id: B
                    lage: [1, 2]
                """);
    }

    @Test
    void aBlockThatTheFileNamesWithoutValuesStays() throws IOException {
        Datei original = datei("a.yaml", KOPF + "immissionsorte: [{id: A, sonderfall: {umstaende: }}]");
        assertThat(text(speichere(oeffne(original).put("titel", "T"), original)))
                .contains("sonderfall: {}");
    }

    @Test
    void aCommentFollowsItsEntryAndOutlivesIt() throws IOException {
        Datei original = datei("a.yaml", KOPF + """
                immissionsorte:
                  - {id: A, gebiet: WA}  # zu A
                  # vor B
                  - {id: B, gebiet: MI}  # zu B
                """);
        ObjectNode fall = oeffne(original);
        fall.withArrayProperty("immissionsorte").remove(0);
        assertThat(text(speichere(fall, original))).endsWith("""
                immissionsorte:
                  # vor B
                  - {id: B, gebiet: MI}  # zu B
                # zu A
                """);
    }

    @Test
    void jsonStaysJson() throws IOException {
        Datei original = datei("a.json", "{\"format\": 1, \"regelwerk\": \"ta-laerm\", \"aktenzeichen\": \"007\"}");
        Datei neu = speichere(oeffne(original).put("titel", "T"), original);
        assertThat(neu.name()).isEqualTo("a.json");
        assertThat(JSON.readTree(neu.inhalt()))
                .isEqualTo(JSON.readTree(
                        "{\"format\": 1, \"regelwerk\": \"ta-laerm\", \"aktenzeichen\": \"007\", \"titel\": \"T\"}"));
    }

    @Test
    void aChangedWorkbookBecomesYamlWithItsRows() throws IOException {
        Datei original = new Datei("a.xlsx", Vorlagen.xlsx("ta-laerm"));
        Datei neu = speichere(oeffne(original).put("aktenzeichen", "neu"), original);
        assertThat(neu.name()).isEqualTo("a.yaml");
        assertThat(text(neu)).contains("immissionsorte:");
        assertThat(ausgang(neu)).isEqualTo(ausgang(original));
    }

    @Property(seed = "8", tries = 300)
    void anyTextSurvivesSavingAndOpening(@ForAll("texte") String titel) throws IOException {
        Datei original = datei("a.yaml", KOPF + "titel: alt # Kommentar\nimmissionsorte: [{id: A}]");
        ObjectNode fall = oeffne(original).put("titel", titel);
        ((ObjectNode) fall.at("/immissionsorte/0")).put("id", titel);
        assertThat(oeffne(speichere(fall, original))).isEqualTo(fall);
    }

    @Provide
    Arbitrary<String> texte() {
        return Arbitraries.of(
                        " ", "#", ": ", ",", "'", "\"", "\\", "\n", "\t", "{", "]", "&a", "*a", "- ", "~", "null", "ä",
                        "54", "%", "!", "|", "?", "\u0007", "<<", "😀")
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(teile -> String.join("", teile).strip())
                .filter(text -> !text.isEmpty());
    }

    /** The rows of the result, or else the errors. */
    private static List<?> ausgang(Datei datei) throws IOException {
        Map<String, byte[]> beilagen = new HashMap<>();
        TextFolder.read(Path.of("examples"), ".csv").forEach((name, text) -> beilagen.put(name, text.getBytes(UTF_8)));
        try {
            return Pegelrecht.mitgeliefert()
                    .pruefe(datei.name(), datei.inhalt(), beilagen)
                    .pruefungen();
        } catch (FallUnlesbar e) {
            return e.fehler().stream().map(Fehler::pfad).sorted().toList();
        }
    }

    private static ObjectNode oeffne(Datei datei) throws IOException {
        return (ObjectNode) JSON.readTree(FORMULAR.oeffne(datei, Map.of()));
    }

    private static Datei speichere(JsonNode fall, Datei original) {
        return FORMULAR.speichere(original == null ? "neu" : original.name(), fall.toString(), original, Map.of());
    }

    private static Datei datei(String name, String text) {
        return new Datei(name, text.getBytes(UTF_8));
    }

    private static String text(Datei datei) {
        return new String(datei.inhalt(), UTF_8);
    }
}
