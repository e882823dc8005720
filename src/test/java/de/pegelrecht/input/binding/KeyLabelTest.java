package de.pegelrecht.input.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.CaseTemplates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyLabelTest {
    private static final Pattern SECOND_SENTENCE = Pattern.compile("(?<!\\d|Nr|Abs)\\. \\p{Lu}");
    private static final Pattern KEY_OR_LEVEL =
            Pattern.compile("[a-z]_[a-z]|„(?!(keine|ja|nein|alternativ)“)[a-z][a-z0-9-]*“|\\d ?(dB|Uhr)");

    @Test
    void everyKeyOfEveryRegulationHasAGermanName() throws IOException {
        List<String> missing = new ArrayList<>();
        new ObjectMapper()
                .readTree(CaseTemplates.schema()).get("definitions").findValues("properties").stream()
                        .flatMap(JsonNode::propertyStream)
                        .filter(value -> !value.getValue().has("title"))
                        .forEach(value -> missing.add(value.getKey()));
        assertThat(missing).as("keys missing in labels.txt").isEmpty();
    }

    @Test
    void everyFieldHasOneSentenceOfHelpAndADefault() throws IOException {
        Set<String> faults = new TreeSet<>();
        new ObjectMapper()
                .readTree(CaseTemplates.schema())
                .get("definitions")
                .properties()
                .forEach(regulation -> inspect(regulation.getValue(), regulation.getKey() + ":", faults));
        assertThat(faults)
                .as(
                        "labels.txt needs \"key | name | one sentence of help. | what holds if it stays empty. | suggestions\"."
                                + " Both texts end in a full stop and name no key and no level; a required key needs no default")
                .isEmpty();
    }

    private static void inspect(JsonNode schema, String prefix, Set<String> faults) {
        // The times and octaves of a group share its help.
        if (schema.at("/properties/nacht").isObject()
                || schema.at("/properties/63").isObject()) {
            return;
        }
        schema.path("properties").properties().forEach(property -> {
            String path = prefix + property.getKey();
            String help = property.getValue().path("description").asText();
            String ifEmpty = property.getValue().path("x-vorgabe").asText();
            boolean required = schema.path("required")
                    .valueStream()
                    .anyMatch(key -> key.asText().equals(property.getKey()));
            if (!help.endsWith(".") || SECOND_SENTENCE.matcher(help).find()) {
                faults.add(path + " needs one sentence of help");
            }
            if (!required && !ifEmpty.endsWith(".")) {
                faults.add(path + " needs a default");
            }
            if (KEY_OR_LEVEL.matcher(help + " " + ifEmpty).find()) {
                faults.add(path + " names a key or a level");
            }
            inspect(property.getValue(), path + ".", faults);
        });
        schema.path("anyOf").forEach(form -> inspect(form, prefix, faults));
        Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .forEach(key -> inspect(schema.get(key), prefix, faults));
    }

    @Test
    void aLineWithoutANameKeepsTheWiderNameAndHasItsOwnHelp() {
        KeyLabel general = KeyLabel.of("ta-laerm", "anlass").orElseThrow();
        KeyLabel sport = KeyLabel.of("18-bimschv", "anlass").orElseThrow();
        assertThat(sport.help()).isNotEqualTo(general.help());
        assertThat(sport).usingRecursiveComparison().ignoringFields("help").isEqualTo(general);
    }

    @ParameterizedTest
    @CsvSource({
        "ta-laerm, quellen[2].betrieb, Betriebszeiten",
        "ta-laerm, betrieb, Tabelle der Betriebszeiten aller Quellen",
        "ta-laerm, quellen, Schallquellen",
        "avv-baulaerm, quellen, Baumaschinen",
        "16-bimschv, gleise_vorher[0].abstand, Abstand zur Gleisachse",
        "ta-laerm, quellen[0].laeq.IO 1, IO 1",
        "18-bimschv, '', 18. BImSchV"
    })
    void theNarrowestEntryNamesAKey(String regelwerk, String path, String name) {
        assertThat(KeyLabel.name(regelwerk, path)).isEqualTo(name);
    }

    @Test
    void aPathIsNamedStepByStep() {
        assertThat(KeyLabel.path("ta-laerm", "immissionsorte[10].vorbelastung.nacht"))
                .isEqualTo("Immissionsorte > Vorbelastung > nachts");
    }
}
