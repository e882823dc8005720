package de.pegelrecht.input.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Urteil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaAndTemplatesTest {
    private static final com.networknt.schema.Schema SCHEMA = SchemaRegistry.withDefaultDialect(
                    SpecificationVersion.DRAFT_7)
            .getSchema(CaseTemplates.schema(), InputFormat.JSON);

    static List<String> regelwerke() {
        return CaseTemplates.regelwerke();
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void anUntouchedTemplateIsOpenAndFitsTheSchema(String regelwerk) {
        String yaml = CaseTemplates.yaml(regelwerk);
        for (String fall : List.of(yaml, WorkbookTemplate.withAllKeys(yaml))) {
            assertThat(SampleCases.check(fall).ergebnis()).isEqualTo(Urteil.OFFEN);
            assertThat(SCHEMA.validate(fall, InputFormat.YAML)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("regelwerke")
    void theWorkbookIsTheSameCase(String regelwerk) {
        Pegelrecht pegelrecht = Pegelrecht.mitgeliefert().amStichtag(LocalDate.of(2026, 3, 2));
        assertThat(pegelrecht.pruefe("fall.xlsx", CaseTemplates.xlsx(regelwerk)))
                .usingRecursiveComparison()
                .ignoringFields("datei", "eingabe")
                .isEqualTo(SampleCases.check(pegelrecht, CaseTemplates.yaml(regelwerk)));
    }

    @Test
    void everyExampleFitsTheSchema() throws IOException {
        for (Path file : SampleCases.examples()) {
            assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gebiet: WA, gebiet: XY",
        "gebiet: WA, innen: ja",
        "vorbelastung, vorbelastug",
        "nacht: 40, nacht: -99",
        "nacht: 40, abend: 40",
        "ta-laerm, baumaschine"
    })
    void theSchemaRefusesWhatTheReaderRefuses(String right, String wrong) {
        assertThat(SCHEMA.validate(SampleCases.atNight("40"), InputFormat.YAML)).isEmpty();
        assertThat(SCHEMA.validate(SampleCases.atNight("40").replace(right, wrong), InputFormat.YAML))
                .isNotEmpty();
    }
}
