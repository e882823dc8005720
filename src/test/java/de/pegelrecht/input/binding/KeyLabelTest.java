package de.pegelrecht.input.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.CaseTemplates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyLabelTest {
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
